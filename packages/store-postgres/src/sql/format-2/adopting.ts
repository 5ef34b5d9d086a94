import type { Names } from "../names.js";
import { type Sql, sql } from "../text.js";

/**
 * Runs `steps`, and makes what they create like the rest of the store, whoever migrates it. A table gets the owner and
 * the grants of `signals`, and a replica identity if it has no primary key. A routine gets the owner and the grants of
 * `head`. What was in the schema before, which may be the application's, is left alone.
 */
export function adopting({ s }: Names, steps: Sql): Sql {
  const objects = sql`
    select 'table' as kind, oid, oid::regclass::text as name, relowner as owner,
      coalesce(relacl, acldefault('r', relowner)) as acl
    from pg_class where relnamespace = ${s.text}::regnamespace and relkind in ('r', 'v')
    union all
    select 'routine', oid, oid::regprocedure::text, proowner, coalesce(proacl, acldefault('f', proowner))
    from pg_proc where pronamespace = ${s.text}::regnamespace`;
  const grantee = sql`case when grantee = 0 then 'public' else grantee::regrole::text end as role`;
  return sql`
    select set_config('sig.before', array_agg(kind || oid)::text, true) from (${objects}) object;
    ${steps};
    do $adopt$
    declare
      added record; model record; given record;
    begin
      for added in select * from (${objects}) object where kind || oid <> all(current_setting('sig.before')::text[]) loop
        select * into strict model from (${objects}) object where kind = added.kind and oid = case kind
          when 'table' then ${`${s.text}.signals`}::regclass::oid else ${`${s.text}.head()`}::regprocedure::oid end;

        if added.kind = 'table' and exists (select from pg_class where oid = added.oid and relkind = 'r')
          and not exists (select from pg_index where indrelid = added.oid and indisprimary) then
          execute format('alter table %s replica identity full', added.name);
        end if;
        continue when added.owner = model.owner and added.acl = model.acl;

        for given in select distinct ${grantee} from aclexplode(added.acl) where grantee <> added.owner loop
          execute format('revoke all on %s %s from %s', added.kind, added.name, given.role);
        end loop;
        if added.owner <> model.owner then
          execute format('alter %s %s owner to %s', added.kind, added.name, model.owner::regrole);
        end if;
        for given in select *, ${grantee} from aclexplode(model.acl) where grantee <> model.owner loop
          execute format('grant %s on %s %s to %s %s', given.privilege_type, added.kind, added.name, given.role,
            case when given.is_grantable then 'with grant option' end);
        end loop;
      end loop;
    end $adopt$`;
}

create table audit_entry (
    id uuid primary key,
    sequence bigint generated always as identity,
    at timestamptz not null,
    organisation text not null,
    role text not null,
    -- Null where the platform itself acted.
    key_id uuid,
    action text not null,
    subject text collate "C" not null,
    reason text,
    -- Not jsonb, which would reorder the fields and refuses some characters.
    before json,
    after json
);
create index on audit_entry (at, sequence);
create index on audit_entry (subject);

-- The service's role owns the table and could grant itself these rights again, but no statement of its own, by mistake
-- or by injection of a value, can rewrite the log.
revoke update, delete, truncate on audit_entry from current_user;

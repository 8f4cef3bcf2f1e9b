-- Messages for another service, written in the transaction that gave rise to them.
create table outbox (
    id         bigint generated always as identity primary key,
    receiver   text        not null,
    path       text        not null,
    body       bytea       not null,
    created_at timestamptz not null default now(),
    due_at     timestamptz not null default now(),
    attempts   integer     not null default 0,
    last_error text
);

create index outbox_due on outbox (due_at, id);

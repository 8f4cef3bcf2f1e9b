create table api_key (
    id           uuid primary key,
    sha256       text        not null unique,
    organisation text        not null,
    role         text        not null check (role in ('ADMIN', 'REGULATOR', 'PARTNER', 'VIEWER')),
    origin       text        not null check (origin in ('API', 'ENVIRONMENT', 'DATA_FOLDER')),
    created_at   timestamptz not null,
    revoked_at   timestamptz
);

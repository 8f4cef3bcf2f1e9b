create table dataset (
    id          uuid        primary key,
    -- A hash of the owner, the bytes and every option: the same upload twice is one dataset.
    fingerprint text        not null unique,
    owner       text        not null,
    kind        text        not null,
    name        text,
    campaign    text,
    file_name   text,
    sha256      text        not null,
    size_bytes  bigint      not null,
    uploaded_at timestamptz not null,
    row_count   bigint      not null,
    start_at    timestamptz not null,
    end_at      timestamptz not null,
    footprint   geometry(Geometry, 4326),
    -- How the file was read, as JSON with a version.
    report      text        not null
);

create index dataset_newest on dataset (uploaded_at, id);
create index dataset_of_owner on dataset (owner, uploaded_at, id);
create index dataset_in_campaign on dataset (campaign);
create index dataset_footprint on dataset using gist (footprint);

-- The rows in order of time, in compressed columns. No chunk starts before the one before it ends.
create table dataset_chunk (
    dataset   uuid        not null references dataset,
    first_row bigint      not null,
    row_count integer     not null,
    start_at  timestamptz not null,
    end_at    timestamptz not null,
    encoded   bytea       not null,
    primary key (dataset, first_row)
);

-- The upload as it came. Each part is one zstd frame, so the parts joined in order are a .zst file.
create table original_part (
    dataset    uuid   not null references dataset deferrable initially deferred,
    first_byte bigint not null,
    zstd       bytea  not null,
    primary key (dataset, first_byte)
);

-- Both are compressed already.
alter table dataset_chunk alter column encoded set storage external;
alter table original_part alter column zstd set storage external;

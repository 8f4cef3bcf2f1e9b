-- A region's total by an inventory whose file is not here, as a publication prints it.
create table stated_total (
    region text collate "C" not null references region,
    id text collate "C" not null,
    name text not null,
    type text,
    year integer,
    last_year integer check (last_year > year),
    kt_per_year double precision not null check (kt_per_year >= 0),
    shafts integer check (shafts > 0),
    sector text,
    citation text not null,
    note text,
    primary key (region, id)
);

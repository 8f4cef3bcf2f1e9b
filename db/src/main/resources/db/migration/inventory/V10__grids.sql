-- A gridded inventory: its cells, and the maps that it holds.
create table grid (
    inventory_id uuid primary key references inventory,
    lat_edges double precision[] not null,
    lon_edges double precision[] not null
);

create table grid_layer (
    inventory_id uuid not null references grid,
    sector text collate "C" not null,
    year integer not null,
    -- 0 is the whole year.
    month integer not null check (month between 0 and 12),
    primary key (inventory_id, year, sector, month)
);

-- A rectangle of one layer. One that emits nothing is not stored.
create table grid_tile (
    inventory_id uuid not null,
    year integer not null,
    first_row integer not null,
    first_column integer not null,
    row_count integer not null,
    column_count integer not null,
    sector text collate "C" not null,
    month integer not null,
    -- These two spare a total the unpacking of tiles that lie wholly inside its area.
    kg_per_hour double precision not null,
    blank_m2 double precision not null,
    -- Starts with the version of its format.
    content bytea not null,
    primary key (inventory_id, year, first_row, first_column, row_count, column_count, sector, month),
    foreign key (inventory_id) references grid
) with (toast_tuple_target = 256);
-- It is compressed already.
alter table grid_tile alter content set storage external;

-- The sources that a gridded inventory places exactly.
create table grid_point (
    inventory_id uuid not null references grid,
    sector text collate "C" not null,
    year integer not null,
    month integer not null,
    lat double precision not null,
    lon double precision not null,
    kg_per_hour double precision not null
);
create index on grid_point (inventory_id, year, lat);

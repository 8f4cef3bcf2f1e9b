create table region (
    id text collate "C" primary key,
    name text not null,
    -- Edges are straight in degrees, as in GeoJSON.
    area geometry(MultiPolygon, 4326) not null check (st_isvalid(area)),
    simulated boolean not null default false,
    built_in boolean not null default false
);

insert into region (id, name, area, built_in)
values ('upper-silesia', 'Upper Silesian Coal Basin', st_multi(st_makeenvelope(18, 49.3, 20, 50.8, 4326)), true);

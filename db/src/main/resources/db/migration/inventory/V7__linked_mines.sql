-- The register whose import made the facility. Null for one that an admin made.
alter table facility add origin text;
update facility f set origin = 'e-prtr' where exists (select from facility_identifier where facility_id = f.id);
update facility set origin = 'points' where origin is null and id like 'points-%';

alter table facility
    -- The principal of the confirmed links that reach the facility. Null for the principal itself.
    add linked_to text collate "C" references facility,
    add mine_id text collate "C" generated always as (coalesce(linked_to, id)) stored,
    add ventilation_shafts integer,
    -- An admin's word, which overrules the registers'.
    add coal_mine boolean,
    add listed_as_coal_mine boolean not null default false,
    add aliases text[] not null default '{}',
    add status text,
    add country text,
    add town text,
    add postcode text,
    add outline geometry(MultiPolygon, 4326),
    add outline_inventory uuid references inventory,
    -- Why the position is doubted, and where the evidence puts the facility.
    add position_doubt text,
    add likely_position geometry(Point, 4326);
create index on facility (mine_id);
create index on facility using gist (outline);

-- Earlier imports kept neither the NACE code nor the town. The names that say so are coal mines.
update facility set listed_as_coal_mine = true
where origin = 'e-prtr' and search_name ~ '\m(kwk|kopalnia wegla|coal mine|colliery)\M';

-- An identifier that a record quotes from a register other than its own. A blank register stands for any.
create table facility_reference (
    facility_id text collate "C" not null references facility,
    register text not null,
    identifier text not null,
    primary key (facility_id, register, identifier)
);
create index on facility_reference (lower(identifier));

create table facility_link (
    id uuid primary key,
    first_id text collate "C" not null references facility,
    second_id text collate "C" not null references facility,
    status text not null check (status in ('PROPOSED', 'CONFIRMED', 'REJECTED')),
    basis text not null,
    evidence text not null,
    decided_at timestamptz,
    decided_by text,
    reason text,
    unique (first_id, second_id),
    check (first_id < second_id)
);
create index on facility_link (second_id);

alter table source
    add active_from date,
    add active_to date,
    -- The register whose import made the source. Null once an admin has set it.
    add origin text,
    -- The admin's source in the same place, which stands for this imported one.
    add same_as text collate "C" references source,
    add standing_id text collate "C" generated always as (coalesce(same_as, id)) stored;
create index on source (standing_id);

-- A register's point that was taken to be this source, and the facility that the register gives it to.
create table source_mention (
    source_id text collate "C" not null references source,
    register text not null,
    name text not null,
    facility_id text collate "C" not null references facility,
    primary key (source_id, register, name, facility_id)
);

create view mine_source as
select s.id as source_id, f.mine_id
from source s join source standing on standing.id = s.standing_id join facility f on f.id = standing.facility_id;

create function is_coal_mine(mine text) returns boolean language sql stable
begin atomic
    select coalesce(
        bool_or(f.coal_mine) filter (where f.id = f.mine_id),
        bool_or(coalesce(f.coal_mine, f.listed_as_coal_mine or exists (
            select from source s where s.facility_id = f.id and s.type <> 'OTHER'))))
    from facility f where f.mine_id = mine collate "C";
end;

alter table estimate
    -- For the total of a region, which needs no sources.
    add region text collate "C",
    add flight text,
    -- Where a plume was seen.
    add position geometry(Point, 4326);
create index on estimate (region) where region is not null;
create index on estimate (job);

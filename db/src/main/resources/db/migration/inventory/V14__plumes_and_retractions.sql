alter table estimate
    -- For the total of a whole mine. Its sources, like a plume's, are worked out when it is read.
    add facility text collate "C" references facility,
    add provenance jsonb,
    add publication_reason text,
    add retracted_at timestamptz,
    add retracted_by text,
    add retracted_role text,
    add retraction_reason text,
    -- These are null for what is no plume.
    add plume_publisher text,
    add plume_id text,
    add instrument text,
    add sector text,
    add coarse boolean,
    add other_sector boolean,
    -- When the publisher last changed the plume, by the newest file that agrees with this row.
    add revised_at timestamptz;
create index on estimate (facility) where facility is not null;
create index on estimate using gist (position) where position is not null;
create index estimate_point_plumes on estimate using gist ((position::geography)) where not coarse and not other_sector;
create index source_near_plumes on source using gist ((position::geography));

-- What became of the plumes of a file that has some.
alter table estimate_import add plumes jsonb;

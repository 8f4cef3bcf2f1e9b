-- Where a map shows a mine: at its own position, unless that is doubted or missing. Null if nothing places it.
create view mine_position as
select f.id as mine_id,
    coalesce(
        f.likely_position,
        f.position,
        (select st_centroid(st_collect(s.position)) from source s join facility m on m.id = s.facility_id
            where m.mine_id = f.id and s.same_as is null),
        (select st_centroid(st_collect(coalesce(m.likely_position, m.position))) from facility m
            where m.mine_id = f.id)) as position,
    case when f.likely_position is not null then 'likely-position'
        when f.position is not null then 'own-position'
        else 'centre-of-parts' end as placed_by
from facility f
where f.linked_to is null;

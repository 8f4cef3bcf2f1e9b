-- The file holds only some of its register's records, so it enters no region's total.
alter table inventory add excerpt boolean not null default false;

-- A table may name a known source and give no position.
alter table point_figure alter position drop not null;

-- Underground mining in earlier imports, where the name speaks of a mine and not of gas, oil or salt.
update facility f set listed_as_coal_mine = true
where search_name !~ '\m(gas|gaz\w*|kgz|oil|salt|soli)\M'
    and search_name ~ '\m(mine|mining|kopaln\w*|gornicz\w*|dul|bergwerk\w*)\M'
    and exists (select from annual_figure where facility_id = f.id and sector = '3(a)');

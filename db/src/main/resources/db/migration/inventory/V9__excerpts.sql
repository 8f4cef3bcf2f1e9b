-- The file holds only some of its register's records, so it enters no region's total.
alter table inventory add excerpt boolean not null default false;

-- A table may name a known source and give no position.
alter table point_figure alter position drop not null;

-- Underground mining in earlier imports, unless the name speaks of gas, oil or salt.
update facility f set listed_as_coal_mine = true
where search_name !~ '\m(gas|gaz\w*|kgz|oil|salt|soli)\M'
    and exists (select from annual_figure where facility_id = f.id and sector = '3(a)');

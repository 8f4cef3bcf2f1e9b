-- Shaft rates now carry their file's hash to the inventory. This sends it for the datasets that went without.
insert into outbox (receiver, path, body)
select 'INVENTORY', '/internal/v1/shaft-files',
       convert_to(json_build_object('dataset', id, 'sha256', sha256)::text, 'UTF8')
from dataset
where kind in ('shaft-sensors', 'shaft-rates');

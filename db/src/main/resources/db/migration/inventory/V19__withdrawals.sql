-- A withdrawn import keeps its rows and its file, and counts nowhere.
alter table inventory
    add withdrawn_at timestamptz,
    add withdrawn_by text,
    add withdrawal_reason text;

-- The facilities that were one mine when an admin last gave ventilation_shafts. Null stands for this one alone.
alter table facility add shafts_declared_for text[];

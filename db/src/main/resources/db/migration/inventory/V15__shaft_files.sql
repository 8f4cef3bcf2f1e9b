-- The hash of the file behind each dataset of shaft records.
create table shaft_file (
    dataset uuid primary key,
    sha256 text not null
);

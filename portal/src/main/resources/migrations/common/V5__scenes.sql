create table stored_scene (
    id           varchar(36) primary key,
    revision     integer     not null,
    zone_id      varchar(36) not null references stored_zone on delete cascade,
    own_revision integer     not null
);
create index stored_scene_zone on stored_scene (zone_id);

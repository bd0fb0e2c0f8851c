create index road_line on road using gist (line);
create index road_exit_place on road_exit using gist (place);
create index stored_zone_line on stored_zone using gist (line);

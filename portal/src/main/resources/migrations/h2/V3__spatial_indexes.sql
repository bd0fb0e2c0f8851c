create spatial index road_line on road (line);
create spatial index road_exit_place on road_exit (place);
create spatial index stored_zone_line on stored_zone (line);

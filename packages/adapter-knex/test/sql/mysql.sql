-- plain columns
select `album`.`id` as _0, `album`.`title` as _1 from `album` where `year` = ?;

-- columns that a driver could round or move
select `sale`.`id` as _0, `sale`.`total` as _1, `sale`.`sold_at` as _2 from `sale`;

-- a to-one relation
select `album`.`title` as _0, _artist_1.`name` as _1 from `album` left join `artist` as _artist_1 on _artist_1.`id` = `album`.`artist_id` where `album`.`year` = ?;

-- a to-one relation, beside a name with no table
select `album`.`title` as _0, _artist_1.`name` as _1 from `album` left join `artist` as _artist_1 on _artist_1.`id` = `album`.`artist_id` where `album`.`id` > ?;

-- a to-one relation, beside such a name in raw SQL
select `album`.`title` as _0, _artist_2._name_1 as _1 from `album` left join (select _artist_1.`id` as _id_1, _artist_1.`name` as _name_1 from `artist` as _artist_1) as _artist_2 on _artist_2._id_1 = `album`.`artist_id` where id > 7;

-- a list
select `artist`.`name` as _0, `artist`.`id` as _1 from `artist`;
select _album_1.`artist_id` as _0, _album_1.`title` as _1 from `album` as _album_1 where _album_1.`artist_id` in (select null from dual where false) order by _album_1.`id`;

-- a list, in a small read
/*M! set statement join_cache_level = 8 for */ select case when _branch_1.column1 = 0 then 0 when _album_1.`artist_id` is not null then 1 end as _0, _album_1.`title` as _1, case when _branch_1.column1 = 0 then concat(_root_1._name_1) end as _2 from (select _rows.*, /*M! rownum() */ /*!80000 row_number() over () */ as _row from (select `artist`.`id` as _id_1, `artist`.`name` as _name_1 from `artist` order by `artist`.`name` limit 20) as _rows) as _root_1 left join (select 0 as column1 union all select 1) as _branch_1 on true left join `album` as _album_1 on _album_1.`artist_id` = case when _branch_1.column1 = 1 then _root_1._id_1 end order by _root_1._row, _branch_1.column1, _album_1.`id`;

-- a list through a junction
select `album`.`id` as _0 from `album`;
select _album_tag_1.`album_id` as _0, _tag_1.`name` as _1 from `album_tag` as _album_tag_1 join `tag` as _tag_1 on _tag_1.`id` = _album_tag_1.`tag_id` where _album_tag_1.`album_id` in (select null from dual where false) order by _tag_1.`id`;

-- a limit per parent, with no index known
select `artist`.`id` as _0 from `artist`;
select _numbered_1._artist_id_1 as _0, _numbered_1._title_1 as _1 from (select _album_1.`year` as _year_1, _album_1.`id` as _id_1, _album_1.`artist_id` as _artist_id_1, row_number() over (partition by _album_1.`artist_id` order by _album_1.`year` desc, _album_1.`id`) as _number_1, _album_1.`title` as _title_1 from `album` as _album_1 where _album_1.`artist_id` in (select null from dual where false)) as _numbered_1 where _numbered_1._number_1 <= 3 order by _numbered_1._number_1;

-- a count
select `artist`.`id` as _0 from `artist`;
select _album_1.`artist_id` as _0, count(*) as _1 from `album` as _album_1 where _album_1.`artist_id` in (select null from dual where false) group by _album_1.`artist_id`;

-- a count in a condition
select `artist`.`name` as _0 from `artist` where (select count(*) from `album` as _album_1 where _album_1.`artist_id` = `artist`.`id`) > 1;

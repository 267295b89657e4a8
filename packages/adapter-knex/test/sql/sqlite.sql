-- plain columns
select "album"."id" as _0, "album"."title" as _1 from `album` where `year` = ?;

-- columns that a driver could round or move
select iif(typeof("sale"."id") = 'integer', cast("sale"."id" as text), "sale"."id") as _0, iif(typeof("sale"."total") = 'integer', cast("sale"."total" as text), "sale"."total") as _1, "sale"."sold_at" as _2 from "sale";

-- a to-one relation
select "album"."title" as _0, _artist_1."name" as _1 from `album` left join "artist" as _artist_1 on _artist_1."id" = "album"."artist_id" where `album`.`year` = ?;

-- a to-one relation, beside a name with no table
select "album"."title" as _0, _artist_1."name" as _1 from `album` left join "artist" as _artist_1 on _artist_1."id" = "album"."artist_id" where "album".`id` > ?;

-- a to-one relation, beside such a name in raw SQL
select "album"."title" as _0, _artist_2._name_1 as _1 from `album` left join (select _artist_1."id" as _id_1, _artist_1."name" as _name_1 from "artist" as _artist_1) as _artist_2 on _artist_2._id_1 = "album"."artist_id" where id > 7;

-- a list
select "artist"."name" as _0, "artist"."id" as _1 from "artist";
select _keys_1._n as _0, _album_1."title" as _1 from (select key as _n, cast(value as numeric) as _k0 from json_each(?)) as _keys_1 cross join "album" as _album_1 where _album_1."artist_id" = _keys_1._k0 order by _album_1."id";

-- a list, in a small read
select "artist"."name" as _0, "artist"."id" as _1 from `artist` order by "artist".`name` limit 20;
select _keys_1._n as _0, _album_1."title" as _1 from (select key as _n, cast(value as numeric) as _k0 from json_each(?)) as _keys_1 cross join "album" as _album_1 where _album_1."artist_id" = _keys_1._k0 order by _album_1."id";

-- a list through a junction
select "album"."id" as _0 from "album";
select _keys_1._n as _0, _tag_1."name" as _1 from (select key as _n, cast(value as numeric) as _k0 from json_each(?)) as _keys_1 cross join "album_tag" as _album_tag_1 join "tag" as _tag_1 on _tag_1."id" = _album_tag_1."tag_id" where _album_tag_1."album_id" = _keys_1._k0 order by _tag_1."id";

-- a limit per parent, with no index known
select "artist"."id" as _0 from "artist";
select _numbered_1._n_1 as _0, _numbered_1._title_1 as _1 from (select _album_1."year" as _year_1, _album_1."id" as _id_1, _keys_1._n as _n_1, row_number() over (partition by _keys_1._n order by _album_1."year" desc, _album_1."id") as _number_1, _album_1."title" as _title_1 from (select key as _n, cast(value as numeric) as _k0 from json_each(?)) as _keys_1 cross join "album" as _album_1 where _album_1."artist_id" = _keys_1._k0) as _numbered_1 where _numbered_1._number_1 <= 3 order by _numbered_1._number_1;

-- a count
select "artist"."id" as _0 from "artist";
select _keys_1._n as _0, count(*) as _1 from (select key as _n, cast(value as numeric) as _k0 from json_each(?)) as _keys_1 cross join "album" as _album_1 where _album_1."artist_id" = _keys_1._k0 group by _keys_1._n;

-- a count in a condition
select "artist"."name" as _0 from "artist" where (select count(*) from "album" as _album_1 where _album_1."artist_id" = "artist"."id") > 1;

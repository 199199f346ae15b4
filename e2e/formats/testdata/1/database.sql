-- A site for tests, written by make record-format. Its keys and passwords open nothing else.
CREATE TABLE public.access_keys (
    id text NOT NULL,
    user_id text NOT NULL,
    label text NOT NULL,
    sealed_secret bytea NOT NULL,
    limits jsonb NOT NULL,
    disabled boolean DEFAULT false NOT NULL,
    created_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone,
    last_used_at timestamp with time zone
);
CREATE TABLE public.activity (
    bucket bigint NOT NULL,
    size bigint NOT NULL,
    seq uuid NOT NULL,
    action text NOT NULL,
    key text NOT NULL COLLATE pg_catalog."C",
    actor jsonb NOT NULL,
    address text NOT NULL,
    version uuid,
    destroyed uuid,
    detail text
);
CREATE TABLE public.activity_minutes (
    bucket bigint NOT NULL,
    minute timestamp with time zone NOT NULL,
    changes bigint NOT NULL,
    first_seq uuid NOT NULL,
    last_seq uuid NOT NULL,
    planned boolean NOT NULL,
    actor jsonb NOT NULL,
    action text NOT NULL,
    least_key text NOT NULL COLLATE pg_catalog."C",
    most_key text NOT NULL COLLATE pg_catalog."C"
)
WITH (fillfactor='90');
CREATE TABLE public.activity_progress (
    only_row boolean DEFAULT true NOT NULL,
    counted timestamp with time zone NOT NULL,
    settled timestamp with time zone NOT NULL,
    CONSTRAINT activity_progress_only_row_check CHECK (only_row)
);
CREATE TABLE public.backlog (
    bucket bigint NOT NULL,
    markers bigint NOT NULL,
    oldest uuid NOT NULL,
    key text NOT NULL COLLATE pg_catalog."C"
)
WITH (autovacuum_vacuum_scale_factor='0', autovacuum_vacuum_threshold='5000', vacuum_index_cleanup='on');
CREATE TABLE public.backlog_ages (
    bucket bigint NOT NULL,
    second bigint NOT NULL,
    markers bigint NOT NULL
)
WITH (fillfactor='50');
CREATE TABLE public.backup_holds (
    id integer NOT NULL,
    after uuid NOT NULL,
    last uuid NOT NULL
);
CREATE TABLE public.blob_stores (
    name text NOT NULL,
    place text NOT NULL
);
CREATE TABLE public.blobs (
    id uuid NOT NULL,
    size bigint DEFAULT 0 NOT NULL,
    bucket bigint,
    refs bigint DEFAULT 0 NOT NULL,
    released_at timestamp with time zone,
    doomed boolean DEFAULT false NOT NULL,
    store text NOT NULL,
    block_crcs bytea,
    data bytea,
    CONSTRAINT blobs_check CHECK (((NOT doomed) OR (refs = 0))),
    CONSTRAINT blobs_check1 CHECK (((refs = 0) = (released_at IS NOT NULL))),
    CONSTRAINT blobs_refs_check CHECK ((refs >= 0))
);
ALTER TABLE ONLY public.blobs ALTER COLUMN block_crcs SET STORAGE EXTERNAL;
ALTER TABLE ONLY public.blobs ALTER COLUMN data SET STORAGE EXTERNAL;
CREATE TABLE public.bucket_usage (
    bucket bigint NOT NULL,
    objects bigint DEFAULT 0 NOT NULL,
    bytes bigint DEFAULT 0 NOT NULL,
    versions bigint DEFAULT 0 NOT NULL,
    stored_bytes bigint DEFAULT 0 NOT NULL,
    markers bigint DEFAULT 0 NOT NULL,
    deleted bigint DEFAULT 0 NOT NULL,
    upload_bytes bigint DEFAULT 0 NOT NULL,
    physical_bytes bigint DEFAULT 0 NOT NULL,
    lone bigint DEFAULT 0 NOT NULL,
    markers_made bigint DEFAULT 0 NOT NULL,
    reaped_in_band bigint DEFAULT 0 NOT NULL,
    reaped_in_background bigint DEFAULT 0 NOT NULL,
    bytes_freed bigint DEFAULT 0 NOT NULL
)
WITH (fillfactor='20');
CREATE TABLE public.buckets (
    id bigint NOT NULL,
    name text NOT NULL COLLATE pg_catalog."C",
    owner text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    acl jsonb,
    acl_seq uuid NOT NULL,
    settings jsonb NOT NULL,
    settings_seq uuid NOT NULL,
    past_known_since timestamp with time zone,
    replication jsonb
);
CREATE TABLE public.bursts (
    id text NOT NULL,
    bucket bigint NOT NULL,
    actor jsonb NOT NULL,
    first_at timestamp with time zone NOT NULL,
    last_at timestamp with time zone NOT NULL,
    last_loss_at timestamp with time zone NOT NULL,
    is_cut boolean NOT NULL,
    is_usual boolean NOT NULL,
    folder text NOT NULL COLLATE pg_catalog."C",
    created bigint NOT NULL,
    overwritten bigint NOT NULL,
    deleted bigint NOT NULL,
    purged bigint NOT NULL,
    restored bigint DEFAULT 0 NOT NULL,
    dismissed_at bigint DEFAULT 0 NOT NULL,
    announce_at timestamp with time zone,
    attempts integer DEFAULT 0 NOT NULL
);
CREATE TABLE public.damage (
    blob uuid NOT NULL,
    size bigint NOT NULL,
    at bigint NOT NULL,
    detail text NOT NULL,
    found_by text NOT NULL,
    found_at timestamp with time zone NOT NULL,
    attempts integer DEFAULT 0 NOT NULL,
    retry_at timestamp with time zone NOT NULL,
    last_error text DEFAULT ''::text NOT NULL
);
CREATE TABLE public.damage_totals (
    only_row boolean DEFAULT true NOT NULL,
    found bigint DEFAULT 0 NOT NULL,
    mended bigint DEFAULT 0 NOT NULL,
    CONSTRAINT damage_totals_only_row_check CHECK (only_row)
);
CREATE TABLE public.deleted (
    bucket bigint NOT NULL,
    size bigint NOT NULL,
    seq uuid NOT NULL,
    since uuid NOT NULL,
    key text NOT NULL COLLATE pg_catalog."C",
    actor jsonb NOT NULL
)
WITH (autovacuum_vacuum_scale_factor='0', autovacuum_vacuum_threshold='5000', autovacuum_vacuum_cost_delay='0', vacuum_index_cleanup='on');
CREATE TABLE public.extent_lists (
    id uuid NOT NULL,
    size bigint NOT NULL,
    released_at timestamp with time zone,
    trimmed boolean DEFAULT false NOT NULL
);
CREATE TABLE public.extents (
    list uuid NOT NULL,
    blob uuid NOT NULL,
    stop bigint NOT NULL,
    blob_offset bigint NOT NULL,
    length bigint NOT NULL,
    CONSTRAINT extents_length_check CHECK ((length > 0))
);
CREATE TABLE public.former_names (
    folded text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL,
    shown text NOT NULL
);
CREATE TABLE public.goose_db_version (
    id integer NOT NULL,
    version_id bigint NOT NULL,
    is_applied boolean NOT NULL,
    tstamp timestamp without time zone DEFAULT now() NOT NULL
);
ALTER TABLE public.goose_db_version ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.goose_db_version_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.groups (
    id text NOT NULL,
    name text NOT NULL,
    name_folded text NOT NULL COLLATE pg_catalog."C"
);
CREATE TABLE public.held_removals (
    bucket bigint NOT NULL,
    removed_at timestamp with time zone NOT NULL,
    seq uuid NOT NULL,
    key text NOT NULL COLLATE pg_catalog."C"
);
CREATE TABLE public.hidden (
    bucket bigint NOT NULL,
    since uuid NOT NULL,
    key text NOT NULL COLLATE pg_catalog."C",
    actor jsonb NOT NULL,
    until uuid,
    undone_by jsonb
)
WITH (fillfactor='60');
CREATE TABLE public.identities (
    issuer text NOT NULL,
    subject text NOT NULL,
    user_id text NOT NULL
);
CREATE TABLE public.job_batches (
    job text NOT NULL,
    number integer NOT NULL,
    outcomes text[] NOT NULL,
    items bytea NOT NULL
);
ALTER TABLE ONLY public.job_batches ALTER COLUMN items SET STORAGE EXTERNAL;
CREATE TABLE public.jobs (
    id text NOT NULL,
    bucket bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    touched_at timestamp with time zone NOT NULL,
    state text NOT NULL,
    job jsonb NOT NULL
);
CREATE TABLE public.links (
    id bigint NOT NULL,
    bucket bigint NOT NULL,
    name text NOT NULL,
    target jsonb NOT NULL,
    term bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    reconciled_at timestamp with time zone,
    repaired bigint DEFAULT 0 NOT NULL,
    doubted boolean DEFAULT false NOT NULL,
    heard_at timestamp with time zone,
    error text DEFAULT ''::text NOT NULL,
    reconcile_error text DEFAULT ''::text NOT NULL
);
CREATE TABLE public.live (
    bucket bigint NOT NULL,
    size bigint NOT NULL,
    seq uuid NOT NULL,
    key text NOT NULL COLLATE pg_catalog."C",
    etag text NOT NULL,
    owner text NOT NULL
)
WITH (fillfactor='90', autovacuum_vacuum_scale_factor='0', autovacuum_vacuum_threshold='5000', autovacuum_vacuum_cost_delay='0', vacuum_index_cleanup='on');
CREATE TABLE public.lost (
    bucket bigint NOT NULL,
    size bigint NOT NULL,
    seq uuid NOT NULL,
    until uuid NOT NULL,
    key text NOT NULL COLLATE pg_catalog."C"
);
CREATE TABLE public.memberships (
    group_id text NOT NULL,
    user_id text NOT NULL
);
CREATE TABLE public.outbox (
    link bigint NOT NULL,
    stamp bigint NOT NULL,
    queued_at timestamp with time zone NOT NULL,
    due_at timestamp with time zone NOT NULL,
    attempts integer DEFAULT 0 NOT NULL,
    seq uuid NOT NULL,
    key text NOT NULL COLLATE pg_catalog."C",
    error text
)
WITH (autovacuum_vacuum_scale_factor='0', autovacuum_vacuum_threshold='5000', vacuum_index_cleanup='on');
CREATE TABLE public.parts (
    upload uuid NOT NULL,
    size bigint NOT NULL,
    crc32c bigint NOT NULL,
    written_at timestamp with time zone NOT NULL,
    number integer NOT NULL,
    extents integer NOT NULL,
    etag text NOT NULL,
    checksum jsonb,
    blob uuid,
    list uuid
);
CREATE TABLE public.passes (
    id bigint NOT NULL,
    started_at timestamp with time zone NOT NULL,
    finished_at timestamp with time zone,
    items bigint DEFAULT 0 NOT NULL,
    bytes bigint DEFAULT 0 NOT NULL,
    expected bigint DEFAULT 0 NOT NULL,
    worker text NOT NULL,
    trigger text NOT NULL,
    node text NOT NULL,
    error text DEFAULT ''::text NOT NULL,
    state jsonb NOT NULL
);
ALTER TABLE public.passes ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.passes_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.plain_copies (
    link bigint NOT NULL,
    seq uuid NOT NULL,
    key text NOT NULL COLLATE pg_catalog."C",
    etag text
);
CREATE TABLE public.responses (
    step integer NOT NULL,
    at timestamp with time zone NOT NULL,
    door text NOT NULL,
    refused bigint NOT NULL,
    failed bigint NOT NULL,
    latencies bigint[] NOT NULL
);
CREATE TABLE public.samples (
    at timestamp with time zone NOT NULL,
    usage jsonb NOT NULL
);
CREATE TABLE public.second_factors (
    user_id text NOT NULL,
    serial text NOT NULL,
    sealed_secret bytea NOT NULL,
    recovery text[] NOT NULL,
    last_step bigint NOT NULL,
    failures integer DEFAULT 0 NOT NULL,
    locked_until timestamp with time zone,
    created_at timestamp with time zone NOT NULL
);
CREATE TABLE public.sessions (
    id text NOT NULL,
    user_id text NOT NULL,
    address text NOT NULL,
    user_agent text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    last_seen_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE public.shares (
    id uuid NOT NULL,
    bucket bigint NOT NULL,
    seq uuid NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    is_null boolean NOT NULL,
    key text NOT NULL COLLATE pg_catalog."C",
    actor jsonb NOT NULL,
    token_hash bytea NOT NULL
);
CREATE TABLE public.site (
    id text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    replication jsonb DEFAULT '{}'::jsonb NOT NULL,
    blob_owner text,
    key_check bytea,
    CONSTRAINT site_id_check CHECK ((id ~ '^[0-9a-f]{32}$'::text))
);
CREATE TABLE public.tombstones (
    bucket bigint NOT NULL,
    term bigint NOT NULL,
    removed_at timestamp with time zone NOT NULL,
    seq uuid NOT NULL,
    key text NOT NULL COLLATE pg_catalog."C"
);
CREATE TABLE public.traffic (
    bucket bigint NOT NULL,
    requests bigint NOT NULL,
    bytes_in bigint NOT NULL,
    bytes_out bigint NOT NULL,
    day date NOT NULL,
    owner text NOT NULL
)
WITH (fillfactor='70');
CREATE TABLE public.uploads (
    id uuid NOT NULL,
    bucket bigint NOT NULL,
    key text NOT NULL COLLATE pg_catalog."C",
    owner text NOT NULL,
    actor jsonb NOT NULL,
    description jsonb NOT NULL
);
CREATE TABLE public.users (
    id text NOT NULL,
    name text NOT NULL,
    email text NOT NULL,
    name_folded text NOT NULL COLLATE pg_catalog."C",
    email_folded text COLLATE pg_catalog."C",
    is_admin boolean DEFAULT false NOT NULL,
    password_hash text DEFAULT ''::text NOT NULL,
    disabled boolean DEFAULT false NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.versions (
    bucket bigint NOT NULL,
    size bigint NOT NULL,
    crc32c bigint NOT NULL,
    extents integer NOT NULL,
    components integer NOT NULL,
    seq uuid NOT NULL,
    is_null boolean NOT NULL,
    is_marker boolean NOT NULL,
    is_stand_in boolean NOT NULL,
    key text NOT NULL COLLATE pg_catalog."C",
    etag text NOT NULL,
    owner text NOT NULL,
    actor jsonb NOT NULL,
    blob uuid,
    list uuid,
    metadata jsonb,
    acl jsonb,
    tags jsonb,
    checksum jsonb,
    assembly jsonb,
    acl_seq uuid,
    tags_seq uuid,
    noncurrent_since timestamp with time zone
)
WITH (fillfactor='85', autovacuum_vacuum_scale_factor='0.05');
CREATE TABLE public.wanted_blobs (
    blob uuid NOT NULL,
    bucket bigint NOT NULL,
    ask_at timestamp with time zone NOT NULL,
    refusals integer DEFAULT 0 NOT NULL,
    refusal text DEFAULT ''::text NOT NULL
);
CREATE TABLE public.webhook (
    only_row boolean DEFAULT true NOT NULL,
    sealed_url bytea NOT NULL,
    sealed_secret bytea NOT NULL,
    last_at timestamp with time zone,
    last_problem text DEFAULT ''::text NOT NULL,
    CONSTRAINT webhook_only_row_check CHECK (only_row)
);
CREATE TABLE public.workers (
    name text NOT NULL,
    paused boolean DEFAULT false NOT NULL,
    requested boolean DEFAULT false NOT NULL,
    succeeded_at timestamp with time zone,
    failed_at timestamp with time zone
);
INSERT INTO public.access_keys VALUES
	('CK6TX36PWRCZRBZ3FKGQ', 'ae190ee16501b0c8ec635ffd27be1449', '', '\x1b3bda08c74c752e2a71ce38d7853f248258d722d2160f7261aa4fcfe90016be68c0a8dfe70fa3f925b3f9fa176951aa11a30fbf13d2cec436087e1d07fc816e32bb0755', '{}', false, '2026-12-23 18:14:37.530231+00', NULL, NULL),
	('CKUQU4J6T6VI3MQVBC5X', '0a476eb96b0bb7e74528541bf59e6662', '', '\x0556cb42a8774abe723e4558a3ad44c7f71818f0a07708935d5dde8e4559d66723f6d8cfe25c37589d8977c651c81ccc30c01f67270d2308405a0ffd23be60bfc9c756f4', '{}', false, '2026-12-23 18:14:37.604041+00', NULL, NULL),
	('CKCCLMWICLDJO5VQNOEE', '556c0392828463b19165735820eedc5d', 'reports', '\x25deb657b2c9d30e31ca8d512e2a948db2e6320c1de4692c765de702301761bc80dcbbd7a45584b19d09be52a6ab351d14a43cce71426a4797982e79eede6e2393638a49', '{"buckets": ["content"], "read_only": true}', false, '2026-12-23 18:14:37.634716+00', '2125-12-23 18:14:37+00', NULL),
	('CKGVUFE5XRBCQXWSRD4L', '556c0392828463b19165735820eedc5d', 'old laptop', '\xb82e57cdd45f14a0adf8a653de106263a242615eadc35d59fe2d156d959125efa543b0947b0c3f29f99d32af6b9c86109ab9935340d1d9dab7d7eec81445dfd98968c7b0', '{}', true, '2026-12-23 18:14:37.637559+00', NULL, NULL),
	('CKC4NAQ6RINJ7F4OHTFC', '556c0392828463b19165735820eedc5d', '', '\x8d5b5ac671772143bba973125c9983c29cd7fe088bd934a702630c3e019bcbba0581da7a138a5359bba335ff57f5c98bae50ba0ddcdd2bc11e981664d9f04a4dfd76a5ed', '{}', false, '2026-12-23 18:14:37.228964+00', NULL, '2026-12-23 18:14:38.350319+00'),
	('CKXFQHF7JB4QAEP5BHW7', '184f47cfd7871f2e5fda2b6dc5096459', '', '\xca478287a52dddf5dafdbf0001780f78171150fe1b413ae2b6ba4718c97767cf5f0cc04608fe4b691b0e2d375b111658f075f8f214a0f6ddf4830a5caf3cf43dfe9e2a69', '{}', false, '2026-12-23 18:14:37.376998+00', NULL, '2026-12-23 18:14:39.405496+00'),
	('CKVOD6T6YJNVRQ76CX5T', '556c0392828463b19165735820eedc5d', 'nightly', '\x7d3cae5ca450df67e712d1a7664792af29a24d9a863439f07a51a9ab6013179ee5b7e7e67babacf5e9564bac5977df3f8d80a6502d5996e71cc6693fa912ddf0328e77af', '{"cannot_destroy": true}', false, '2026-12-23 18:14:37.636004+00', NULL, '2026-12-23 18:14:39.793804+00');
INSERT INTO public.activity VALUES
	(0, 0, '00059fdb-697c-e403-a43b-d554205de92f', 'pause-worker', '', '{"name": "command line"}', '', NULL, NULL, 'reaper'),
	(0, 0, '00059fdb-697c-e404-a43b-d55488761446', 'pause-worker', '', '{"name": "command line"}', '', NULL, NULL, 'scrub'),
	(0, 0, '00066351-104c-a96a-a43b-d55425706fa1', 'add-user', '', '{"name": "command line"}', '', NULL, NULL, 'ada <ad@example.com>, as an admin'),
	(0, 0, '00066351-104c-c21e-a43b-d554cde72a3b', 'add-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CKC4NAQ6RINJ7F4OHTFC of ada: full access in all buckets'),
	(0, 0, '00066351-104e-ed3e-a43b-d554b6d13cd1', 'add-user', '', '{"name": "command line"}', '', NULL, NULL, 'ben <be@example.com>'),
	(0, 0, '00066351-104f-0098-a43b-d554f6b0ea82', 'add-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CKXFQHF7JB4QAEP5BHW7 of ben: full access in all buckets'),
	(0, 0, '00066351-1051-4f64-a43b-d554b70e5a9b', 'add-user', '', '{"name": "command line"}', '', NULL, NULL, 'cleo <cl@example.com>'),
	(0, 0, '00066351-1051-56e8-a43b-d55479ec22c8', 'add-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CK6TX36PWRCZRBZ3FKGQ of cleo: full access in all buckets'),
	(0, 0, '00066351-1052-70d6-a43b-d5542815d815', 'add-user', '', '{"name": "command line"}', '', NULL, NULL, 'zoë <zo@example.com>'),
	(0, 0, '00066351-1052-76c1-a43b-d554e40ae21f', 'add-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CKUQU4J6T6VI3MQVBC5X of zoë: full access in all buckets'),
	(0, 0, '00066351-1052-8972-a43b-d554e5cba649', 'change-user', '', '{"name": "command line"}', '', NULL, NULL, 'cleo: disabled'),
	(0, 0, '00066351-1052-8c90-a43b-d5545d5dd148', 'add-group', '', '{"name": "command line"}', '', NULL, NULL, 'Editors'),
	(0, 0, '00066351-1052-91a5-a43b-d554a81c1abb', 'change-group', '', '{"name": "command line"}', '', NULL, NULL, 'Editors: ben added'),
	(0, 0, '00066351-1052-96d1-a43b-d5547787a8ba', 'enrol-second-factor', '', '{"name": "command line"}', '', NULL, NULL, 'ada'),
	(0, 0, '00066351-1052-b091-a43b-d554e8f99576', 'use-recovery-code', '', '{"name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '192.0.2.7', NULL, NULL, 'ada: 9 left'),
	(0, 0, '00066351-1052-c3d3-a43b-d554812cc78c', 'sign-in', '', '{"name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '192.0.2.7', NULL, NULL, 'ada'),
	(0, 0, '00066351-1052-eb5f-a43b-d554bba82284', 'change-user', '', '{"name": "ben", "user": "184f47cfd7871f2e5fda2b6dc5096459"}', '192.0.2.7', NULL, NULL, 'ben: linked to https://id.invalid'),
	(0, 0, '00066351-1052-f047-a43b-d5544f60e2b0', 'add-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CKCCLMWICLDJO5VQNOEE (reports) of ada: read only in content, until 2125-12-23T18:14:37Z'),
	(0, 0, '00066351-1052-f51a-a43b-d55450e7d674', 'add-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CKVOD6T6YJNVRQ76CX5T (nightly) of ada: cannot destroy in all buckets'),
	(0, 0, '00066351-1053-054b-a43b-d554d6bef996', 'add-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CKGVUFE5XRBCQXWSRD4L (old laptop) of ada: full access in all buckets'),
	(0, 0, '00066351-1053-0944-a43b-d554593c74a9', 'change-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CKGVUFE5XRBCQXWSRD4L (old laptop) of ada: disabled'),
	(1964763687483009993, 0, '00059fdb-698c-2641-a43b-d554ab15aff2', 'create-bucket', '', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', NULL, NULL, 'elsewhere'),
	(1964763687483009993, 4097, '00059fdb-699b-6881-a43b-d554d8a3f8ed', 'create', 'in-s3', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdb-699b-6881-a43b-d554d8a3f8ec', NULL, ''),
	(5355916793984403794, 0, '00059fdb-69aa-aac1-a43b-d5546b60e791', 'create-bucket', '', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', NULL, NULL, 'content'),
	(5355916793984403794, 0, '00059fdb-69b9-ed01-a43b-d5540cf7b5eb', 'create', 'empty', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdb-69b9-ed01-a43b-d5540cf7b5ea', NULL, ''),
	(5355916793984403794, 4096, '00059fdb-69c9-2f41-a43b-d554794316f2', 'create', 'in-row', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdb-69c9-2f41-a43b-d554794316f1', NULL, ''),
	(5355916793984403794, 4097, '00059fdb-69d8-7181-a43b-d554ed9c47b4', 'create', 'in-file', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdb-69d8-7181-a43b-d554ed9c47b3', NULL, ''),
	(5355916793984403794, 4097, '00059fdb-69e7-b3c1-a43b-d55491f65d4e', 'overwrite', 'in-file', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdb-69e7-b3c1-a43b-d55491f65d4d', '00059fdb-69d8-7181-a43b-d554ed9c47b3', ''),
	(5355916793984403794, 1048676, '00059fdb-69f6-f601-a43b-d5548bb4516d', 'create', 'two-blocks', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdb-69f6-f601-a43b-d5548bb4516c', NULL, ''),
	(5355916793984403794, 4097, '00059fdb-6a06-3841-a43b-d554335cde04', 'create', 'gone', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdb-6a06-3841-a43b-d554335cde03', NULL, ''),
	(5355916793984403794, 4097, '00059fdb-6a15-7a81-a43b-d554c624b8bc', 'delete', 'gone', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdb-6a06-3841-a43b-d554335cde03', '00059fdb-6a06-3841-a43b-d554335cde03', ''),
	(5355916793984403794, 7, '00059fdb-6a24-bcc1-a43b-d5548ff137bf', 'create', 'folder/', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdb-6a24-bcc1-a43b-d5548ff137be', NULL, ''),
	(5355916793984403794, 4, '00059fdb-6a33-ff01-a43b-d554180c637e', 'create', 'a//b', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdb-6a33-ff01-a43b-d554180c637d', NULL, ''),
	(5355916793984403794, 6, '00059fdb-6a43-4141-a43b-d5544166d173', 'create', 'a/../b', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdb-6a43-4141-a43b-d5544166d172', NULL, ''),
	(5355916793984403794, 17, '00059fdb-6a52-8381-a43b-d55482515b30', 'create', 'tab	quote''"\ +%&<', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdb-6a52-8381-a43b-d55482515b2f', NULL, ''),
	(5355916793984403794, 24, '00059fdb-6a61-c5c1-a43b-d5542532c351', 'create', '日本語/مرحبا.txt', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdb-6a61-c5c1-a43b-d5542532c350', NULL, ''),
	(5355916793984403794, 3, '00059fdb-6a71-0801-a43b-d554b993b3b9', 'create', 'é', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdb-6a71-0801-a43b-d554b993b3b8', NULL, ''),
	(5355916793984403794, 2, '00059fdb-6a80-4a41-a43b-d5543287510e', 'create', 'é', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdb-6a80-4a41-a43b-d5543287510d', NULL, ''),
	(5355916793984403794, 1024, '00059fdb-6a8f-8c81-a43b-d554b1d1df60', 'create', 'kkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkk', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdb-6a8f-8c81-a43b-d554b1d1df5f', NULL, ''),
	(5355916793984403794, 2, '00059fdb-6a9e-cec1-a43b-d5549b886ba8', 'create', 'described', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdb-6a9e-cec1-a43b-d5549b886ba7', NULL, ''),
	(5355916793984403794, 50, '00059fdb-6aae-1101-a43b-d554d10d5881', 'create', 'checksums/crc32', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdb-6aae-1101-a43b-d554d10d5880', NULL, ''),
	(5355916793984403794, 50, '00059fdb-6abd-5341-a43b-d5542bc7c45f', 'create', 'checksums/crc32c', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdb-6abd-5341-a43b-d5542bc7c45e', NULL, ''),
	(5355916793984403794, 50, '00059fdb-6acc-9581-a43b-d554c2a461f2', 'create', 'checksums/crc64nvme', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdb-6acc-9581-a43b-d554c2a461f1', NULL, ''),
	(5355916793984403794, 50, '00059fdb-6adb-d7c1-a43b-d554d39bd06f', 'create', 'checksums/sha1', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdb-6adb-d7c1-a43b-d554d39bd06e', NULL, ''),
	(5355916793984403794, 50, '00059fdb-6aeb-1a01-a43b-d554d1ac9f46', 'create', 'checksums/sha256', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdb-6aeb-1a01-a43b-d554d1ac9f45', NULL, ''),
	(5765126568541102457, 0, '00059fdb-6afa-5c41-a43b-d5543c3b356f', 'create-bucket', '', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', NULL, NULL, 'suspended'),
	(5765126568541102457, 22, '00059fdb-6b09-9e81-a43b-d5544beae199', 'create', 'null-first', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdb-6b09-9e81-a43b-d5544beae198', NULL, ''),
	(5765126568541102457, 0, '00059fdb-6b18-e0c1-a43b-d554c179fc81', 'set-versioning', '', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(5765126568541102457, 21, '00059fdb-6b28-2301-a43b-d5546a100042', 'overwrite', 'null-first', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdb-6b28-2301-a43b-d5546a100041', NULL, ''),
	(5765126568541102457, 23, '00059fdb-6b37-6541-a43b-d554b8bc0939', 'create', 'null-between', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdb-6b37-6541-a43b-d554b8bc0938', NULL, ''),
	(5765126568541102457, 20, '00059fdb-6b46-a781-a43b-d55435cb6661', 'create', 'null-last', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdb-6b46-a781-a43b-d55435cb6660', NULL, ''),
	(5765126568541102457, 22, '00059fdb-6b55-e9c1-a43b-d5541074be0f', 'create', 'null-marker', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdb-6b55-e9c1-a43b-d5541074be0e', NULL, ''),
	(5765126568541102457, 0, '00059fdb-6b65-2c01-a43b-d5544b455ee7', 'set-versioning', '', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', NULL, NULL, 'suspended'),
	(5765126568541102457, 15, '00059fdb-6b74-6e41-a43b-d554892e1f46', 'overwrite', 'null-between', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdb-6b74-6e41-a43b-d554892e1f45', NULL, ''),
	(5765126568541102457, 0, '00059fdb-6b83-b081-a43b-d554520d7553', 'set-versioning', '', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(5765126568541102457, 13, '00059fdb-6b92-f2c1-a43b-d5540623a167', 'overwrite', 'null-between', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdb-6b92-f2c1-a43b-d5540623a166', NULL, ''),
	(5765126568541102457, 0, '00059fdb-6ba2-3501-a43b-d554ef8b2680', 'set-versioning', '', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', NULL, NULL, 'suspended'),
	(5765126568541102457, 8, '00059fdb-6bb1-7741-a43b-d554a8d03e55', 'overwrite', 'null-last', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdb-6bb1-7741-a43b-d554a8d03e54', NULL, ''),
	(5765126568541102457, 15, '00059fdb-6bc0-b981-a43b-d55434a2ce77', 'overwrite', 'null-last', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdb-6bc0-b981-a43b-d55434a2ce76', '00059fdb-6bb1-7741-a43b-d554a8d03e54', ''),
	(5765126568541102457, 22, '00059fdb-6bcf-fbc1-a43b-d554d5d38425', 'delete', 'null-marker', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdb-6bcf-fbc1-a43b-d554d5d38424', NULL, ''),
	(4007443698034531124, 0, '00059fdb-6bdf-3e01-a43b-d55421b621f8', 'create-bucket', '', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', NULL, NULL, 'history'),
	(4007443698034531124, 0, '00059fdb-6bee-8041-a43b-d554c519255a', 'set-versioning', '', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(4007443698034531124, 0, '00059fdb-6bfd-c281-a43b-d5545236b9cd', 'set-bucket-acl', '', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', NULL, NULL, 'granted WRITE to signed-in'),
	(4007443698034531124, 12, '00059fdb-6c0d-04c1-a43b-d5547b51072d', 'create', 'undeleted', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdb-6c0d-04c1-a43b-d5547b51072c', NULL, ''),
	(4007443698034531124, 9, '00059fdb-6c1c-4701-a43b-d55474441ff1', 'create', 'purged', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdb-6c1c-4701-a43b-d55474441ff0', NULL, ''),
	(4007443698034531124, 12, '00059fdb-6c2b-8941-a43b-d5549d304d8c', 'delete', 'undeleted', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdb-6c2b-8941-a43b-d5549d304d8b', NULL, ''),
	(4007443698034531124, 12, '00059fdb-6fce-5281-a43b-d554ae45b8c8', 'undelete', 'undeleted', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdb-6c0d-04c1-a43b-d5547b51072c', NULL, ''),
	(4007443698034531124, 13, '00059fdb-6fdd-94c1-a43b-d554be6daa8d', 'overwrite', 'purged', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdb-6fdd-94c1-a43b-d554be6daa8c', NULL, ''),
	(4007443698034531124, 9, '00059fdb-6fec-d701-a43b-d554363dd026', 'purge', 'purged', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdb-6c1c-4701-a43b-d55474441ff0', '00059fdb-6c1c-4701-a43b-d55474441ff0', ''),
	(0, 0, '00066351-1062-67de-a43b-d554a356cf1c', 'add-user', '', '{"name": "command line"}', '', NULL, NULL, 'dev <dev@example.com>'),
	(0, 0, '00066351-1062-6e2a-a43b-d5546ce3503b', 'add-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CKVJDCQ47JOGJZTZK53P of dev: full access in all buckets'),
	(4007443698034531124, 13, '00059fdb-6ffc-1941-a43b-d554aca191c1', 'create', 'deleted', '{"key": "CKVJDCQ47JOGJZTZK53P", "name": "dev", "user": "87875d3ab8bfd4d505b67fff46a1fcb9"}', '127.0.0.1', '00059fdb-6ffc-1941-a43b-d554aca191c0', NULL, ''),
	(4007443698034531124, 13, '00059fdb-700b-5b81-a43b-d5548c63a960', 'delete', 'deleted', '{"key": "CKVJDCQ47JOGJZTZK53P", "name": "dev", "user": "87875d3ab8bfd4d505b67fff46a1fcb9"}', '127.0.0.1', '00059fdb-700b-5b81-a43b-d5548c63a95f', NULL, ''),
	(0, 0, '00066351-1062-9e3d-a43b-d554a917bdaa', 'remove-user', '', '{"name": "command line"}', '', NULL, NULL, 'dev <dev@example.com>'),
	(7711696682360770593, 0, '00059fdb-701a-9dc1-a43b-d554043cbc9a', 'create-bucket', '', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', NULL, NULL, 'stand-in'),
	(7711696682360770593, 0, '00059fdb-7029-e001-a43b-d5541d6e1459', 'set-versioning', '', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(7711696682360770593, 16, '00059fdb-7039-2241-a43b-d554555ab909', 'create', 'file', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdb-7039-2241-a43b-d554555ab908', NULL, ''),
	(7711696682360770593, 16, '00059fdb-7048-6481-a43b-d5540487f22b', 'delete', 'file', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdb-7048-6481-a43b-d5540487f22a', NULL, ''),
	(0, 0, '00059fde-d99c-2b9b-a43b-d5548546b6d9', 'resume-worker', '', '{"name": "command line"}', '', NULL, NULL, 'scrub'),
	(7711696682360770593, 5, '00059fdb-7057-a6c1-a43b-d554c3fc7f51', 'create', 'file', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdb-7057-a6c1-a43b-d554c3fc7f50', NULL, ''),
	(7711696682360770593, 0, '00059fdd-1d7e-eec3-a43b-d554654e1469', 'reap', '', '{"name": "reaper"}', '', NULL, NULL, '1 extraneous markers'),
	(7711696682360770593, 5, '00059fdd-1d8e-3101-a43b-d5542a97fdac', 'purge', 'file', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdb-7057-a6c1-a43b-d554c3fc7f50', '00059fdb-7057-a6c1-a43b-d554c3fc7f50', ''),
	(8619377581972050596, 0, '00059fdd-1d9d-7341-a43b-d55401f4f81b', 'create-bucket', '', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', NULL, NULL, 'assembled'),
	(8619377581972050596, 0, '00059fdd-1dac-b581-a43b-d554845c8a98', 'set-versioning', '', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(8619377581972050596, 40, '00059fdd-1dbb-f7c1-a43b-d554a3a9f005', 'create', 'head', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-1dbb-f7c1-a43b-d554a3a9f004', NULL, ''),
	(8619377581972050596, 1048676, '00059fdd-1dcb-3a01-a43b-d55440266c18', 'create', 'block', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-1dcb-3a01-a43b-d55440266c17', NULL, ''),
	(8619377581972050596, 4097, '00059fdd-1dda-7c41-a43b-d554755386d3', 'create', 'copy', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-1dda-7c41-a43b-d554755386d2', NULL, 'copied from content/in-file'),
	(8619377581972050596, 5243380, '00059fdd-1de9-be81-a43b-d554363b760c', 'create', 'large', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-1de9-be81-a43b-d554363b760b', NULL, 'composed of 5 sources'),
	(8619377581972050596, 5243460, '00059fdd-1df9-00c1-a43b-d554a6dcc810', 'create', 'nested', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-1df9-00c1-a43b-d554a6dcc80f', NULL, 'composed of 3 sources'),
	(8619377581972050596, 4, '00059fdd-1e08-4301-a43b-d5542693d769', 'create', 'log', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-1e08-4301-a43b-d5542693d768', NULL, ''),
	(8619377581972050596, 8, '00059fdd-1e17-8541-a43b-d554547f6539', 'overwrite', 'log', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-1e17-8541-a43b-d554547f6538', NULL, ''),
	(8619377581972050596, 14, '00059fdd-1e26-c781-a43b-d554685eaddc', 'overwrite', 'log', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-1e26-c781-a43b-d554685eaddb', NULL, ''),
	(8619377581972050596, 21, '00059fdd-1e36-09c1-a43b-d554efb8f310', 'overwrite', 'log', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-1e36-09c1-a43b-d554efb8f30f', NULL, ''),
	(8619377581972050596, 21, '00059fdd-1e45-4c01-a43b-d55477e69592', 'purge', 'log', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-1e36-09c1-a43b-d554efb8f30f', '00059fdd-1e36-09c1-a43b-d554efb8f30f', ''),
	(8619377581972050596, 4097, '00059fdd-1e54-8e41-a43b-d5546b2d8333', 'create', 'part-of-released', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-1e54-8e41-a43b-d5546b2d8332', NULL, ''),
	(8619377581972050596, 4137, '00059fdd-1e63-d081-a43b-d55432434e07', 'create', 'released', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-1e63-d081-a43b-d55432434e06', NULL, 'composed of 2 sources'),
	(8619377581972050596, 4137, '00059fdd-1e73-12c1-a43b-d554fdad83ac', 'purge', 'released', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-1e63-d081-a43b-d55432434e06', '00059fdd-1e63-d081-a43b-d55432434e06', ''),
	(8619377581972050596, 5242980, '00059fdd-1eb0-1bc1-a43b-d5543bc1d0eb', 'create', 'multipart', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-1eb0-1bc1-a43b-d5543bc1d0ea', NULL, 'multipart upload'),
	(4671225980402079481, 0, '00059fdd-1eed-24c1-a43b-d5547aed639b', 'create-bucket', '', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', NULL, NULL, 'settings'),
	(4671225980402079481, 0, '00059fdd-1efc-6701-a43b-d5544d99c737', 'set-versioning', '', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(4671225980402079481, 0, '00059fdd-1f0b-a941-a43b-d5540a7ecec5', 'set-expiry', '', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', NULL, NULL, 'rules: filtered, dated, leftovers, switched off'),
	(4671225980402079481, 0, '00059fdd-1f1a-eb81-a43b-d5545ff0dba4', 'set-cors', '', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', NULL, NULL, ''),
	(4671225980402079481, 0, '00059fdd-1f2a-2dc1-a43b-d55418539a75', 'set-bucket-tags', '', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', NULL, NULL, ''),
	(4671225980402079481, 11, '00059fdd-1f39-7001-a43b-d554c368221f', 'create', 'dated/report', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-1f39-7001-a43b-d554c368221e', NULL, ''),
	(4671225980402079481, 12, '00059fdd-1f48-b241-a43b-d55421a4aa7f', 'create', 'retagged', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-1f48-b241-a43b-d55421a4aa7e', NULL, ''),
	(4671225980402079481, 0, '00059fdd-1f57-f481-a43b-d5542e4c0379', 'set-tags', 'retagged', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-1f48-b241-a43b-d55421a4aa7e', NULL, ''),
	(5234490343929140723, 0, '00059fdd-1f67-36c1-a43b-d55475c84bdd', 'create-bucket', '', '{"key": "CKXFQHF7JB4QAEP5BHW7", "name": "ben", "user": "184f47cfd7871f2e5fda2b6dc5096459"}', '127.0.0.1', NULL, NULL, 'limited'),
	(5234490343929140723, 5, '00059fdd-1f76-7901-a43b-d554ddefad96', 'create', 'first', '{"key": "CKXFQHF7JB4QAEP5BHW7", "name": "ben", "user": "184f47cfd7871f2e5fda2b6dc5096459"}', '127.0.0.1', '00059fdd-1f76-7901-a43b-d554ddefad95', NULL, ''),
	(5234490343929140723, 0, '00059fdd-1f76-7902-a43b-d5540fe7beeb', 'set-quota', '', '{"name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '', NULL, NULL, '10 bytes, 2 objects (0 is no limit)'),
	(4160710575687989442, 0, '00059fdd-1f85-bb41-a43b-d55449f616dc', 'create-bucket', '', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', NULL, NULL, 'guarded'),
	(4160710575687989442, 0, '00059fdd-1f94-fd81-a43b-d554141cb5ff', 'set-versioning', '', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(4160710575687989442, 21, '00059fdd-1fa4-3fc1-a43b-d5546a199f08', 'create', 'kept', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-1fa4-3fc1-a43b-d5546a199f07', NULL, ''),
	(4160710575687989442, 0, '00059fdd-1fa4-3fc3-a43b-d55480d7d214', 'set-mfa-delete', '', '{"name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '', NULL, NULL, 'true, versioning enabled'),
	(8297784796251838159, 0, '00059fdd-1fb3-8201-a43b-d554aa51f7ac', 'create-bucket', '', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', NULL, NULL, 'deleted-bucket'),
	(8297784796251838159, 8, '00059fdd-1fc2-c441-a43b-d554481239d5', 'create', 'file', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-1fc2-c441-a43b-d554481239d4', NULL, ''),
	(8297784796251838159, 8, '00059fdd-1fd2-0681-a43b-d55480479622', 'purge', 'file', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-1fc2-c441-a43b-d554481239d4', '00059fdd-1fc2-c441-a43b-d554481239d4', ''),
	(8297784796251838159, 0, '00059fdd-1fe1-48c1-a43b-d55419ce6520', 'delete-bucket', '', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', NULL, NULL, 'deleted-bucket'),
	(2695082823539196440, 0, '00059fdd-1ff0-8b01-a43b-d554fd241fa7', 'create-bucket', '', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', NULL, NULL, 'granted'),
	(2695082823539196440, 0, '00059fdd-1fff-cd41-a43b-d554d431c5ae', 'set-versioning', '', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(2695082823539196440, 29, '00059fdd-200f-0f81-a43b-d55440cee2c3', 'create', 'private', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-200f-0f81-a43b-d55440cee2c2', NULL, ''),
	(2695082823539196440, 0, '00059fdd-200f-0f83-a43b-d55421945347', 'set-bucket-acl', '', '{"name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '', NULL, NULL, 'granted READ with files to group:740b64170ba9cb0d40c204f8eae07e19; granted WRITE to group:740b64170ba9cb0d40c204f8eae07e19; granted READ to domain:example.com; granted READ_ACP to signed-in; granted WRITE_ACP to user:ae190ee16501b0c8ec635ffd27be1449'),
	(2695082823539196440, 10, '00059fdd-201e-51c1-a43b-d55455ed67ff', 'create', 'public', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-201e-51c1-a43b-d55455ed67fe', NULL, ''),
	(2695082823539196440, 17, '00059fdd-202d-9401-a43b-d554178748fe', 'create', 'regranted', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-202d-9401-a43b-d554178748fd', NULL, ''),
	(2695082823539196440, 0, '00059fdd-203c-d641-a43b-d5544947330f', 'set-acl', 'regranted', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-202d-9401-a43b-d554178748fd', NULL, 'granted FULL_CONTROL to user:0a476eb96b0bb7e74528541bf59e6662'),
	(2695082823539196440, 12, '00059fdd-204c-1881-a43b-d554e9da5c63', 'create', 'by-an-editor', '{"key": "CKXFQHF7JB4QAEP5BHW7", "name": "ben", "user": "184f47cfd7871f2e5fda2b6dc5096459"}', '127.0.0.1', '00059fdd-204c-1881-a43b-d554e9da5c62', NULL, ''),
	(2695082823539196440, 0, '00059fdd-204c-1883-a43b-d554cb625327', 'share', 'private', '{"name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '', '00059fdd-200f-0f81-a43b-d55440cee2c2', NULL, 'until 2021-03-03T11:02:42Z'),
	(5355916793984403794, 0, '00059fdd-204c-1884-a43b-d5541fd99a86', 'share', 'in-row', '{"name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '', '00059fdb-69c9-2f41-a43b-d554794316f1', NULL, 'until 2021-03-03T11:02:42Z'),
	(5537093990651410911, 0, '00059fdd-205b-5ac1-a43b-d5545f4710e2', 'create-bucket', '', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', NULL, NULL, 'markers'),
	(5537093990651410911, 0, '00059fdd-206a-9d01-a43b-d554be15198e', 'set-versioning', '', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(5537093990651410911, 0, '00059fdd-206a-9d02-a43b-d554841affa6', 'set-reaping', '', '{"name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '', NULL, NULL, 'in band false, background true, minimum age 876000h0m0s, keep 1'),
	(5537093990651410911, 19, '00059fdd-2079-df41-a43b-d554c470294f', 'create', 'stacked', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-2079-df41-a43b-d554c470294e', NULL, ''),
	(5537093990651410911, 19, '00059fdd-2089-2181-a43b-d554ffa4cda3', 'delete', 'stacked', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-2089-2181-a43b-d554ffa4cda2', NULL, ''),
	(5537093990651410911, 0, '00059fdd-2098-63c1-a43b-d554271dbfb2', 'mark', 'never-written', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-2098-63c1-a43b-d554271dbfb1', NULL, ''),
	(5537093990651410911, 0, '00059fdd-20a7-a601-a43b-d55463e765ad', 'mark', 'stacked', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-20a7-a601-a43b-d55463e765ac', NULL, ''),
	(5537093990651410911, 0, '00059fdd-20b6-e841-a43b-d55421ab91eb', 'mark', 'never-written', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-20b6-e841-a43b-d55421ab91ea', NULL, ''),
	(5537093990651410911, 0, '00059fdd-20c6-2a81-a43b-d554ddf472c6', 'mark', 'stacked', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-20c6-2a81-a43b-d554ddf472c5', NULL, ''),
	(5537093990651410911, 0, '00059fdd-20d5-6cc1-a43b-d55476f65590', 'mark', 'never-written', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-20d5-6cc1-a43b-d55476f6558f', NULL, ''),
	(2492954429153218289, 0, '00059fdd-20e4-af01-a43b-d554c991d6fd', 'create-bucket', '', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', NULL, NULL, 'jobs'),
	(2492954429153218289, 0, '00059fdd-20f3-f141-a43b-d554c6724590', 'set-versioning', '', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(8768240725973869517, 0, '00059fdd-2103-3381-a43b-d55486970f8d', 'create-bucket', '', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', NULL, NULL, 'archive'),
	(8768240725973869517, 0, '00059fdd-2112-75c1-a43b-d554b40d0b8b', 'set-versioning', '', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(8768240725973869517, 10, '00059fdd-2121-b801-a43b-d55427e5c373', 'create', 'copied/1', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-2121-b801-a43b-d55427e5c372', NULL, ''),
	(2492954429153218289, 9, '00059fdd-2130-fa41-a43b-d554921068d0', 'create', 'deleted/1', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-2130-fa41-a43b-d554921068cf', NULL, ''),
	(2492954429153218289, 9, '00059fdd-2140-3c81-a43b-d55477670b6f', 'create', 'deleted/2', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-2140-3c81-a43b-d55477670b6e', NULL, ''),
	(2492954429153218289, 9, '00059fdd-214f-7ec1-a43b-d5549ee9ece2', 'create', 'deleted/3', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-214f-7ec1-a43b-d5549ee9ece1', NULL, ''),
	(2492954429153218289, 0, '00059fdd-216e-0346-a43b-d554594e2d02', 'start-job', '', '{"name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '', NULL, NULL, 'delete-bc4peeqedxcxjgjy'),
	(2492954429153218289, 9, '00059fdd-216e-0347-a43b-d554cb981955', 'delete', 'deleted/1', '{"job": "delete-bc4peeqedxcxjgjy", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '', '00059fdd-216e-0347-a43b-d554cb981954', NULL, ''),
	(2492954429153218289, 9, '00059fdd-216e-0348-a43b-d554cb981956', 'delete', 'deleted/2', '{"job": "delete-bc4peeqedxcxjgjy", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '', '00059fdd-216e-0348-a43b-d554b9dd5494', NULL, ''),
	(2492954429153218289, 9, '00059fdd-216e-034a-a43b-d55462b24acc', 'delete', 'deleted/3', '{"job": "delete-bc4peeqedxcxjgjy", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '', '00059fdd-216e-034a-a43b-d55462b24acb', NULL, ''),
	(2492954429153218289, 0, '00059fdd-255d-17c6-a43b-d5549c2bdcee', 'start-job', '', '{"name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '', NULL, NULL, 'undo-a6clyrw5dkfc7doh'),
	(2492954429153218289, 8, '00059fdd-255d-17c7-a43b-d55451c43df1', 'undelete', 'source/1', '{"job": "undo-a6clyrw5dkfc7doh", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '', '00059fdd-2520-0ec1-a43b-d554c1605bad', NULL, ''),
	(2492954429153218289, 8, '00059fdd-255d-17c8-a43b-d55451c43df2', 'delete', 'moved/1', '{"job": "undo-a6clyrw5dkfc7doh", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '', '00059fdd-255d-17c8-a43b-d5547c115213', NULL, ''),
	(2492954429153218289, 8, '00059fdd-255d-17c9-a43b-d55451c43df3', 'undelete', 'source/2', '{"job": "undo-a6clyrw5dkfc7doh", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '', '00059fdd-252f-5101-a43b-d554d82a3c87', NULL, ''),
	(2492954429153218289, 8, '00059fdd-255d-17ca-a43b-d55451c43df4', 'delete', 'moved/2', '{"job": "undo-a6clyrw5dkfc7doh", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '', '00059fdd-255d-17ca-a43b-d554922c9290', NULL, ''),
	(2492954429153218289, 8, '00059fdd-256c-5a01-a43b-d554a357ba12', 'create', 'rolled/1', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-256c-5a01-a43b-d554a357ba11', NULL, ''),
	(2492954429153218289, 8, '00059fdd-257b-9c41-a43b-d55407eba970', 'create', 'rolled/2', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-257b-9c41-a43b-d55407eba96f', NULL, ''),
	(2492954429153218289, 0, '00059fdd-2510-cc86-a43b-d55414bff221', 'start-job', '', '{"name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '', NULL, NULL, 'undelete-n7jgrmk25g4pndjj'),
	(2492954429153218289, 9, '00059fdd-2510-cc87-a43b-d554a1c8b2c7', 'undelete', 'deleted/1', '{"job": "undelete-n7jgrmk25g4pndjj", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '', '00059fdd-2130-fa41-a43b-d554921068cf', NULL, ''),
	(2492954429153218289, 9, '00059fdd-2510-cc88-a43b-d554a1c8b2c8', 'undelete', 'deleted/2', '{"job": "undelete-n7jgrmk25g4pndjj", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '', '00059fdd-2140-3c81-a43b-d55477670b6e', NULL, ''),
	(2492954429153218289, 9, '00059fdd-2510-cc8a-a43b-d554730e8a41', 'undelete', 'deleted/3', '{"job": "undelete-n7jgrmk25g4pndjj", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '', '00059fdd-214f-7ec1-a43b-d5549ee9ece1', NULL, ''),
	(2492954429153218289, 8, '00059fdd-2520-0ec1-a43b-d554c1605bae', 'create', 'source/1', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-2520-0ec1-a43b-d554c1605bad', NULL, ''),
	(2492954429153218289, 8, '00059fdd-252f-5101-a43b-d554d82a3c88', 'create', 'source/2', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-252f-5101-a43b-d554d82a3c87', NULL, ''),
	(2492954429153218289, 0, '00059fdd-253e-9345-a43b-d5546ed1e4cd', 'start-job', '', '{"name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '', NULL, NULL, 'copy-5fh7rnob4iicz5qf'),
	(8768240725973869517, 8, '00059fdd-253e-9346-a43b-d55486d74abc', 'overwrite', 'copied/1', '{"job": "copy-5fh7rnob4iicz5qf", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '', '00059fdd-253e-9346-a43b-d55486d74abb', NULL, 'copied from jobs/source/1'),
	(2492954429153218289, 0, '00059fdd-254d-d586-a43b-d5541835dee6', 'start-job', '', '{"name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '', NULL, NULL, 'move-feqqezsmgvddzbxx'),
	(2492954429153218289, 8, '00059fdd-254d-d587-a43b-d554c353f87e', 'create', 'moved/1', '{"job": "move-feqqezsmgvddzbxx", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '', '00059fdd-254d-d587-a43b-d554c353f87d', NULL, 'copied from jobs/source/1'),
	(2492954429153218289, 8, '00059fdd-254d-d588-a43b-d554c353f87f', 'delete', 'source/1', '{"job": "move-feqqezsmgvddzbxx", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '', '00059fdd-254d-d588-a43b-d554265f319d', NULL, 'moved to jobs/moved/1'),
	(2492954429153218289, 8, '00059fdd-254d-d589-a43b-d554c353f880', 'create', 'moved/2', '{"job": "move-feqqezsmgvddzbxx", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '', '00059fdd-254d-d589-a43b-d554e6afc7ef', NULL, 'copied from jobs/source/2'),
	(2492954429153218289, 8, '00059fdd-254d-d58a-a43b-d554c353f881', 'delete', 'source/2', '{"job": "move-feqqezsmgvddzbxx", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '', '00059fdd-254d-d58a-a43b-d5543ab298d7', NULL, 'moved to jobs/moved/2'),
	(7552343677676679246, 22, '00059fde-d95f-22ad-a43b-d554941a49d8', 'create', 'withdrawn', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fde-d95f-22ad-a43b-d554941a49d7', NULL, ''),
	(4344437981031333448, 0, '00059fde-d9ab-6dc1-a43b-d554ecda9049', 'create-bucket', '', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', NULL, NULL, 'interrupted'),
	(4344437981031333448, 8, '00059fde-d9ba-b001-a43b-d554ba28ff64', 'create', 'doomed/1', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fde-d9ba-b001-a43b-d554ba28ff63', NULL, ''),
	(4344437981031333448, 8, '00059fde-d9c9-f241-a43b-d5540642ff03', 'create', 'doomed/2', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fde-d9c9-f241-a43b-d5540642ff02', NULL, ''),
	(4344437981031333448, 8, '00059fde-d9d9-3481-a43b-d55480c99679', 'create', 'doomed/3', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fde-d9d9-3481-a43b-d55480c99678', NULL, ''),
	(4344437981031333448, 0, '00059fde-d9e8-76c6-a43b-d554c04ef639', 'start-job', '', '{"name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '', NULL, NULL, 'delete-aoit76blrelthdx4'),
	(4344437981031333448, 8, '00059fde-d9e8-76c7-a43b-d55483e89ebc', 'delete', 'doomed/1', '{"job": "delete-aoit76blrelthdx4", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '', '00059fde-d9ba-b001-a43b-d554ba28ff63', '00059fde-d9ba-b001-a43b-d554ba28ff63', ''),
	(4344437981031333448, 8, '00059fde-d9e8-76c8-a43b-d55483e89ebd', 'delete', 'doomed/2', '{"job": "delete-aoit76blrelthdx4", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '', '00059fde-d9c9-f241-a43b-d5540642ff02', '00059fde-d9c9-f241-a43b-d5540642ff02', ''),
	(2492954429153218289, 8, '00059fdd-258a-de81-a43b-d554ce3b5ab5', 'create', 'rolled/3', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-258a-de81-a43b-d554ce3b5ab4', NULL, ''),
	(2492954429153218289, 6, '00059fdd-259a-20c1-a43b-d55480100fa7', 'create', 'rolled/5', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-259a-20c1-a43b-d55480100fa6', NULL, ''),
	(2492954429153218289, 7, '00059fdd-25b8-a541-a43b-d554f1ee5075', 'overwrite', 'rolled/1', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-25b8-a541-a43b-d554f1ee5074', NULL, ''),
	(2492954429153218289, 7, '00059fdd-25c7-e781-a43b-d5544c6b9208', 'overwrite', 'rolled/2', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-25c7-e781-a43b-d5544c6b9207', NULL, ''),
	(2492954429153218289, 7, '00059fdd-25d7-29c1-a43b-d5547486d0e5', 'overwrite', 'rolled/3', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-25d7-29c1-a43b-d5547486d0e4', NULL, ''),
	(2492954429153218289, 7, '00059fdd-25e6-6c01-a43b-d5546ed54d87', 'create', 'rolled/4', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-25e6-6c01-a43b-d5546ed54d86', NULL, ''),
	(2492954429153218289, 7, '00059fdd-25f5-ae41-a43b-d55497b7e421', 'overwrite', 'rolled/5', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-25f5-ae41-a43b-d55497b7e420', NULL, ''),
	(2492954429153218289, 6, '00059fdd-2604-f081-a43b-d554a9cc26e0', 'purge', 'rolled/5', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-259a-20c1-a43b-d55480100fa6', '00059fdd-259a-20c1-a43b-d55480100fa6', ''),
	(2492954429153218289, 0, '00059fdd-2614-32c8-a43b-d554aa1380c2', 'start-job', '', '{"name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '', NULL, NULL, 'rollback-inejk5ei2skhy5tf'),
	(2492954429153218289, 8, '00059fdd-2614-32c9-a43b-d5545565af20', 'overwrite', 'rolled/1', '{"job": "rollback-inejk5ei2skhy5tf", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '', '00059fdd-2614-32c9-a43b-d5545565af1f', NULL, 'copied from version 00059fdd256c5a01a43bd554a357ba11'),
	(2492954429153218289, 8, '00059fdd-2614-32ca-a43b-d5545565af21', 'overwrite', 'rolled/2', '{"job": "rollback-inejk5ei2skhy5tf", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '', '00059fdd-2614-32ca-a43b-d5548a407e68', NULL, 'copied from version 00059fdd257b9c41a43bd55407eba96f'),
	(2492954429153218289, 0, '00059fdd-2614-32cd-a43b-d55403f4961d', 'pause-job', '', '{"name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '', NULL, NULL, 'rollback-inejk5ei2skhy5tf'),
	(2492954429153218289, 11, '00059fdd-2623-7501-a43b-d554a3e51c3f', 'create', 'cancelled/1', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-2623-7501-a43b-d554a3e51c3e', NULL, ''),
	(2492954429153218289, 11, '00059fdd-2632-b741-a43b-d554ac3eb5cf', 'create', 'cancelled/2', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-2632-b741-a43b-d554ac3eb5ce', NULL, ''),
	(2492954429153218289, 11, '00059fdd-2641-f981-a43b-d554648b0363', 'create', 'cancelled/3', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-2641-f981-a43b-d554648b0362', NULL, ''),
	(2492954429153218289, 0, '00059fdd-2651-3bc6-a43b-d554598e9c24', 'start-job', '', '{"name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '', NULL, NULL, 'delete-oeafmeu4pphadcc7'),
	(2492954429153218289, 11, '00059fdd-2651-3bc7-a43b-d5542bc54c59', 'delete', 'cancelled/1', '{"job": "delete-oeafmeu4pphadcc7", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '', '00059fdd-2651-3bc7-a43b-d5542bc54c58', NULL, ''),
	(2492954429153218289, 11, '00059fdd-2651-3bc8-a43b-d5542bc54c5a', 'delete', 'cancelled/2', '{"job": "delete-oeafmeu4pphadcc7", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '', '00059fdd-2651-3bc8-a43b-d5541a7e8129', NULL, ''),
	(2492954429153218289, 0, '00059fdd-2651-3bcc-a43b-d5544709ea48', 'cancel-job', '', '{"name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '', NULL, NULL, 'delete-oeafmeu4pphadcc7'),
	(7057471871856160343, 0, '00059fdd-2660-7e01-a43b-d55414a32ef5', 'create-bucket', '', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', NULL, NULL, 'emptied'),
	(7057471871856160343, 0, '00059fdd-266f-c041-a43b-d5549928e12f', 'set-versioning', '', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(7057471871856160343, 8, '00059fdd-267f-0281-a43b-d554d84bc7f0', 'create', 'purged/1', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-267f-0281-a43b-d554d84bc7ef', NULL, ''),
	(7057471871856160343, 0, '00059fdd-268e-44c5-a43b-d554436206b6', 'start-job', '', '{"name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '', NULL, NULL, 'empty-xlagfkmwyph2qy5f'),
	(7057471871856160343, 8, '00059fdd-268e-44c6-a43b-d554b0d06f5d', 'purge', 'purged/1', '{"job": "empty-xlagfkmwyph2qy5f", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '', '00059fdd-267f-0281-a43b-d554d84bc7ef', '00059fdd-267f-0281-a43b-d554d84bc7ef', ''),
	(2766213624219414855, 0, '00059fdd-269d-8701-a43b-d554eeafe8e2', 'create-bucket', '', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', NULL, NULL, 'raided'),
	(2766213624219414855, 0, '00059fdd-26ac-c941-a43b-d55464669f5b', 'set-versioning', '', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(2766213624219414855, 8, '00059fdd-26bc-0b81-a43b-d554b6944ac5', 'create', 'photos/1', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-26bc-0b81-a43b-d554b6944ac4', NULL, ''),
	(2766213624219414855, 8, '00059fdd-26cb-4dc1-a43b-d554c88fa493', 'create', 'photos/2', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-26cb-4dc1-a43b-d554c88fa492', NULL, ''),
	(2766213624219414855, 8, '00059fdd-26da-9001-a43b-d5544cc69650', 'create', 'photos/3', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-26da-9001-a43b-d5544cc6964f', NULL, ''),
	(2766213624219414855, 8, '00059fdd-26e9-d241-a43b-d5547825714c', 'create', 'photos/4', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-26e9-d241-a43b-d5547825714b', NULL, ''),
	(2766213624219414855, 8, '00059fdd-26f9-1481-a43b-d554b7b73f91', 'create', 'photos/5', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-26f9-1481-a43b-d554b7b73f90', NULL, ''),
	(2766213624219414855, 8, '00059fdd-2708-56c1-a43b-d5545f64c557', 'create', 'photos/6', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-2708-56c1-a43b-d5545f64c556', NULL, ''),
	(2766213624219414855, 8, '00059fdd-2717-9901-a43b-d55480fb4158', 'create', 'photos/7', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-2717-9901-a43b-d55480fb4157', NULL, ''),
	(2766213624219414855, 8, '00059fdd-2726-db41-a43b-d554bedee4b6', 'create', 'photos/8', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-2726-db41-a43b-d554bedee4b5', NULL, ''),
	(2766213624219414855, 8, '00059fdd-2736-1d81-a43b-d55498518b2d', 'create', 'photos/9', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-2736-1d81-a43b-d55498518b2c', NULL, ''),
	(2766213624219414855, 9, '00059fdd-2745-5fc1-a43b-d554fd1e15db', 'create', 'photos/10', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-2745-5fc1-a43b-d554fd1e15da', NULL, ''),
	(2766213624219414855, 9, '00059fdd-2754-a201-a43b-d554b93d0bc6', 'create', 'photos/11', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-2754-a201-a43b-d554b93d0bc5', NULL, ''),
	(2766213624219414855, 9, '00059fdd-2763-e441-a43b-d5544ebc12dd', 'create', 'photos/12', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fdd-2763-e441-a43b-d5544ebc12dc', NULL, ''),
	(0, 0, '00059fde-d48b-2c42-a43b-d5541b8596ce', 'set-webhook', '', '{"name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '', NULL, NULL, 'http://hooks.invalid'),
	(2766213624219414855, 8, '00059fde-d49a-6e81-a43b-d554ff697b71', 'delete', 'photos/1', '{"key": "CKVOD6T6YJNVRQ76CX5T", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fde-d49a-6e81-a43b-d554ff697b70', NULL, ''),
	(2766213624219414855, 8, '00059fde-d4a9-b0c1-a43b-d5547a02bebb', 'delete', 'photos/2', '{"key": "CKVOD6T6YJNVRQ76CX5T", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fde-d4a9-b0c1-a43b-d5547a02beba', NULL, ''),
	(2766213624219414855, 8, '00059fde-d4b8-f301-a43b-d554eec1ee17', 'delete', 'photos/3', '{"key": "CKVOD6T6YJNVRQ76CX5T", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fde-d4b8-f301-a43b-d554eec1ee16', NULL, ''),
	(2766213624219414855, 8, '00059fde-d4c8-3541-a43b-d554ed4337b5', 'delete', 'photos/4', '{"key": "CKVOD6T6YJNVRQ76CX5T", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fde-d4c8-3541-a43b-d554ed4337b4', NULL, ''),
	(2766213624219414855, 8, '00059fde-d4d7-7781-a43b-d554965eec8a', 'delete', 'photos/5', '{"key": "CKVOD6T6YJNVRQ76CX5T", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fde-d4d7-7781-a43b-d554965eec89', NULL, ''),
	(2766213624219414855, 8, '00059fde-d4e6-b9c1-a43b-d5547b245bbb', 'delete', 'photos/6', '{"key": "CKVOD6T6YJNVRQ76CX5T", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fde-d4e6-b9c1-a43b-d5547b245bba', NULL, ''),
	(2766213624219414855, 8, '00059fde-d4f5-fc01-a43b-d5543134b82a', 'delete', 'photos/7', '{"key": "CKVOD6T6YJNVRQ76CX5T", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fde-d4f5-fc01-a43b-d5543134b829', NULL, ''),
	(2766213624219414855, 8, '00059fde-d505-3e41-a43b-d554b01ec229', 'delete', 'photos/8', '{"key": "CKVOD6T6YJNVRQ76CX5T", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fde-d505-3e41-a43b-d554b01ec228', NULL, ''),
	(2766213624219414855, 8, '00059fde-d514-8081-a43b-d55440649cc2', 'delete', 'photos/9', '{"key": "CKVOD6T6YJNVRQ76CX5T", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fde-d514-8081-a43b-d55440649cc1', NULL, ''),
	(2766213624219414855, 9, '00059fde-d523-c2c1-a43b-d554d72eb2e2', 'delete', 'photos/10', '{"key": "CKVOD6T6YJNVRQ76CX5T", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fde-d523-c2c1-a43b-d554d72eb2e1', NULL, ''),
	(2766213624219414855, 9, '00059fde-d533-0501-a43b-d554b275fe36', 'delete', 'photos/11', '{"key": "CKVOD6T6YJNVRQ76CX5T", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fde-d533-0501-a43b-d554b275fe35', NULL, ''),
	(2766213624219414855, 9, '00059fde-d542-4741-a43b-d55425a7c1d1', 'delete', 'photos/12', '{"key": "CKVOD6T6YJNVRQ76CX5T", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fde-d542-4741-a43b-d55425a7c1d0', NULL, ''),
	(3680410051034428548, 0, '00059fde-d8d5-ce49-a43b-d554f5149bb6', 'create-bucket', '', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', NULL, NULL, 'promoted'),
	(3680410051034428548, 0, '00059fde-d8d5-ce4a-a43b-d554a21e4765', 'attach-secondary', '', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', NULL, NULL, 'mirror.invalid'),
	(3680410051034428548, 0, '00059fde-d8d5-ce53-a43b-d554d27ea6a1', 'replicate', '', '{"name": "replication"}', '', NULL, NULL, '1 changes from another site'),
	(3680410051034428548, 0, '00059fde-d8d5-ce5f-a43b-d554aceb09b0', 'promote', '', '{"name": "command line"}', '', NULL, NULL, 'epoch 2'),
	(1583393923946145934, 0, '00059fde-d8d5-ce6b-a43b-d5546230cfdf', 'create-bucket', '', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', NULL, NULL, 'secondary'),
	(1583393923946145934, 0, '00059fde-d8d5-ce6c-a43b-d554e58e5216', 'attach-secondary', '', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', NULL, NULL, 'mirror.invalid'),
	(1583393923946145934, 0, '00059fde-d8d5-ce76-a43b-d554b16b1a82', 'replicate', '', '{"name": "replication"}', '', NULL, NULL, '1 changes from another site'),
	(0, 0, '00059fde-d8d5-ceb3-a43b-d554e0f4c7dd', 'pause-worker', '', '{"name": "command line"}', '', NULL, NULL, 'repairs'),
	(5339299241469291912, 0, '00059fde-d8e5-1081-a43b-d55428544216', 'create-bucket', '', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', NULL, NULL, 'mirrored'),
	(5339299241469291912, 0, '00059fde-d8f4-52c1-a43b-d55468ff2b14', 'set-versioning', '', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(3430097534384049056, 0, '00059fde-d903-9501-a43b-d55482a266c5', 'create-bucket', '', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', NULL, NULL, 'exported'),
	(3430097534384049056, 0, '00059fde-d912-d741-a43b-d554cd35bdcd', 'set-versioning', '', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(5339299241469291912, 23, '00059fde-d922-1981-a43b-d554477273f5', 'create', 'purged', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fde-d922-1981-a43b-d554477273f4', NULL, ''),
	(3430097534384049056, 22, '00059fde-d931-5bc1-a43b-d55447bda961', 'create', 'withdrawn', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fde-d931-5bc1-a43b-d55447bda960', NULL, ''),
	(4476705711001156564, 0, '00059fde-d940-9e01-a43b-d5545ed003aa', 'create-bucket', '', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', NULL, NULL, 'synchronous'),
	(4476705711001156564, 0, '00059fde-d94f-e041-a43b-d5540abcace9', 'set-versioning', '', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(7552343677676679246, 0, '00059fde-d95f-2281-a43b-d554e93fcef1', 'create-bucket', '', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', NULL, NULL, 'export-target'),
	(5339299241469291912, 0, '00059fde-d95f-2285-a43b-d5548a91111d', 'add-link', '', '{"name": "command line"}', '', NULL, NULL, 'away, to mirrored at http://mirror.invalid'),
	(4476705711001156564, 0, '00059fde-d95f-2299-a43b-d5542734ff14', 'add-link', '', '{"name": "command line"}', '', NULL, NULL, 'away, to synchronous at http://mirror.invalid'),
	(7552343677676679246, 0, '00059fde-d95f-22a6-a43b-d5547595f6a5', 'create', '.cairn-trial-X4CTZJ4IXM4JUQENS676IIOM4N', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fde-d95f-22a6-a43b-d5547595f6a4', NULL, ''),
	(7552343677676679246, 0, '00059fde-d95f-22a7-a43b-d55471b8dacb', 'delete', '.cairn-trial-X4CTZJ4IXM4JUQENS676IIOM4N', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fde-d95f-22a6-a43b-d5547595f6a4', '00059fde-d95f-22a6-a43b-d5547595f6a4', ''),
	(3430097534384049056, 0, '00059fde-d95f-22a8-a43b-d554589e5488', 'add-link', '', '{"name": "command line"}', '', NULL, NULL, 'away, to export-target at http://site.invalid'),
	(5339299241469291912, 23, '00059fde-d96e-64c1-a43b-d5544990e34e', 'purge', 'purged', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fde-d922-1981-a43b-d554477273f4', '00059fde-d922-1981-a43b-d554477273f4', ''),
	(5339299241469291912, 18, '00059fde-d97d-a701-a43b-d554bb67265b', 'create', 'unsent', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fde-d97d-a701-a43b-d554bb67265a', NULL, ''),
	(3430097534384049056, 22, '00059fde-d98c-e941-a43b-d554e6b45de3', 'delete', 'withdrawn', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fde-d98c-e941-a43b-d554e6b45de2', NULL, ''),
	(3430097534384049056, 18, '00059fde-d99c-2b81-a43b-d55412f550da', 'create', 'unsent', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '127.0.0.1', '00059fde-d99c-2b81-a43b-d55412f550d9', NULL, '');
INSERT INTO public.activity_minutes VALUES
	(5355916793984403794, '2020-03-02 09:00:00+00', 1, '00059fdb-69e7-b3c1-a43b-d55491f65d4e', '00059fdb-69e7-b3c1-a43b-d55491f65d4e', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'overwrite', 'in-file', 'in-file'),
	(5355916793984403794, '2020-03-02 09:00:00+00', 19, '00059fdb-69b9-ed01-a43b-d5540cf7b5eb', '00059fdb-6aeb-1a01-a43b-d554d1ac9f46', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'create', 'a/../b', '日本語/مرحبا.txt'),
	(5765126568541102457, '2020-03-02 09:00:00+00', 4, '00059fdb-6b18-e0c1-a43b-d554c179fc81', '00059fdb-6ba2-3501-a43b-d554ef8b2680', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'set-versioning', '', ''),
	(5355916793984403794, '2020-03-02 09:00:00+00', 1, '00059fdb-69aa-aac1-a43b-d5546b60e791', '00059fdb-69aa-aac1-a43b-d5546b60e791', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'create-bucket', '', ''),
	(4007443698034531124, '2020-03-02 09:00:00+00', 2, '00059fdb-6c0d-04c1-a43b-d5547b51072d', '00059fdb-6c1c-4701-a43b-d55474441ff1', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'create', 'purged', 'undeleted'),
	(1964763687483009993, '2020-03-02 09:00:00+00', 1, '00059fdb-699b-6881-a43b-d554d8a3f8ed', '00059fdb-699b-6881-a43b-d554d8a3f8ed', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'create', 'in-s3', 'in-s3'),
	(4007443698034531124, '2020-03-02 09:00:00+00', 1, '00059fdb-6bdf-3e01-a43b-d55421b621f8', '00059fdb-6bdf-3e01-a43b-d55421b621f8', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'create-bucket', '', ''),
	(4007443698034531124, '2020-03-02 09:00:00+00', 1, '00059fdb-6c2b-8941-a43b-d5549d304d8c', '00059fdb-6c2b-8941-a43b-d5549d304d8c', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'delete', 'undeleted', 'undeleted'),
	(5765126568541102457, '2020-03-02 09:00:00+00', 5, '00059fdb-6b28-2301-a43b-d5546a100042', '00059fdb-6bc0-b981-a43b-d55434a2ce77', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'overwrite', 'null-between', 'null-last'),
	(1964763687483009993, '2020-03-02 09:00:00+00', 1, '00059fdb-698c-2641-a43b-d554ab15aff2', '00059fdb-698c-2641-a43b-d554ab15aff2', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'create-bucket', '', ''),
	(5765126568541102457, '2020-03-02 09:00:00+00', 1, '00059fdb-6bcf-fbc1-a43b-d554d5d38425', '00059fdb-6bcf-fbc1-a43b-d554d5d38425', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'delete', 'null-marker', 'null-marker'),
	(4007443698034531124, '2020-03-02 09:00:00+00', 1, '00059fdb-6bee-8041-a43b-d554c519255a', '00059fdb-6bee-8041-a43b-d554c519255a', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'set-versioning', '', ''),
	(5355916793984403794, '2020-03-02 09:00:00+00', 1, '00059fdb-6a15-7a81-a43b-d554c624b8bc', '00059fdb-6a15-7a81-a43b-d554c624b8bc', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'delete', 'gone', 'gone'),
	(4007443698034531124, '2020-03-02 09:00:00+00', 1, '00059fdb-6bfd-c281-a43b-d5545236b9cd', '00059fdb-6bfd-c281-a43b-d5545236b9cd', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'set-bucket-acl', '', ''),
	(5765126568541102457, '2020-03-02 09:00:00+00', 1, '00059fdb-6afa-5c41-a43b-d5543c3b356f', '00059fdb-6afa-5c41-a43b-d5543c3b356f', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'create-bucket', '', ''),
	(5765126568541102457, '2020-03-02 09:00:00+00', 4, '00059fdb-6b09-9e81-a43b-d5544beae199', '00059fdb-6b55-e9c1-a43b-d5541074be0f', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'create', 'null-between', 'null-marker'),
	(7711696682360770593, '2020-03-02 09:01:00+00', 2, '00059fdb-7039-2241-a43b-d554555ab909', '00059fdb-7057-a6c1-a43b-d554c3fc7f51', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'create', 'file', 'file'),
	(4007443698034531124, '2020-03-02 09:01:00+00', 1, '00059fdb-700b-5b81-a43b-d5548c63a960', '00059fdb-700b-5b81-a43b-d5548c63a960', false, '{"key": "CKVJDCQ47JOGJZTZK53P", "name": "dev", "user": "87875d3ab8bfd4d505b67fff46a1fcb9"}', 'delete', 'deleted', 'deleted'),
	(7711696682360770593, '2020-03-02 09:01:00+00', 1, '00059fdb-7048-6481-a43b-d5540487f22b', '00059fdb-7048-6481-a43b-d5540487f22b', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'delete', 'file', 'file'),
	(7711696682360770593, '2020-03-02 09:01:00+00', 1, '00059fdb-701a-9dc1-a43b-d554043cbc9a', '00059fdb-701a-9dc1-a43b-d554043cbc9a', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'create-bucket', '', ''),
	(4007443698034531124, '2020-03-02 09:01:00+00', 1, '00059fdb-6ffc-1941-a43b-d554aca191c1', '00059fdb-6ffc-1941-a43b-d554aca191c1', false, '{"key": "CKVJDCQ47JOGJZTZK53P", "name": "dev", "user": "87875d3ab8bfd4d505b67fff46a1fcb9"}', 'create', 'deleted', 'deleted'),
	(4007443698034531124, '2020-03-02 09:01:00+00', 1, '00059fdb-6fec-d701-a43b-d554363dd026', '00059fdb-6fec-d701-a43b-d554363dd026', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'purge', 'purged', 'purged'),
	(7711696682360770593, '2020-03-02 09:01:00+00', 1, '00059fdb-7029-e001-a43b-d5541d6e1459', '00059fdb-7029-e001-a43b-d5541d6e1459', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'set-versioning', '', ''),
	(4007443698034531124, '2020-03-02 09:01:00+00', 1, '00059fdb-6fdd-94c1-a43b-d554be6daa8d', '00059fdb-6fdd-94c1-a43b-d554be6daa8d', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'overwrite', 'purged', 'purged'),
	(4007443698034531124, '2020-03-02 09:01:00+00', 1, '00059fdb-6fce-5281-a43b-d554ae45b8c8', '00059fdb-6fce-5281-a43b-d554ae45b8c8', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'undelete', 'undeleted', 'undeleted'),
	(8619377581972050596, '2020-03-02 11:01:00+00', 1, '00059fdd-1dbb-f7c1-a43b-d554a3a9f005', '00059fdd-1dbb-f7c1-a43b-d554a3a9f005', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'create', 'head', 'head'),
	(7711696682360770593, '2020-03-02 11:01:00+00', 1, '00059fdd-1d8e-3101-a43b-d5542a97fdac', '00059fdd-1d8e-3101-a43b-d5542a97fdac', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'purge', 'file', 'file'),
	(8619377581972050596, '2020-03-02 11:01:00+00', 1, '00059fdd-1dac-b581-a43b-d554845c8a98', '00059fdd-1dac-b581-a43b-d554845c8a98', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'set-versioning', '', ''),
	(8619377581972050596, '2020-03-02 11:01:00+00', 1, '00059fdd-1d9d-7341-a43b-d55401f4f81b', '00059fdd-1d9d-7341-a43b-d55401f4f81b', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'create-bucket', '', ''),
	(7711696682360770593, '2020-03-02 11:01:00+00', 1, '00059fdd-1d7e-eec3-a43b-d554654e1469', '00059fdd-1d7e-eec3-a43b-d554654e1469', true, '{"name": "reaper"}', 'reap', '', ''),
	(2695082823539196440, '2020-03-02 11:02:00+00', 3, '00059fdd-200f-0f81-a43b-d55440cee2c3', '00059fdd-202d-9401-a43b-d554178748fe', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'create', 'private', 'regranted'),
	(2695082823539196440, '2020-03-02 11:02:00+00', 1, '00059fdd-1fff-cd41-a43b-d554d431c5ae', '00059fdd-1fff-cd41-a43b-d554d431c5ae', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'set-versioning', '', ''),
	(2492954429153218289, '2020-03-02 11:02:00+00', 3, '00059fdd-2130-fa41-a43b-d554921068d0', '00059fdd-214f-7ec1-a43b-d5549ee9ece2', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'create', 'deleted/1', 'deleted/3'),
	(8619377581972050596, '2020-03-02 11:02:00+00', 8, '00059fdd-1dcb-3a01-a43b-d55440266c18', '00059fdd-1eb0-1bc1-a43b-d5543bc1d0eb', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'create', 'block', 'released'),
	(5355916793984403794, '2020-03-02 11:02:00+00', 1, '00059fdd-204c-1884-a43b-d5541fd99a86', '00059fdd-204c-1884-a43b-d5541fd99a86', false, '{"name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'share', 'in-row', 'in-row'),
	(2695082823539196440, '2020-03-02 11:02:00+00', 1, '00059fdd-204c-1883-a43b-d554cb625327', '00059fdd-204c-1883-a43b-d554cb625327', false, '{"name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'share', 'private', 'private'),
	(2695082823539196440, '2020-03-02 11:02:00+00', 1, '00059fdd-204c-1881-a43b-d554e9da5c63', '00059fdd-204c-1881-a43b-d554e9da5c63', false, '{"key": "CKXFQHF7JB4QAEP5BHW7", "name": "ben", "user": "184f47cfd7871f2e5fda2b6dc5096459"}', 'create', 'by-an-editor', 'by-an-editor'),
	(4671225980402079481, '2020-03-02 11:02:00+00', 1, '00059fdd-1efc-6701-a43b-d5544d99c737', '00059fdd-1efc-6701-a43b-d5544d99c737', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'set-versioning', '', ''),
	(5537093990651410911, '2020-03-02 11:02:00+00', 1, '00059fdd-2079-df41-a43b-d554c470294f', '00059fdd-2079-df41-a43b-d554c470294f', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'create', 'stacked', 'stacked'),
	(8768240725973869517, '2020-03-02 11:02:00+00', 1, '00059fdd-2112-75c1-a43b-d554b40d0b8b', '00059fdd-2112-75c1-a43b-d554b40d0b8b', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'set-versioning', '', ''),
	(5234490343929140723, '2020-03-02 11:02:00+00', 1, '00059fdd-1f76-7902-a43b-d5540fe7beeb', '00059fdd-1f76-7902-a43b-d5540fe7beeb', false, '{"name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'set-quota', '', ''),
	(4160710575687989442, '2020-03-02 11:02:00+00', 1, '00059fdd-1fa4-3fc3-a43b-d55480d7d214', '00059fdd-1fa4-3fc3-a43b-d55480d7d214', false, '{"name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'set-mfa-delete', '', ''),
	(4671225980402079481, '2020-03-02 11:02:00+00', 1, '00059fdd-1f57-f481-a43b-d5542e4c0379', '00059fdd-1f57-f481-a43b-d5542e4c0379', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'set-tags', 'retagged', 'retagged'),
	(4160710575687989442, '2020-03-02 11:02:00+00', 1, '00059fdd-1f94-fd81-a43b-d554141cb5ff', '00059fdd-1f94-fd81-a43b-d554141cb5ff', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'set-versioning', '', ''),
	(4671225980402079481, '2020-03-02 11:02:00+00', 1, '00059fdd-1eed-24c1-a43b-d5547aed639b', '00059fdd-1eed-24c1-a43b-d5547aed639b', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'create-bucket', '', ''),
	(5537093990651410911, '2020-03-02 11:02:00+00', 1, '00059fdd-2089-2181-a43b-d554ffa4cda3', '00059fdd-2089-2181-a43b-d554ffa4cda3', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'delete', 'stacked', 'stacked'),
	(2492954429153218289, '2020-03-02 11:02:00+00', 1, '00059fdd-20e4-af01-a43b-d554c991d6fd', '00059fdd-20e4-af01-a43b-d554c991d6fd', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'create-bucket', '', ''),
	(4160710575687989442, '2020-03-02 11:02:00+00', 1, '00059fdd-1fa4-3fc1-a43b-d5546a199f08', '00059fdd-1fa4-3fc1-a43b-d5546a199f08', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'create', 'kept', 'kept'),
	(2695082823539196440, '2020-03-02 11:02:00+00', 1, '00059fdd-200f-0f83-a43b-d55421945347', '00059fdd-200f-0f83-a43b-d55421945347', false, '{"name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'set-bucket-acl', '', ''),
	(8768240725973869517, '2020-03-02 11:02:00+00', 1, '00059fdd-2121-b801-a43b-d55427e5c373', '00059fdd-2121-b801-a43b-d55427e5c373', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'create', 'copied/1', 'copied/1'),
	(4671225980402079481, '2020-03-02 11:02:00+00', 1, '00059fdd-1f2a-2dc1-a43b-d55418539a75', '00059fdd-1f2a-2dc1-a43b-d55418539a75', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'set-bucket-tags', '', ''),
	(8768240725973869517, '2020-03-02 11:02:00+00', 1, '00059fdd-2103-3381-a43b-d55486970f8d', '00059fdd-2103-3381-a43b-d55486970f8d', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'create-bucket', '', ''),
	(5537093990651410911, '2020-03-02 11:02:00+00', 5, '00059fdd-2098-63c1-a43b-d554271dbfb2', '00059fdd-20d5-6cc1-a43b-d55476f65590', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'mark', 'never-written', 'stacked'),
	(4671225980402079481, '2020-03-02 11:02:00+00', 1, '00059fdd-1f0b-a941-a43b-d5540a7ecec5', '00059fdd-1f0b-a941-a43b-d5540a7ecec5', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'set-expiry', '', ''),
	(5537093990651410911, '2020-03-02 11:02:00+00', 1, '00059fdd-205b-5ac1-a43b-d5545f4710e2', '00059fdd-205b-5ac1-a43b-d5545f4710e2', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'create-bucket', '', ''),
	(4671225980402079481, '2020-03-02 11:02:00+00', 2, '00059fdd-1f39-7001-a43b-d554c368221f', '00059fdd-1f48-b241-a43b-d55421a4aa7f', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'create', 'dated/report', 'retagged'),
	(8619377581972050596, '2020-03-02 11:02:00+00', 3, '00059fdd-1e17-8541-a43b-d554547f6539', '00059fdd-1e36-09c1-a43b-d554efb8f310', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'overwrite', 'log', 'log'),
	(8619377581972050596, '2020-03-02 11:02:00+00', 2, '00059fdd-1e45-4c01-a43b-d55477e69592', '00059fdd-1e73-12c1-a43b-d554fdad83ac', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'purge', 'log', 'released'),
	(5537093990651410911, '2020-03-02 11:02:00+00', 1, '00059fdd-206a-9d02-a43b-d554841affa6', '00059fdd-206a-9d02-a43b-d554841affa6', false, '{"name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'set-reaping', '', ''),
	(5537093990651410911, '2020-03-02 11:02:00+00', 1, '00059fdd-206a-9d01-a43b-d554be15198e', '00059fdd-206a-9d01-a43b-d554be15198e', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'set-versioning', '', ''),
	(4671225980402079481, '2020-03-02 11:02:00+00', 1, '00059fdd-1f1a-eb81-a43b-d5545ff0dba4', '00059fdd-1f1a-eb81-a43b-d5545ff0dba4', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'set-cors', '', ''),
	(2492954429153218289, '2020-03-02 11:02:00+00', 1, '00059fdd-20f3-f141-a43b-d554c6724590', '00059fdd-20f3-f141-a43b-d554c6724590', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'set-versioning', '', ''),
	(5234490343929140723, '2020-03-02 11:02:00+00', 1, '00059fdd-1f76-7901-a43b-d554ddefad96', '00059fdd-1f76-7901-a43b-d554ddefad96', false, '{"key": "CKXFQHF7JB4QAEP5BHW7", "name": "ben", "user": "184f47cfd7871f2e5fda2b6dc5096459"}', 'create', 'first', 'first'),
	(5234490343929140723, '2020-03-02 11:02:00+00', 1, '00059fdd-1f67-36c1-a43b-d55475c84bdd', '00059fdd-1f67-36c1-a43b-d55475c84bdd', false, '{"key": "CKXFQHF7JB4QAEP5BHW7", "name": "ben", "user": "184f47cfd7871f2e5fda2b6dc5096459"}', 'create-bucket', '', ''),
	(4160710575687989442, '2020-03-02 11:02:00+00', 1, '00059fdd-1f85-bb41-a43b-d55449f616dc', '00059fdd-1f85-bb41-a43b-d55449f616dc', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'create-bucket', '', ''),
	(2695082823539196440, '2020-03-02 11:02:00+00', 1, '00059fdd-1ff0-8b01-a43b-d554fd241fa7', '00059fdd-1ff0-8b01-a43b-d554fd241fa7', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'create-bucket', '', ''),
	(2695082823539196440, '2020-03-02 11:02:00+00', 1, '00059fdd-203c-d641-a43b-d5544947330f', '00059fdd-203c-d641-a43b-d5544947330f', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'set-acl', 'regranted', 'regranted'),
	(2492954429153218289, '2020-03-02 11:03:00+00', 3, '00059fdd-216e-0347-a43b-d554cb981955', '00059fdd-216e-034a-a43b-d55462b24acc', false, '{"name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'delete', 'deleted/1', 'deleted/3'),
	(2492954429153218289, '2020-03-02 11:03:00+00', 1, '00059fdd-216e-0346-a43b-d554594e2d02', '00059fdd-216e-0346-a43b-d554594e2d02', false, '{"name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'start-job', '', ''),
	(2492954429153218289, '2020-03-02 11:04:00+00', 10, '00059fdd-2520-0ec1-a43b-d554c1605bae', '00059fdd-2641-f981-a43b-d554648b0363', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'create', 'cancelled/1', 'source/2'),
	(2492954429153218289, '2020-03-02 11:04:00+00', 1, '00059fdd-2614-32cd-a43b-d55403f4961d', '00059fdd-2614-32cd-a43b-d55403f4961d', false, '{"name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'pause-job', '', ''),
	(2492954429153218289, '2020-03-02 11:04:00+00', 2, '00059fdd-254d-d587-a43b-d554c353f87e', '00059fdd-254d-d589-a43b-d554c353f880', false, '{"name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'create', 'moved/1', 'moved/2'),
	(2492954429153218289, '2020-03-02 11:04:00+00', 1, '00059fdd-2651-3bcc-a43b-d5544709ea48', '00059fdd-2651-3bcc-a43b-d5544709ea48', false, '{"name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'cancel-job', '', ''),
	(7057471871856160343, '2020-03-02 11:04:00+00', 1, '00059fdd-268e-44c6-a43b-d554b0d06f5d', '00059fdd-268e-44c6-a43b-d554b0d06f5d', false, '{"name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'purge', 'purged/1', 'purged/1'),
	(2492954429153218289, '2020-03-02 11:04:00+00', 2, '00059fdd-2614-32c9-a43b-d5545565af20', '00059fdd-2614-32ca-a43b-d5545565af21', true, '{"name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'overwrite', 'rolled/1', 'rolled/2'),
	(2492954429153218289, '2020-03-02 11:04:00+00', 4, '00059fdd-254d-d588-a43b-d554c353f87f', '00059fdd-2651-3bc8-a43b-d5542bc54c5a', false, '{"name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'delete', 'cancelled/1', 'source/2'),
	(2766213624219414855, '2020-03-02 11:04:00+00', 12, '00059fdd-26bc-0b81-a43b-d554b6944ac5', '00059fdd-2763-e441-a43b-d5544ebc12dd', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'create', 'photos/1', 'photos/9'),
	(2766213624219414855, '2020-03-02 11:04:00+00', 1, '00059fdd-26ac-c941-a43b-d55464669f5b', '00059fdd-26ac-c941-a43b-d55464669f5b', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'set-versioning', '', ''),
	(2492954429153218289, '2020-03-02 11:04:00+00', 2, '00059fdd-255d-17c8-a43b-d55451c43df2', '00059fdd-255d-17ca-a43b-d55451c43df4', true, '{"name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'delete', 'moved/1', 'moved/2'),
	(2492954429153218289, '2020-03-02 11:04:00+00', 1, '00059fdd-2604-f081-a43b-d554a9cc26e0', '00059fdd-2604-f081-a43b-d554a9cc26e0', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'purge', 'rolled/5', 'rolled/5'),
	(2492954429153218289, '2020-03-02 11:04:00+00', 5, '00059fdd-2510-cc87-a43b-d554a1c8b2c7', '00059fdd-255d-17c9-a43b-d55451c43df3', true, '{"name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'undelete', 'deleted/1', 'source/2'),
	(7057471871856160343, '2020-03-02 11:04:00+00', 1, '00059fdd-266f-c041-a43b-d5549928e12f', '00059fdd-266f-c041-a43b-d5549928e12f', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'set-versioning', '', ''),
	(8768240725973869517, '2020-03-02 11:04:00+00', 1, '00059fdd-253e-9346-a43b-d55486d74abc', '00059fdd-253e-9346-a43b-d55486d74abc', false, '{"name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'overwrite', 'copied/1', 'copied/1'),
	(7057471871856160343, '2020-03-02 11:04:00+00', 1, '00059fdd-2660-7e01-a43b-d55414a32ef5', '00059fdd-2660-7e01-a43b-d55414a32ef5', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'create-bucket', '', ''),
	(2766213624219414855, '2020-03-02 11:04:00+00', 1, '00059fdd-269d-8701-a43b-d554eeafe8e2', '00059fdd-269d-8701-a43b-d554eeafe8e2', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'create-bucket', '', ''),
	(2492954429153218289, '2020-03-02 11:04:00+00', 4, '00059fdd-25b8-a541-a43b-d554f1ee5075', '00059fdd-25f5-ae41-a43b-d55497b7e421', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'overwrite', 'rolled/1', 'rolled/5'),
	(7057471871856160343, '2020-03-02 11:04:00+00', 1, '00059fdd-267f-0281-a43b-d554d84bc7f0', '00059fdd-267f-0281-a43b-d554d84bc7f0', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'create', 'purged/1', 'purged/1'),
	(2492954429153218289, '2020-03-02 11:04:00+00', 6, '00059fdd-2510-cc86-a43b-d55414bff221', '00059fdd-2651-3bc6-a43b-d554598e9c24', false, '{"name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'start-job', '', ''),
	(7057471871856160343, '2020-03-02 11:04:00+00', 1, '00059fdd-268e-44c5-a43b-d554436206b6', '00059fdd-268e-44c5-a43b-d554436206b6', false, '{"name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'start-job', '', ''),
	(2766213624219414855, '2020-03-02 13:04:00+00', 12, '00059fde-d49a-6e81-a43b-d554ff697b71', '00059fde-d542-4741-a43b-d55425a7c1d1', false, '{"key": "CKVOD6T6YJNVRQ76CX5T", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'delete', 'photos/1', 'photos/9'),
	(1583393923946145934, '2020-03-02 13:05:00+00', 1, '00059fde-d8d5-ce6c-a43b-d554e58e5216', '00059fde-d8d5-ce6c-a43b-d554e58e5216', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'attach-secondary', '', ''),
	(3680410051034428548, '2020-03-02 13:05:00+00', 1, '00059fde-d8d5-ce49-a43b-d554f5149bb6', '00059fde-d8d5-ce49-a43b-d554f5149bb6', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'create-bucket', '', ''),
	(3680410051034428548, '2020-03-02 13:05:00+00', 1, '00059fde-d8d5-ce53-a43b-d554d27ea6a1', '00059fde-d8d5-ce53-a43b-d554d27ea6a1', true, '{"name": "replication"}', 'replicate', '', ''),
	(3680410051034428548, '2020-03-02 13:05:00+00', 1, '00059fde-d8d5-ce5f-a43b-d554aceb09b0', '00059fde-d8d5-ce5f-a43b-d554aceb09b0', true, '{"name": "command line"}', 'promote', '', ''),
	(1583393923946145934, '2020-03-02 13:05:00+00', 1, '00059fde-d8d5-ce76-a43b-d554b16b1a82', '00059fde-d8d5-ce76-a43b-d554b16b1a82', true, '{"name": "replication"}', 'replicate', '', ''),
	(3680410051034428548, '2020-03-02 13:05:00+00', 1, '00059fde-d8d5-ce4a-a43b-d554a21e4765', '00059fde-d8d5-ce4a-a43b-d554a21e4765', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'attach-secondary', '', ''),
	(1583393923946145934, '2020-03-02 13:05:00+00', 1, '00059fde-d8d5-ce6b-a43b-d5546230cfdf', '00059fde-d8d5-ce6b-a43b-d5546230cfdf', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'create-bucket', '', ''),
	(3430097534384049056, '2020-03-02 13:05:00+00', 1, '00059fde-d912-d741-a43b-d554cd35bdcd', '00059fde-d912-d741-a43b-d554cd35bdcd', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'set-versioning', '', ''),
	(5339299241469291912, '2020-03-02 13:05:00+00', 1, '00059fde-d922-1981-a43b-d554477273f5', '00059fde-d922-1981-a43b-d554477273f5', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'create', 'purged', 'purged'),
	(3430097534384049056, '2020-03-02 13:05:00+00', 1, '00059fde-d931-5bc1-a43b-d55447bda961', '00059fde-d931-5bc1-a43b-d55447bda961', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'create', 'withdrawn', 'withdrawn'),
	(5339299241469291912, '2020-03-02 13:05:00+00', 1, '00059fde-d8f4-52c1-a43b-d55468ff2b14', '00059fde-d8f4-52c1-a43b-d55468ff2b14', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'set-versioning', '', ''),
	(5339299241469291912, '2020-03-02 13:05:00+00', 1, '00059fde-d8e5-1081-a43b-d55428544216', '00059fde-d8e5-1081-a43b-d55428544216', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'create-bucket', '', ''),
	(3430097534384049056, '2020-03-02 13:05:00+00', 1, '00059fde-d903-9501-a43b-d55482a266c5', '00059fde-d903-9501-a43b-d55482a266c5', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'create-bucket', '', ''),
	(5339299241469291912, '2020-03-02 13:06:00+00', 1, '00059fde-d97d-a701-a43b-d554bb67265b', '00059fde-d97d-a701-a43b-d554bb67265b', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'create', 'unsent', 'unsent'),
	(4476705711001156564, '2020-03-02 13:06:00+00', 1, '00059fde-d95f-2299-a43b-d5542734ff14', '00059fde-d95f-2299-a43b-d5542734ff14', true, '{"name": "command line"}', 'add-link', '', ''),
	(7552343677676679246, '2020-03-02 13:06:00+00', 2, '00059fde-d95f-22a6-a43b-d5547595f6a5', '00059fde-d95f-22ad-a43b-d554941a49d8', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'create', '.cairn-trial-X4CTZJ4IXM4JUQENS676IIOM4N', 'withdrawn'),
	(4476705711001156564, '2020-03-02 13:06:00+00', 1, '00059fde-d94f-e041-a43b-d5540abcace9', '00059fde-d94f-e041-a43b-d5540abcace9', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'set-versioning', '', ''),
	(3430097534384049056, '2020-03-02 13:06:00+00', 1, '00059fde-d95f-22a8-a43b-d554589e5488', '00059fde-d95f-22a8-a43b-d554589e5488', true, '{"name": "command line"}', 'add-link', '', ''),
	(3430097534384049056, '2020-03-02 13:06:00+00', 1, '00059fde-d99c-2b81-a43b-d55412f550da', '00059fde-d99c-2b81-a43b-d55412f550da', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'create', 'unsent', 'unsent'),
	(7552343677676679246, '2020-03-02 13:06:00+00', 1, '00059fde-d95f-2281-a43b-d554e93fcef1', '00059fde-d95f-2281-a43b-d554e93fcef1', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'create-bucket', '', ''),
	(7552343677676679246, '2020-03-02 13:06:00+00', 1, '00059fde-d95f-22a7-a43b-d55471b8dacb', '00059fde-d95f-22a7-a43b-d55471b8dacb', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'delete', '.cairn-trial-X4CTZJ4IXM4JUQENS676IIOM4N', '.cairn-trial-X4CTZJ4IXM4JUQENS676IIOM4N'),
	(4476705711001156564, '2020-03-02 13:06:00+00', 1, '00059fde-d940-9e01-a43b-d5545ed003aa', '00059fde-d940-9e01-a43b-d5545ed003aa', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'create-bucket', '', ''),
	(5339299241469291912, '2020-03-02 13:06:00+00', 1, '00059fde-d96e-64c1-a43b-d5544990e34e', '00059fde-d96e-64c1-a43b-d5544990e34e', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'purge', 'purged', 'purged'),
	(5339299241469291912, '2020-03-02 13:06:00+00', 1, '00059fde-d95f-2285-a43b-d5548a91111d', '00059fde-d95f-2285-a43b-d5548a91111d', true, '{"name": "command line"}', 'add-link', '', ''),
	(3430097534384049056, '2020-03-02 13:06:00+00', 1, '00059fde-d98c-e941-a43b-d554e6b45de3', '00059fde-d98c-e941-a43b-d554e6b45de3', false, '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', 'delete', 'withdrawn', 'withdrawn');
INSERT INTO public.activity_progress VALUES
	(true, '2020-03-02 13:06:06.000022+00', '2020-03-02 13:04:00+00');
INSERT INTO public.backlog VALUES
	(5537093990651410911, 2, '00059fdd-2089-2181-a43b-d554ffa4cda2', 'stacked'),
	(5537093990651410911, 3, '00059fdd-2098-63c1-a43b-d554271dbfb1', 'never-written');
INSERT INTO public.backlog_ages VALUES
	(5537093990651410911, 1583146967, 1),
	(5537093990651410911, 1583146966, 1),
	(5537093990651410911, 1583146969, 1),
	(5537093990651410911, 1583146968, 1),
	(5537093990651410911, 1583146971, 1);
INSERT INTO public.blob_stores VALUES
	('dir', '/var/lib/cairn/blobs'),
	('s3-ntbmccnk', 'https://blobs.invalid/former');
INSERT INTO public.blobs VALUES
	('01a2a41c-c417-7184-ae41-18dd42f9676f', 4097, 1964763687483009993, 1, NULL, false, 's3-ntbmccnk', '\x3d85bb49', NULL),
	('01a2a41c-c453-7782-a853-2f72ae63db1c', 4096, 5355916793984403794, 1, NULL, false, 'row', '\x26ae7360', '\x54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54'),
	('01a2a41c-c46c-7a76-acd9-02bed09babca', 1048676, 5355916793984403794, 1, NULL, false, 'dir', '\x1029f5111bf079f1', NULL),
	('01a2a41c-c497-7204-a35b-377e85584908', 7, 5355916793984403794, 1, NULL, false, 'row', '\x11fdd042', '\x666f6c6465722f'),
	('01a2a41c-c498-7e30-877e-c7ec60c3b5ab', 4, 5355916793984403794, 1, NULL, false, 'row', '\x5c4b01c1', '\x612f2f62'),
	('01a2a41c-c49a-780c-84f8-572d8f9323c5', 6, 5355916793984403794, 1, NULL, false, 'row', '\xb0dcb6c4', '\x612f2e2e2f62'),
	('01a2a41c-c4a0-7d7f-b11f-e744e9874f23', 17, 5355916793984403794, 1, NULL, false, 'row', '\xb8b2cbef', '\x7461620971756f746527225c202b25263c'),
	('01a2a41c-c4a4-7a5e-bf51-8a40bed76f03', 24, 5355916793984403794, 1, NULL, false, 'row', '\x4da65d86', '\xe697a5e69cace8aa9e2fd985d8b1d8add8a8d8a72e747874'),
	('01a2a41c-c4a6-7233-9154-3f74452f9f1b', 3, 5355916793984403794, 1, NULL, false, 'row', '\xda0dc831', '\x65cc81'),
	('01a2a41c-c4a7-7844-a68a-467dbfac9f31', 2, 5355916793984403794, 1, NULL, false, 'row', '\x1bab8ddc', '\xc3a9'),
	('01a2a41c-c4ac-7adc-a869-6cff54a77db3', 1024, 5355916793984403794, 1, NULL, false, 'row', '\x0542bf51', '\x6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b'),
	('01a2a41c-c4ae-7653-8c67-90161f442a4f', 2, 5355916793984403794, 1, NULL, false, 'row', '\x297bd0aa', '\x7b7d'),
	('01a2a41c-c4b0-715e-bf97-48a8fb989706', 50, 5355916793984403794, 1, NULL, false, 'row', '\x0b159890', '\x546869732069732063726333322e0a546869732069732063726333322e0a546869732069732063726333322e0a5468697320'),
	('01a2a41c-c4b1-7783-8a38-52145467ca86', 50, 5355916793984403794, 1, NULL, false, 'row', '\x3867ba56', '\x54686973206973206372633332632e0a54686973206973206372633332632e0a54686973206973206372633332632e0a5468'),
	('01a2a41c-c4b3-70a2-94f5-47af94ebf53e', 50, 5355916793984403794, 1, NULL, false, 'row', '\xaf6d2342', '\x546869732069732063726336346e766d652e0a546869732069732063726336346e766d652e0a546869732069732063726336'),
	('01a2a41c-c4b6-752b-a5e5-5dc3d68c6629', 50, 5355916793984403794, 1, NULL, false, 'row', '\x25ac8563', '\x5468697320697320736861312e0a5468697320697320736861312e0a5468697320697320736861312e0a5468697320697320'),
	('01a2a41c-c4ba-752d-bbd4-2a0d3c55f361', 50, 5355916793984403794, 1, NULL, false, 'row', '\x268f5dd9', '\x54686973206973207368613235362e0a54686973206973207368613235362e0a54686973206973207368613235362e0a5468'),
	('01a2a41c-c4c9-77d9-8374-2dbeb421eb30', 22, 5765126568541102457, 1, NULL, false, 'row', '\xcb39174b', '\x66726f6d206265666f72652076657273696f6e696e67'),
	('01a2a41c-c4d0-7c9e-9147-5d1c844a5cd7', 21, 5765126568541102457, 1, NULL, false, 'row', '\x4d08d01f', '\x6e756c6c2d66697273742c2076657273696f6e6564'),
	('01a2a41c-c4dc-7cd1-aebc-5028497ca2b5', 23, 5765126568541102457, 1, NULL, false, 'row', '\x01d9254c', '\x6e756c6c2d6265747765656e2c2076657273696f6e6564'),
	('01a2a41c-c4e1-7f40-b51e-c8e47e79df86', 20, 5765126568541102457, 1, NULL, false, 'row', '\xacfe09b3', '\x6e756c6c2d6c6173742c2076657273696f6e6564'),
	('01a2a41c-c4e3-7900-815f-82390276ec58', 22, 5765126568541102457, 1, NULL, false, 'row', '\xce97b621', '\x6e756c6c2d6d61726b65722c2076657273696f6e6564'),
	('01a2a41c-c4e6-75da-86d7-9be863c6a1f3', 15, 5765126568541102457, 1, NULL, false, 'row', '\x56705c27', '\x7768696c652073757370656e646564'),
	('01a2a41c-c4ec-73cd-b901-fc09d2f7c219', 13, 5765126568541102457, 1, NULL, false, 'row', '\xa118fca3', '\x656e61626c656420616761696e'),
	('01a2a41c-c4f8-7630-bc0d-c0f3624e8069', 15, 5765126568541102457, 1, NULL, false, 'row', '\x7c2d85f5', '\x73757370656e64656420616761696e'),
	('01a2a41c-c514-7660-8ea0-0f653b169476', 12, 4007443698034531124, 1, NULL, false, 'row', '\x66490b6b', '\x69742063616d65206261636b'),
	('01a2a41c-c530-7a30-8c5e-6d30bdc45934', 13, 4007443698034531124, 1, NULL, false, 'row', '\x1c7ad1f5', '\x69747320737563636573736f72'),
	('01a2a41c-c540-7935-a1ea-1ac240aab63f', 13, 4007443698034531124, 1, NULL, false, 'row', '\x63619520', '\x68696464656e20627920646576'),
	('01a2a41c-c550-78bb-89b1-e7dfdcbfbcf8', 16, 7711696682360770593, 1, NULL, false, 'row', '\x228c1e4a', '\x64656c65746564206c6f6e672061676f'),
	('01a2a41c-c45e-7bed-a8ec-778cf07965f0', 4097, 5355916793984403794, 2, NULL, false, 'dir', '\x654fb37a', NULL),
	('01a2a41c-c903-7903-93da-36d5c169f556', 6, 2492954429153218289, 0, '2026-12-23 18:14:39.637185+00', false, 'row', '\x64e07040', '\x707572676564'),
	('01a2a41c-c8c1-7ba0-90f4-d055a2c527ff', 8, 2492954429153218289, 3, NULL, false, 'row', '\x4c9bb714', '\x736f757263652f31'),
	('01a2a41c-c622-7ca1-8dce-627f8f369e5e', 4, 8619377581972050596, 1, NULL, false, 'row', '\x88d6e588', '\x74776f0a'),
	('01a2a41c-c620-770f-8e3d-5071d62901e2', 4, 8619377581972050596, 2, NULL, false, 'row', '\xa2379c0d', '\x6f6e650a'),
	('01a2a41c-c62c-7cab-9bf1-3c7ce176fa86', 6, 8619377581972050596, 1, NULL, false, 'row', '\xc6d58221', '\x74687265650a'),
	('01a2a41c-c8c8-773f-92c6-b5eeccb84806', 8, 2492954429153218289, 2, NULL, false, 'row', '\x5fcb44e0', '\x736f757263652f32'),
	('01a2a41c-c901-7d9e-915e-ffdabf24111a', 8, 2492954429153218289, 1, NULL, false, 'row', '\x1080725a', '\x726f6c6c65642f33'),
	('01a2a41c-c905-74af-8815-c0dbe917ddd8', 7, 2492954429153218289, 1, NULL, false, 'row', '\x7e5c7dd0', '\x73706f696c6564'),
	('01a2a41c-c590-7dc6-9785-84ba43c97411', 40, 8619377581972050596, 4, NULL, false, 'row', '\x4b4b8fa2', '\x5468697320697320612068656164696e672e0a5468697320697320612068656164696e672e0a5468'),
	('01a2a41c-c64b-7d13-af7b-4d61fb85bfb8', 4097, 8619377581972050596, 2, NULL, false, 'dir', '\xf32ee5e8', NULL),
	('01a2a41c-c907-723d-84e4-7f3f8694153e', 7, 2492954429153218289, 1, NULL, false, 'row', '\x7e5c7dd0', '\x73706f696c6564'),
	('01a2a41c-c691-795d-8f2a-f0101f1d643d', 100, 8619377581972050596, 1, NULL, false, 'row', '\xfd798f19', '\x546869732069732061206c61737420706172742e0a546869732069732061206c61737420706172742e0a546869732069732061206c61737420706172742e0a546869732069732061206c61737420706172742e0a546869732069732061206c6173742070'),
	('01a2a41c-c5a1-7e27-aa0b-84f2ea069ee7', 1048676, 8619377581972050596, 21, NULL, false, 'dir', '\xb32b49826546a58d', NULL),
	('01a2a41c-c751-7bb0-a2bf-4abfe14b25d0', 4097, 8619377581972050596, 1, NULL, false, 'dir', '\xac4edc08', NULL),
	('01a2a41c-c81f-7209-b0e6-d2051c19f926', 11, 4671225980402079481, 1, NULL, false, 'row', '\xb9848e7d', '\x64756520696e2032323030'),
	('01a2a41c-c828-73ed-b680-adf5dbdbfaef', 12, 4671225980402079481, 1, NULL, false, 'row', '\x6f4c0435', '\x746167676564206c61746572'),
	('01a2a41c-c832-752b-96f9-4ff4fa3b2dd2', 5, 5234490343929140723, 1, NULL, false, 'row', '\x18d12335', '\x3132333435'),
	('01a2a41c-c83a-7ac8-8b39-ec6bc04cee4e', 21, 4160710575687989442, 1, NULL, false, 'row', '\x141e8cdc', '\x6e65656473206120636f646520746f207075726765'),
	('01a2a41c-c843-74c5-ac1b-f508dee00e86', 8, 8297784796251838159, 0, '2026-12-23 18:14:39.433806+00', false, 'row', '\xf552bd7f', '\x7761732068657265'),
	('01a2a41c-c857-756c-ab62-6ecf4818bdfa', 29, 2695082823539196440, 1, NULL, false, 'row', '\x7be4e843', '\x666f7220746865206f776e657220616e642074686520656469746f7273'),
	('01a2a41c-c85d-7a7b-a080-c920fd4be895', 10, 2695082823539196440, 1, NULL, false, 'row', '\xe1c4263d', '\x666f7220616e796f6e65'),
	('01a2a41c-c85f-762d-b7a3-de66cd609def', 17, 2695082823539196440, 1, NULL, false, 'row', '\xe4f60cfe', '\x7368617265642061667465727761726473'),
	('01a2a41c-c863-7e0b-aaaf-8c11509693f6', 12, 2695082823539196440, 1, NULL, false, 'row', '\x7570a927', '\x6f776e65642062792062656e'),
	('01a2a41c-c871-74e0-ac78-b4f5579731e3', 19, 5537093990651410911, 1, NULL, false, 'row', '\x9a06ec62', '\x756e646572207468726565206d61726b657273'),
	('01a2a41c-c88b-7035-b8eb-d83f75820748', 10, 8768240725973869517, 1, NULL, false, 'row', '\xfe6f3acd', '\x696e2074686520776179'),
	('01a2a41c-c88c-76ac-a398-fe3baa25eb77', 9, 2492954429153218289, 1, NULL, false, 'row', '\x20356428', '\x64656c657465642f31'),
	('01a2a41c-c88f-7768-8823-98d9b9211950', 9, 2492954429153218289, 1, NULL, false, 'row', '\x336597dc', '\x64656c657465642f32'),
	('01a2a41c-c890-7cac-ac5c-99b85252728b', 9, 2492954429153218289, 1, NULL, false, 'row', '\xc10e14df', '\x64656c657465642f33'),
	('01a2a41c-c909-745e-ac8e-7dc334c5415b', 7, 2492954429153218289, 1, NULL, false, 'row', '\x7e5c7dd0', '\x73706f696c6564'),
	('01a2a41c-c90d-7c5f-9aad-12c2712928c5', 7, 2492954429153218289, 1, NULL, false, 'row', '\x7e5c7dd0', '\x73706f696c6564'),
	('01a2a41c-c90f-7548-ab2f-d8bad55b1c36', 7, 2492954429153218289, 1, NULL, false, 'row', '\x7e5c7dd0', '\x73706f696c6564'),
	('01a2a41c-c8f9-700f-a2ad-ca5876793d4c', 8, 2492954429153218289, 2, NULL, false, 'row', '\xf1bb02ad', '\x726f6c6c65642f31'),
	('01a2a41c-c8fb-74bd-ba08-dffb715a230a', 8, 2492954429153218289, 2, NULL, false, 'row', '\xe2ebf159', '\x726f6c6c65642f32'),
	('01a2a41c-c92d-78f7-a62c-414e2e685570', 11, 2492954429153218289, 1, NULL, false, 'row', '\xa8f4a1b2', '\x63616e63656c6c65642f31'),
	('01a2a41c-cbcf-7642-8760-b8dc9e213d5d', 22, 7552343677676679246, 1, NULL, false, 'row', '\x66657b38', '\x73656e742c20616e64207468656e2064656c65746564'),
	('01a2a41c-c92f-7e40-bbde-0b6f11e0a333', 11, 2492954429153218289, 1, NULL, false, 'row', '\xbba45246', '\x63616e63656c6c65642f32'),
	('01a2a41c-c932-7281-b886-98742d66e4ec', 11, 2492954429153218289, 1, NULL, false, 'row', '\x49cfd145', '\x63616e63656c6c65642f33'),
	('01a2a41c-c94d-71bf-afd0-f354f2252c88', 8, 7057471871856160343, 0, '2026-12-23 18:14:39.703607+00', false, 'row', '\x2594a276', '\x7075726765642f31'),
	('01a2a41c-c95d-76ae-b36a-b36ff1ab3cb7', 8, 2766213624219414855, 1, NULL, false, 'row', '\x4daeb076', '\x70686f746f732f31'),
	('01a2a41c-c960-7545-a939-f98929089aaf', 8, 2766213624219414855, 1, NULL, false, 'row', '\x5efe4382', '\x70686f746f732f32'),
	('01a2a41c-c964-7ad3-842d-b49678884d85', 8, 2766213624219414855, 1, NULL, false, 'row', '\xac95c081', '\x70686f746f732f33'),
	('01a2a41c-c966-71e0-b610-36f190427cda', 8, 2766213624219414855, 1, NULL, false, 'row', '\x785fa46a', '\x70686f746f732f34'),
	('01a2a41c-c967-7b0c-a403-0c75e9651d6a', 8, 2766213624219414855, 1, NULL, false, 'row', '\x8a342769', '\x70686f746f732f35'),
	('01a2a41c-c969-744d-ac21-f8f9ad8fe9bc', 8, 2766213624219414855, 1, NULL, false, 'row', '\x9964d49d', '\x70686f746f732f36'),
	('01a2a41c-c96b-72d5-88fc-c2699e607a85', 8, 2766213624219414855, 1, NULL, false, 'row', '\x6b0f579e', '\x70686f746f732f37'),
	('01a2a41c-c971-7272-9560-2a5a39ad9c74', 8, 2766213624219414855, 1, NULL, false, 'row', '\x351c6bba', '\x70686f746f732f38'),
	('01a2a41c-c972-7858-a014-b3b62894a013', 8, 2766213624219414855, 1, NULL, false, 'row', '\xc777e8b9', '\x70686f746f732f39'),
	('01a2a41c-c973-7f29-bee0-e4c748ee8e7b', 9, 2766213624219414855, 1, NULL, false, 'row', '\x35ea07b5', '\x70686f746f732f3130'),
	('01a2a41c-c975-7d7d-aabd-90f1987ce7d8', 9, 2766213624219414855, 1, NULL, false, 'row', '\xc78184b6', '\x70686f746f732f3131'),
	('01a2a41c-c977-79ff-b6e3-d8de97600fac', 9, 2766213624219414855, 1, NULL, false, 'row', '\xd4d17742', '\x70686f746f732f3132'),
	('01a2a41c-c9eb-771b-bd44-67ff63b976b5', 28, 3680410051034428548, 1, NULL, false, 'row', '\xf76a88f5', '\x7075726765642061742074686520666f726d6572207072696d617279'),
	('01a2a41c-ca89-71bb-b9b1-088dc0960568', 4097, 1583393923946145934, 1, NULL, false, 'dir', '\x979b01c4', NULL),
	('01a2a41c-cb51-7087-b76e-253b963baca6', 22, 3430097534384049056, 1, NULL, false, 'row', '\x66657b38', '\x73656e742c20616e64207468656e2064656c65746564'),
	('01a2a41c-cb4d-756a-af50-c906b8fdf325', 23, 5339299241469291912, 0, '2026-12-23 18:14:40.353939+00', false, 'row', '\x6bbc9a5d', '\x69747320746f6d6273746f6e6520697320756e73656e74'),
	('01a2a41c-cbe2-79e2-9b9b-a5e6cefbfb19', 18, 5339299241469291912, 1, NULL, false, 'row', '\xdb6abd49', '\x776169747320696e20746865207175657565'),
	('01a2a41c-cbea-7768-88ef-028bd1cfcc98', 18, 3430097534384049056, 1, NULL, false, 'row', '\xdb6abd49', '\x776169747320696e20746865207175657565'),
	('01a2a41c-cc22-7101-97b3-13c5af63a5d5', 8, 4344437981031333448, 1, NULL, false, 'row', '\x2b3ea7bb', '\x646f6f6d65642f33'),
	('01a2a41c-cc1b-7086-b90b-d6218d30e346', 8, 4344437981031333448, 0, '2026-12-23 18:14:40.431831+00', false, 'row', '\xca05d74c', '\x646f6f6d65642f31'),
	('01a2a41c-cc20-7426-8796-41b68b4f9e78', 8, 4344437981031333448, 0, '2026-12-23 18:14:40.43188+00', false, 'row', '\xd95524b8', '\x646f6f6d65642f32');
INSERT INTO public.bucket_usage VALUES
	(1964763687483009993, 1, 4097, 1, 4097, 0, 0, 0, 4097, 0, 0, 0, 0, 0),
	(4007443698034531124, 2, 25, 3, 38, 1, 1, 0, 38, 0, 2, 0, 0, 9),
	(4671225980402079481, 2, 23, 2, 23, 0, 0, 0, 23, 0, 0, 0, 0, 0),
	(5765126568541102457, 3, 49, 8, 151, 1, 1, 0, 151, 0, 1, 0, 0, 8),
	(7711696682360770593, 0, 0, 1, 16, 1, 1, 0, 16, 0, 1, 0, 1, 5),
	(5234490343929140723, 1, 5, 1, 5, 0, 0, 0, 5, 0, 0, 0, 0, 0),
	(8619377581972050596, 8, 16786744, 10, 16786756, 0, 0, 5246977, 1057024, 0, 0, 0, 0, 7),
	(5355916793984403794, 18, 1058208, 18, 1058208, 0, 0, 0, 1058208, 0, 0, 0, 0, 8194),
	(4160710575687989442, 1, 21, 1, 21, 0, 0, 0, 21, 0, 0, 0, 0, 0),
	(8297784796251838159, 0, 0, 0, 0, 0, 0, 0, 8, 0, 0, 0, 0, 0),
	(2492954429153218289, 11, 91, 20, 167, 4, 4, 0, 141, 0, 9, 0, 0, 0),
	(2695082823539196440, 4, 68, 4, 68, 0, 0, 0, 68, 0, 0, 0, 0, 0),
	(5537093990651410911, 0, 0, 1, 19, 6, 1, 0, 19, 3, 6, 0, 0, 0),
	(2766213624219414855, 0, 0, 12, 99, 12, 12, 0, 99, 0, 12, 0, 0, 0),
	(8768240725973869517, 1, 8, 2, 18, 0, 0, 0, 10, 0, 0, 0, 0, 0),
	(7057471871856160343, 0, 0, 0, 0, 0, 0, 0, 8, 0, 0, 0, 0, 0),
	(3680410051034428548, 1, 28, 1, 28, 0, 0, 0, 28, 0, 0, 0, 0, 0),
	(1583393923946145934, 1, 4097, 1, 4097, 0, 0, 0, 4097, 0, 0, 0, 0, 0),
	(4476705711001156564, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0),
	(7552343677676679246, 1, 22, 1, 22, 0, 0, 0, 22, 0, 0, 0, 0, 0),
	(3430097534384049056, 1, 18, 2, 40, 1, 1, 0, 40, 0, 1, 0, 0, 0),
	(5339299241469291912, 1, 18, 1, 18, 0, 0, 0, 41, 0, 0, 0, 0, 0),
	(4344437981031333448, 1, 8, 1, 8, 0, 0, 0, 24, 0, 0, 0, 0, 0);
INSERT INTO public.buckets VALUES
	(1964763687483009993, 'elsewhere', '556c0392828463b19165735820eedc5d', '2020-03-02 09:00:01.000001+00', NULL, '00059fdb-698c-2641-a43b-d554ab15aff1', '{"versioning": "off"}', '00059fdb-698c-2641-a43b-d554ab15aff1', NULL, NULL),
	(5355916793984403794, 'content', '556c0392828463b19165735820eedc5d', '2020-03-02 09:00:03.000001+00', NULL, '00059fdb-69aa-aac1-a43b-d5546b60e790', '{"versioning": "off"}', '00059fdb-69aa-aac1-a43b-d5546b60e790', NULL, NULL),
	(5537093990651410911, 'markers', '556c0392828463b19165735820eedc5d', '2020-03-02 11:02:43.000001+00', NULL, '00059fdd-205b-5ac1-a43b-d5545f4710e1', '{"reaping": {"keep": 1, "in_band": false, "min_age": 3153600000000000000, "background": true}, "versioning": "enabled"}', '00059fdd-206a-9d02-a43b-d554841affa5', '2020-03-02 11:02:44.000001+00', NULL),
	(5765126568541102457, 'suspended', '556c0392828463b19165735820eedc5d', '2020-03-02 09:00:25.000001+00', NULL, '00059fdb-6afa-5c41-a43b-d5543c3b356e', '{"versioning": "suspended"}', '00059fdb-6ba2-3501-a43b-d554ef8b267f', '2020-03-02 09:00:27.000001+00', NULL),
	(4007443698034531124, 'history', '556c0392828463b19165735820eedc5d', '2020-03-02 09:00:40.000001+00', '[{"to": "signed-in", "permission": "WRITE"}]', '00059fdb-6bfd-c281-a43b-d5545236b9cc', '{"versioning": "enabled"}', '00059fdb-6bee-8041-a43b-d554c5192559', '2020-03-02 09:00:41.000001+00', NULL),
	(7711696682360770593, 'stand-in', '556c0392828463b19165735820eedc5d', '2020-03-02 09:01:51.000001+00', NULL, '00059fdb-701a-9dc1-a43b-d554043cbc99', '{"versioning": "enabled"}', '00059fdb-7029-e001-a43b-d5541d6e1458', '2020-03-02 09:01:52.000001+00', NULL),
	(8619377581972050596, 'assembled', '556c0392828463b19165735820eedc5d', '2020-03-02 11:01:57.000001+00', NULL, '00059fdd-1d9d-7341-a43b-d55401f4f81a', '{"versioning": "enabled"}', '00059fdd-1dac-b581-a43b-d554845c8a97', '2020-03-02 11:01:58.000001+00', NULL),
	(2492954429153218289, 'jobs', '556c0392828463b19165735820eedc5d', '2020-03-02 11:02:52.000001+00', NULL, '00059fdd-20e4-af01-a43b-d554c991d6fc', '{"versioning": "enabled"}', '00059fdd-20f3-f141-a43b-d554c672458f', '2020-03-02 11:02:53.000001+00', NULL),
	(8768240725973869517, 'archive', '556c0392828463b19165735820eedc5d', '2020-03-02 11:02:54.000001+00', NULL, '00059fdd-2103-3381-a43b-d55486970f8c', '{"versioning": "enabled"}', '00059fdd-2112-75c1-a43b-d554b40d0b8a', '2020-03-02 11:02:55.000001+00', NULL),
	(4671225980402079481, 'settings', '556c0392828463b19165735820eedc5d', '2020-03-02 11:02:19.000001+00', NULL, '00059fdd-1eed-24c1-a43b-d5547aed639a', '{"cors": [{"id": "app", "expose": ["ETag"], "headers": ["x-amz-*"], "max_age": 600, "methods": ["GET", "PUT"], "origins": ["https://*.example.com"]}], "tags": {"empty": "", "cost centre": "Zürich"}, "expiry": [{"id": "filtered", "keep": 3, "tags": {"kind": "log"}, "prefix": "logs/", "larger_than": 1, "current_days": 36500, "smaller_than": 900, "noncurrent_days": 36600}, {"id": "dated", "prefix": "dated/", "bare_prefix": true, "current_date": "2200-01-01T00:00:00Z"}, {"id": "leftovers", "prefix": "tmp/", "upload_days": 7, "lone_markers": true}, {"id": "switched off", "disabled": true, "current_days": 1}], "location": "eu-north-1", "versioning": "enabled"}', '00059fdd-1f2a-2dc1-a43b-d55418539a74', '2020-03-02 11:02:20.000001+00', NULL),
	(5234490343929140723, 'limited', '184f47cfd7871f2e5fda2b6dc5096459', '2020-03-02 11:02:27.000001+00', NULL, '00059fdd-1f67-36c1-a43b-d55475c84bdc', '{"quota": {"bytes": 10, "objects": 2, "by_admin": true}, "versioning": "off"}', '00059fdd-1f76-7902-a43b-d5540fe7beea', NULL, NULL),
	(4160710575687989442, 'guarded', '556c0392828463b19165735820eedc5d', '2020-03-02 11:02:29.000001+00', NULL, '00059fdd-1f85-bb41-a43b-d55449f616db', '{"mfa_delete": true, "versioning": "enabled"}', '00059fdd-1fa4-3fc3-a43b-d55480d7d213', '2020-03-02 11:02:30.000001+00', NULL),
	(7057471871856160343, 'emptied', '556c0392828463b19165735820eedc5d', '2020-03-02 11:04:24.000001+00', NULL, '00059fdd-2660-7e01-a43b-d55414a32ef4', '{"versioning": "enabled"}', '00059fdd-266f-c041-a43b-d5549928e12e', '2020-03-02 11:04:25.000001+00', NULL),
	(2695082823539196440, 'granted', '556c0392828463b19165735820eedc5d', '2020-03-02 11:02:36.000001+00', '[{"to": "group:740b64170ba9cb0d40c204f8eae07e19", "permission": "READ", "opens_files": true}, {"to": "group:740b64170ba9cb0d40c204f8eae07e19", "permission": "WRITE"}, {"to": "domain:example.com", "permission": "READ"}, {"to": "signed-in", "permission": "READ_ACP"}, {"to": "user:ae190ee16501b0c8ec635ffd27be1449", "permission": "WRITE_ACP"}]', '00059fdd-200f-0f83-a43b-d55421945346', '{"versioning": "enabled"}', '00059fdd-1fff-cd41-a43b-d554d431c5ad', '2020-03-02 11:02:37.000001+00', NULL),
	(2766213624219414855, 'raided', '556c0392828463b19165735820eedc5d', '2020-03-02 11:04:28.000001+00', NULL, '00059fdd-269d-8701-a43b-d554eeafe8e1', '{"versioning": "enabled"}', '00059fdd-26ac-c941-a43b-d55464669f5a', '2020-03-02 11:04:29.000001+00', NULL),
	(1583393923946145934, 'secondary', '556c0392828463b19165735820eedc5d', '2020-03-02 13:05:53.000043+00', NULL, '00059fde-d8d5-ce68-77af-ebc71031c0aa', '{"versioning": "enabled"}', '00059fde-d8d5-ce68-77af-ebc71031c0aa', '2020-03-02 13:05:53.000044+00', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "term": 6302985159, "family": "FK2X255SJNIEOE2D556QC73URO", "primary": "mirror.invalid", "secondary": true, "reconciled": "2020-03-02T13:05:53.000047Z"}'),
	(3680410051034428548, 'promoted', '556c0392828463b19165735820eedc5d', '2020-03-02 13:05:53.000009+00', NULL, '00059fde-d8d5-ce46-77af-ebc7e47562df', '{"versioning": "enabled"}', '00059fde-d8d5-ce46-77af-ebc7e47562df', '2020-03-02 13:05:53.00001+00', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "term": 11345319252, "family": "5GGGUL65A2RBGWOCDWQGYD4CGO", "former": 6302985159, "reconciled": "2020-03-02T13:05:53.000013Z"}'),
	(3430097534384049056, 'exported', '556c0392828463b19165735820eedc5d', '2020-03-02 13:05:56.000001+00', NULL, '00059fde-d903-9501-a43b-d55482a266c4', '{"versioning": "enabled"}', '00059fde-d912-d741-a43b-d554cd35bdcc', '2020-03-02 13:05:57.000001+00', '{"term": 7050351956, "family": "4DL5FUFYZGYQKTIGNY4ZDWA2MR", "horizon": "2020-02-01T13:06:02.000049Z", "settled": "2020-03-02T13:06:02.000048Z", "reconciled": "2020-03-02T13:06:02.000048Z"}'),
	(7552343677676679246, 'export-target', '556c0392828463b19165735820eedc5d', '2020-03-02 13:06:02.000001+00', NULL, '00059fde-d95f-2281-a43b-d554e93fcef0', '{"versioning": "off"}', '00059fde-d95f-2281-a43b-d554e93fcef0', NULL, NULL),
	(4344437981031333448, 'interrupted', '556c0392828463b19165735820eedc5d', '2020-03-02 13:06:07.000001+00', NULL, '00059fde-d9ab-6dc1-a43b-d554ecda9048', '{"versioning": "off"}', '00059fde-d9ab-6dc1-a43b-d554ecda9048', NULL, NULL),
	(5339299241469291912, 'mirrored', '556c0392828463b19165735820eedc5d', '2020-03-02 13:05:54.000001+00', NULL, '00059fde-d8e5-1081-a43b-d55428544215', '{"versioning": "enabled"}', '00059fde-d8f4-52c1-a43b-d55468ff2b13', '2020-03-02 13:05:55.000001+00', '{"term": 7050351956, "family": "DYLINPAZUMWLHL64VB3OM7Y22T", "horizon": "2020-02-01T13:06:02.00002Z", "settled": "2020-03-02T13:06:02.000007Z", "reconciled": "2020-03-02T13:06:02.000007Z"}'),
	(4476705711001156564, 'synchronous', '556c0392828463b19165735820eedc5d', '2020-03-02 13:06:00.000001+00', NULL, '00059fde-d940-9e01-a43b-d5545ed003a9', '{"versioning": "enabled"}', '00059fde-d94f-e041-a43b-d5540abcace8', '2020-03-02 13:06:01.000001+00', '{"sync": true, "term": 7050351956, "family": "BFBCYP4D5ES4EDTXD62FJUTAV7", "horizon": "2020-02-01T13:06:02.000035Z", "settled": "2020-03-02T13:06:02.000027Z", "reconciled": "2020-03-02T13:06:02.000027Z"}');
INSERT INTO public.bursts VALUES
	('ZNO3DR4JZFLFPUQ4MQ5JLKKROY', 2766213624219414855, '{"key": "CKVOD6T6YJNVRQ76CX5T", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '2020-03-02 13:04:42.000001+00', '2020-03-02 13:04:53.000001+00', '2020-03-02 13:04:53.000001+00', false, false, 'photos/', 0, 0, 12, 0, 0, 0, '2020-03-02 13:06:23.000002+00', 1);
INSERT INTO public.damage VALUES
	('01a2a41c-ca89-71bb-b9b1-088dc0960568', 4097, 0, 'block 0 of blob 01a2a41c-ca89-71bb-b9b1-088dc0960568 does not match its checksum', 'check', '2020-03-02 13:05:53.000063+00', 1, '2020-03-02 13:06:03.000089+00', 'waiting for the primary, mirror.invalid, to send a copy');
INSERT INTO public.damage_totals VALUES
	(true, 1, 0);
INSERT INTO public.deleted VALUES
	(5765126568541102457, 22, '00059fdb-6b55-e9c1-a43b-d5541074be0e', '00059fdb-6bcf-fbc1-a43b-d554d5d38424', 'null-marker', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}'),
	(4007443698034531124, 13, '00059fdb-6ffc-1941-a43b-d554aca191c0', '00059fdb-700b-5b81-a43b-d5548c63a95f', 'deleted', '{"key": "CKVJDCQ47JOGJZTZK53P", "name": "dev", "user": "87875d3ab8bfd4d505b67fff46a1fcb9"}'),
	(7711696682360770593, 16, '00059fdb-7039-2241-a43b-d554555ab908', '00059fdb-7048-6481-a43b-d5540487f22a', 'file', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}'),
	(5537093990651410911, 19, '00059fdd-2079-df41-a43b-d554c470294e', '00059fdd-2089-2181-a43b-d554ffa4cda2', 'stacked', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}'),
	(2492954429153218289, 8, '00059fdd-254d-d587-a43b-d554c353f87d', '00059fdd-255d-17c8-a43b-d5547c115213', 'moved/1', '{"job": "undo-a6clyrw5dkfc7doh", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}'),
	(2492954429153218289, 8, '00059fdd-254d-d589-a43b-d554e6afc7ef', '00059fdd-255d-17ca-a43b-d554922c9290', 'moved/2', '{"job": "undo-a6clyrw5dkfc7doh", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}'),
	(2492954429153218289, 11, '00059fdd-2623-7501-a43b-d554a3e51c3e', '00059fdd-2651-3bc7-a43b-d5542bc54c58', 'cancelled/1', '{"job": "delete-oeafmeu4pphadcc7", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}'),
	(2492954429153218289, 11, '00059fdd-2632-b741-a43b-d554ac3eb5ce', '00059fdd-2651-3bc8-a43b-d5541a7e8129', 'cancelled/2', '{"job": "delete-oeafmeu4pphadcc7", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}'),
	(2766213624219414855, 8, '00059fdd-26bc-0b81-a43b-d554b6944ac4', '00059fde-d49a-6e81-a43b-d554ff697b70', 'photos/1', '{"key": "CKVOD6T6YJNVRQ76CX5T", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}'),
	(2766213624219414855, 8, '00059fdd-26cb-4dc1-a43b-d554c88fa492', '00059fde-d4a9-b0c1-a43b-d5547a02beba', 'photos/2', '{"key": "CKVOD6T6YJNVRQ76CX5T", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}'),
	(2766213624219414855, 8, '00059fdd-26da-9001-a43b-d5544cc6964f', '00059fde-d4b8-f301-a43b-d554eec1ee16', 'photos/3', '{"key": "CKVOD6T6YJNVRQ76CX5T", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}'),
	(2766213624219414855, 8, '00059fdd-26e9-d241-a43b-d5547825714b', '00059fde-d4c8-3541-a43b-d554ed4337b4', 'photos/4', '{"key": "CKVOD6T6YJNVRQ76CX5T", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}'),
	(2766213624219414855, 8, '00059fdd-26f9-1481-a43b-d554b7b73f90', '00059fde-d4d7-7781-a43b-d554965eec89', 'photos/5', '{"key": "CKVOD6T6YJNVRQ76CX5T", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}'),
	(2766213624219414855, 8, '00059fdd-2708-56c1-a43b-d5545f64c556', '00059fde-d4e6-b9c1-a43b-d5547b245bba', 'photos/6', '{"key": "CKVOD6T6YJNVRQ76CX5T", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}'),
	(2766213624219414855, 8, '00059fdd-2717-9901-a43b-d55480fb4157', '00059fde-d4f5-fc01-a43b-d5543134b829', 'photos/7', '{"key": "CKVOD6T6YJNVRQ76CX5T", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}'),
	(2766213624219414855, 8, '00059fdd-2726-db41-a43b-d554bedee4b5', '00059fde-d505-3e41-a43b-d554b01ec228', 'photos/8', '{"key": "CKVOD6T6YJNVRQ76CX5T", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}'),
	(2766213624219414855, 8, '00059fdd-2736-1d81-a43b-d55498518b2c', '00059fde-d514-8081-a43b-d55440649cc1', 'photos/9', '{"key": "CKVOD6T6YJNVRQ76CX5T", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}'),
	(2766213624219414855, 9, '00059fdd-2745-5fc1-a43b-d554fd1e15da', '00059fde-d523-c2c1-a43b-d554d72eb2e1', 'photos/10', '{"key": "CKVOD6T6YJNVRQ76CX5T", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}'),
	(2766213624219414855, 9, '00059fdd-2754-a201-a43b-d554b93d0bc5', '00059fde-d533-0501-a43b-d554b275fe35', 'photos/11', '{"key": "CKVOD6T6YJNVRQ76CX5T", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}'),
	(2766213624219414855, 9, '00059fdd-2763-e441-a43b-d5544ebc12dc', '00059fde-d542-4741-a43b-d55425a7c1d0', 'photos/12', '{"key": "CKVOD6T6YJNVRQ76CX5T", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}'),
	(3430097534384049056, 22, '00059fde-d931-5bc1-a43b-d55447bda960', '00059fde-d98c-e941-a43b-d554e6b45de2', 'withdrawn', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}');
INSERT INTO public.extent_lists VALUES
	('01a2a41c-c5ea-7daa-b193-b8bf4224ed00', 5243380, NULL, false),
	('01a2a41c-c619-7504-9734-2e96b59d6fab', 5243460, NULL, false),
	('01a2a41c-c626-7a4d-8ff3-e11c939121f7', 14, NULL, true),
	('01a2a41c-c653-7843-a451-7b73d580db8a', 4137, '2026-12-23 18:14:38.940303+00', false),
	('01a2a41c-c68d-7c29-bc12-236d358cef9e', 5242980, '2026-12-23 18:14:39.057337+00', false),
	('01a2a41c-c74f-7809-bb4d-dd3352139287', 5242880, NULL, false);
INSERT INTO public.extents VALUES
	('01a2a41c-c5ea-7daa-b193-b8bf4224ed00', '01a2a41c-c5a1-7e27-aa0b-84f2ea069ee7', 1048676, 0, 1048676),
	('01a2a41c-c5ea-7daa-b193-b8bf4224ed00', '01a2a41c-c5a1-7e27-aa0b-84f2ea069ee7', 2097352, 0, 1048676),
	('01a2a41c-c5ea-7daa-b193-b8bf4224ed00', '01a2a41c-c5a1-7e27-aa0b-84f2ea069ee7', 3146028, 0, 1048676),
	('01a2a41c-c5ea-7daa-b193-b8bf4224ed00', '01a2a41c-c5a1-7e27-aa0b-84f2ea069ee7', 4194704, 0, 1048676),
	('01a2a41c-c5ea-7daa-b193-b8bf4224ed00', '01a2a41c-c5a1-7e27-aa0b-84f2ea069ee7', 5243380, 0, 1048676),
	('01a2a41c-c619-7504-9734-2e96b59d6fab', '01a2a41c-c590-7dc6-9785-84ba43c97411', 40, 0, 40),
	('01a2a41c-c619-7504-9734-2e96b59d6fab', '01a2a41c-c590-7dc6-9785-84ba43c97411', 5243460, 0, 40),
	('01a2a41c-c619-7504-9734-2e96b59d6fab', '01a2a41c-c5a1-7e27-aa0b-84f2ea069ee7', 1048716, 0, 1048676),
	('01a2a41c-c619-7504-9734-2e96b59d6fab', '01a2a41c-c5a1-7e27-aa0b-84f2ea069ee7', 2097392, 0, 1048676),
	('01a2a41c-c619-7504-9734-2e96b59d6fab', '01a2a41c-c5a1-7e27-aa0b-84f2ea069ee7', 3146068, 0, 1048676),
	('01a2a41c-c619-7504-9734-2e96b59d6fab', '01a2a41c-c5a1-7e27-aa0b-84f2ea069ee7', 4194744, 0, 1048676),
	('01a2a41c-c619-7504-9734-2e96b59d6fab', '01a2a41c-c5a1-7e27-aa0b-84f2ea069ee7', 5243420, 0, 1048676),
	('01a2a41c-c626-7a4d-8ff3-e11c939121f7', '01a2a41c-c620-770f-8e3d-5071d62901e2', 4, 0, 4),
	('01a2a41c-c626-7a4d-8ff3-e11c939121f7', '01a2a41c-c622-7ca1-8dce-627f8f369e5e', 8, 0, 4),
	('01a2a41c-c626-7a4d-8ff3-e11c939121f7', '01a2a41c-c62c-7cab-9bf1-3c7ce176fa86', 14, 0, 6),
	('01a2a41c-c653-7843-a451-7b73d580db8a', '01a2a41c-c590-7dc6-9785-84ba43c97411', 40, 0, 40),
	('01a2a41c-c653-7843-a451-7b73d580db8a', '01a2a41c-c64b-7d13-af7b-4d61fb85bfb8', 4137, 0, 4097),
	('01a2a41c-c68d-7c29-bc12-236d358cef9e', '01a2a41c-c5a1-7e27-aa0b-84f2ea069ee7', 1048675, 1, 1048675),
	('01a2a41c-c68d-7c29-bc12-236d358cef9e', '01a2a41c-c5a1-7e27-aa0b-84f2ea069ee7', 2097351, 0, 1048676),
	('01a2a41c-c68d-7c29-bc12-236d358cef9e', '01a2a41c-c5a1-7e27-aa0b-84f2ea069ee7', 3146027, 0, 1048676),
	('01a2a41c-c68d-7c29-bc12-236d358cef9e', '01a2a41c-c5a1-7e27-aa0b-84f2ea069ee7', 4194703, 0, 1048676),
	('01a2a41c-c68d-7c29-bc12-236d358cef9e', '01a2a41c-c5a1-7e27-aa0b-84f2ea069ee7', 5242880, 0, 1048177),
	('01a2a41c-c68d-7c29-bc12-236d358cef9e', '01a2a41c-c691-795d-8f2a-f0101f1d643d', 5242980, 0, 100),
	('01a2a41c-c74f-7809-bb4d-dd3352139287', '01a2a41c-c5a1-7e27-aa0b-84f2ea069ee7', 1048675, 1, 1048675),
	('01a2a41c-c74f-7809-bb4d-dd3352139287', '01a2a41c-c5a1-7e27-aa0b-84f2ea069ee7', 2097351, 0, 1048676),
	('01a2a41c-c74f-7809-bb4d-dd3352139287', '01a2a41c-c5a1-7e27-aa0b-84f2ea069ee7', 3146027, 0, 1048676),
	('01a2a41c-c74f-7809-bb4d-dd3352139287', '01a2a41c-c5a1-7e27-aa0b-84f2ea069ee7', 4194703, 0, 1048676),
	('01a2a41c-c74f-7809-bb4d-dd3352139287', '01a2a41c-c5a1-7e27-aa0b-84f2ea069ee7', 5242880, 0, 1048177);
INSERT INTO public.former_names VALUES
	('ckvjdcq47jogjztzk53p', 'CKVJDCQ47JOGJZTZK53P', 'revoked access key CKVJDCQ47JOGJZTZK53P of dev'),
	('87875d3ab8bfd4d505b67fff46a1fcb9', '87875d3ab8bfd4d505b67fff46a1fcb9', 'dev (removed)'),
	('dev', '87875d3ab8bfd4d505b67fff46a1fcb9', 'dev (removed)'),
	('dev@example.com', '87875d3ab8bfd4d505b67fff46a1fcb9', 'dev (removed)');
INSERT INTO public.goose_db_version VALUES
	(1, 0, true, '2026-12-23 18:14:36.280939'),
	(2, 1, true, '2026-12-23 18:14:36.298859'),
	(3, 2, true, '2026-12-23 18:14:36.349199'),
	(4, 3, true, '2026-12-23 18:14:36.40261'),
	(5, 4, true, '2026-12-23 18:14:36.449952'),
	(6, 5, true, '2026-12-23 18:14:36.478808'),
	(7, 6, true, '2026-12-23 18:14:36.508984');
INSERT INTO public.groups VALUES
	('740b64170ba9cb0d40c204f8eae07e19', 'Editors', 'editors');
INSERT INTO public.held_removals VALUES
	(3680410051034428548, '2020-03-02 13:05:53.000029+00', '00059fde-d8d5-ce47-77af-ebc7e072c273', 'file');
INSERT INTO public.hidden VALUES
	(5765126568541102457, '00059fdb-6bcf-fbc1-a43b-d554d5d38424', 'null-marker', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', NULL, NULL),
	(4007443698034531124, '00059fdb-6c2b-8941-a43b-d5549d304d8b', 'undeleted', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '00059fdb-6fce-5281-a43b-d554ae45b8c7', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}'),
	(4007443698034531124, '00059fdb-700b-5b81-a43b-d5548c63a95f', 'deleted', '{"key": "CKVJDCQ47JOGJZTZK53P", "name": "dev", "user": "87875d3ab8bfd4d505b67fff46a1fcb9"}', NULL, NULL),
	(7711696682360770593, '00059fdb-7048-6481-a43b-d5540487f22a', 'file', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', NULL, NULL),
	(5537093990651410911, '00059fdd-2089-2181-a43b-d554ffa4cda2', 'stacked', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', NULL, NULL),
	(2492954429153218289, '00059fdd-216e-0347-a43b-d554cb981954', 'deleted/1', '{"job": "delete-bc4peeqedxcxjgjy", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '00059fdd-2510-cc87-a43b-d554a1c8b2c6', '{"job": "undelete-n7jgrmk25g4pndjj", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}'),
	(2492954429153218289, '00059fdd-216e-0348-a43b-d554b9dd5494', 'deleted/2', '{"job": "delete-bc4peeqedxcxjgjy", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '00059fdd-2510-cc88-a43b-d554589a7231', '{"job": "undelete-n7jgrmk25g4pndjj", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}'),
	(2492954429153218289, '00059fdd-216e-034a-a43b-d55462b24acb', 'deleted/3', '{"job": "delete-bc4peeqedxcxjgjy", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '00059fdd-2510-cc8a-a43b-d554730e8a40', '{"job": "undelete-n7jgrmk25g4pndjj", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}'),
	(2492954429153218289, '00059fdd-254d-d588-a43b-d554265f319d', 'source/1', '{"job": "move-feqqezsmgvddzbxx", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '00059fdd-255d-17c7-a43b-d55451c43df0', '{"job": "undo-a6clyrw5dkfc7doh", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}'),
	(2492954429153218289, '00059fdd-254d-d58a-a43b-d5543ab298d7', 'source/2', '{"job": "move-feqqezsmgvddzbxx", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '00059fdd-255d-17c9-a43b-d5545d89ca9a', '{"job": "undo-a6clyrw5dkfc7doh", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}'),
	(2492954429153218289, '00059fdd-255d-17c8-a43b-d5547c115213', 'moved/1', '{"job": "undo-a6clyrw5dkfc7doh", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', NULL, NULL),
	(2492954429153218289, '00059fdd-255d-17ca-a43b-d554922c9290', 'moved/2', '{"job": "undo-a6clyrw5dkfc7doh", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', NULL, NULL),
	(2492954429153218289, '00059fdd-2651-3bc7-a43b-d5542bc54c58', 'cancelled/1', '{"job": "delete-oeafmeu4pphadcc7", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', NULL, NULL),
	(2492954429153218289, '00059fdd-2651-3bc8-a43b-d5541a7e8129', 'cancelled/2', '{"job": "delete-oeafmeu4pphadcc7", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', NULL, NULL),
	(2766213624219414855, '00059fde-d49a-6e81-a43b-d554ff697b70', 'photos/1', '{"key": "CKVOD6T6YJNVRQ76CX5T", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', NULL, NULL),
	(2766213624219414855, '00059fde-d4a9-b0c1-a43b-d5547a02beba', 'photos/2', '{"key": "CKVOD6T6YJNVRQ76CX5T", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', NULL, NULL),
	(2766213624219414855, '00059fde-d4b8-f301-a43b-d554eec1ee16', 'photos/3', '{"key": "CKVOD6T6YJNVRQ76CX5T", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', NULL, NULL),
	(2766213624219414855, '00059fde-d4c8-3541-a43b-d554ed4337b4', 'photos/4', '{"key": "CKVOD6T6YJNVRQ76CX5T", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', NULL, NULL),
	(2766213624219414855, '00059fde-d4d7-7781-a43b-d554965eec89', 'photos/5', '{"key": "CKVOD6T6YJNVRQ76CX5T", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', NULL, NULL),
	(2766213624219414855, '00059fde-d4e6-b9c1-a43b-d5547b245bba', 'photos/6', '{"key": "CKVOD6T6YJNVRQ76CX5T", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', NULL, NULL),
	(2766213624219414855, '00059fde-d4f5-fc01-a43b-d5543134b829', 'photos/7', '{"key": "CKVOD6T6YJNVRQ76CX5T", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', NULL, NULL),
	(2766213624219414855, '00059fde-d505-3e41-a43b-d554b01ec228', 'photos/8', '{"key": "CKVOD6T6YJNVRQ76CX5T", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', NULL, NULL),
	(2766213624219414855, '00059fde-d514-8081-a43b-d55440649cc1', 'photos/9', '{"key": "CKVOD6T6YJNVRQ76CX5T", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', NULL, NULL),
	(2766213624219414855, '00059fde-d523-c2c1-a43b-d554d72eb2e1', 'photos/10', '{"key": "CKVOD6T6YJNVRQ76CX5T", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', NULL, NULL),
	(2766213624219414855, '00059fde-d533-0501-a43b-d554b275fe35', 'photos/11', '{"key": "CKVOD6T6YJNVRQ76CX5T", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', NULL, NULL),
	(2766213624219414855, '00059fde-d542-4741-a43b-d55425a7c1d0', 'photos/12', '{"key": "CKVOD6T6YJNVRQ76CX5T", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', NULL, NULL),
	(3430097534384049056, '00059fde-d98c-e941-a43b-d554e6b45de2', 'withdrawn', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', NULL, NULL);
INSERT INTO public.identities VALUES
	('https://id.invalid', '1024', '184f47cfd7871f2e5fda2b6dc5096459');
INSERT INTO public.job_batches VALUES
	('delete-bc4peeqedxcxjgjy', 0, '{delete}', '\x0dff8b020102ff8c0001ff800000747f030101044974656d01ff8000010901034b6579010c00010453697a6501040001074f7574636f6d65010c000106526561736f6e010c0001065075626c696301020001085265706c61636573010200010944657374726f79656401ff82000105537465707301ff8a000104446f6e65010200000027ff810301010554616c6c7901ff82000102010546696c65730104000105427974657301040000001eff890201010f5b5d7265636f766572792e5374657001ff8a0001ff84000061ff83030101045374657001ff840001070106416374696f6e01060001064275636b6574010c0001034b6579010c000106536f7572636501ff8600010844657374726f797301ff860001064265666f726501ff88000105416674657201ff880000000fff850601010353657101ff860000002aff87030101085374616e64696e6701ff880001020102417401ff8600010744656c657465640102000000ff96ff8c0002010964656c657465642f310112010664656c65746504000101010205011000059fdd2130fa41a43bd554921068cf0001011000059fdd216e0347a43bd554cb98195401010000010100010964656c657465642f320112010664656c65746504000101010205011000059fdd21403c81a43bd55477670b6e0001011000059fdd216e0348a43bd554b9dd549401010000010100'),
	('delete-bc4peeqedxcxjgjy', 1, '{delete}', '\x0dff8b020102ff8c0001ff800000747f030101044974656d01ff8000010901034b6579010c00010453697a6501040001074f7574636f6d65010c000106526561736f6e010c0001065075626c696301020001085265706c61636573010200010944657374726f79656401ff82000105537465707301ff8a000104446f6e65010200000027ff810301010554616c6c7901ff82000102010546696c65730104000105427974657301040000001eff890201010f5b5d7265636f766572792e5374657001ff8a0001ff84000061ff83030101045374657001ff840001070106416374696f6e01060001064275636b6574010c0001034b6579010c000106536f7572636501ff8600010844657374726f797301ff860001064265666f726501ff88000105416674657201ff880000000fff850601010353657101ff860000002aff87030101085374616e64696e6701ff880001020102417401ff8600010744656c6574656401020000004dff8c0001010964656c657465642f330112010664656c65746504000101010205011000059fdd214f7ec1a43bd5549ee9ece10001011000059fdd216e034aa43bd55462b24acb01010000010100'),
	('undelete-n7jgrmk25g4pndjj', 0, '{undelete}', '\x0dff8b020102ff8c0001ff800000747f030101044974656d01ff8000010901034b6579010c00010453697a6501040001074f7574636f6d65010c000106526561736f6e010c0001065075626c696301020001085265706c61636573010200010944657374726f79656401ff82000105537465707301ff8a000104446f6e65010200000027ff810301010554616c6c7901ff82000102010546696c65730104000105427974657301040000001eff890201010f5b5d7265636f766572792e5374657001ff8a0001ff84000061ff83030101045374657001ff840001070106416374696f6e01060001064275636b6574010c0001034b6579010c000106536f7572636501ff8600010844657374726f797301ff860001064265666f726501ff88000105416674657201ff880000000fff850601010353657101ff860000002aff87030101085374616e64696e6701ff880001020102417401ff8600010744656c657465640102000000ffbeff8c0002010964656c657465642f3101120108756e64656c657465040001010101031000059fdd2130fa41a43bd554921068cf02011000059fdd216e0347a43bd554cb98195401010001011000059fdd2130fa41a43bd554921068cf0000010100010964656c657465642f3201120108756e64656c657465040001010101031000059fdd21403c81a43bd55477670b6e02011000059fdd216e0348a43bd554b9dd549401010001011000059fdd21403c81a43bd55477670b6e0000010100'),
	('undelete-n7jgrmk25g4pndjj', 1, '{undelete}', '\x0dff8b020102ff8c0001ff800000747f030101044974656d01ff8000010901034b6579010c00010453697a6501040001074f7574636f6d65010c000106526561736f6e010c0001065075626c696301020001085265706c61636573010200010944657374726f79656401ff82000105537465707301ff8a000104446f6e65010200000027ff810301010554616c6c7901ff82000102010546696c65730104000105427974657301040000001eff890201010f5b5d7265636f766572792e5374657001ff8a0001ff84000061ff83030101045374657001ff840001070106416374696f6e01060001064275636b6574010c0001034b6579010c000106536f7572636501ff8600010844657374726f797301ff860001064265666f726501ff88000105416674657201ff880000000fff850601010353657101ff860000002aff87030101085374616e64696e6701ff880001020102417401ff8600010744656c65746564010200000061ff8c0001010964656c657465642f3301120108756e64656c657465040001010101031000059fdd214f7ec1a43bd5549ee9ece102011000059fdd216e034aa43bd55462b24acb01010001011000059fdd214f7ec1a43bd5549ee9ece10000010100'),
	('copy-5fh7rnob4iicz5qf', 0, '{copy,replaces}', '\x0dff8b020102ff8c0001ff800000747f030101044974656d01ff8000010901034b6579010c00010453697a6501040001074f7574636f6d65010c000106526561736f6e010c0001065075626c696301020001085265706c61636573010200010944657374726f79656401ff82000105537465707301ff8a000104446f6e65010200000027ff810301010554616c6c7901ff82000102010546696c65730104000105427974657301040000001eff890201010f5b5d7265636f766572792e5374657001ff8a0001ff84000061ff83030101045374657001ff840001070106416374696f6e01060001064275636b6574010c0001034b6579010c000106536f7572636501ff8600010844657374726f797301ff860001064265666f726501ff88000105416674657201ff880000000fff850601010353657101ff860000002aff87030101085374616e64696e6701ff880001020102417401ff8600010744656c6574656401020000006fff8c00010108736f757263652f3101100104636f707903010100010101040107617263686976650108636f706965642f31011000059fdd25200ec1a43bd554c1605bad02011000059fdd2121b801a43bd55427e5c3720001011000059fdd253e9346a43bd55486d74abb0000010100'),
	('move-feqqezsmgvddzbxx', 0, '{move}', '\x0dff8b020102ff8c0001ff800000747f030101044974656d01ff8000010901034b6579010c00010453697a6501040001074f7574636f6d65010c000106526561736f6e010c0001065075626c696301020001085265706c61636573010200010944657374726f79656401ff82000105537465707301ff8a000104446f6e65010200000027ff810301010554616c6c7901ff82000102010546696c65730104000105427974657301040000001eff890201010f5b5d7265636f766572792e5374657001ff8a0001ff84000061ff83030101045374657001ff840001070106416374696f6e01060001064275636b6574010c0001034b6579010c000106536f7572636501ff8600010844657374726f797301ff860001064265666f726501ff88000105416674657201ff880000000fff850601010353657101ff860000002aff87030101085374616e64696e6701ff880001020102417401ff8600010744656c657465640102000000fe0104ff8c00020108736f757263652f31011001046d6f766504000102010401046a6f627301076d6f7665642f31011000059fdd25200ec1a43bd554c1605bad020001011000059fdd254dd587a43bd554c353f87d0000010205011000059fdd25200ec1a43bd554c1605bad0001011000059fdd254dd588a43bd554265f319d010100000101000108736f757263652f32011001046d6f766504000102010401046a6f627301076d6f7665642f32011000059fdd252f5101a43bd554d82a3c87020001011000059fdd254dd589a43bd554e6afc7ef0000010205011000059fdd252f5101a43bd554d82a3c870001011000059fdd254dd58aa43bd5543ab298d701010000010100'),
	('undo-a6clyrw5dkfc7doh', 0, '{move}', '\x0dff8b020102ff8c0001ff800000747f030101044974656d01ff8000010901034b6579010c00010453697a6501040001074f7574636f6d65010c000106526561736f6e010c0001065075626c696301020001085265706c61636573010200010944657374726f79656401ff82000105537465707301ff8a000104446f6e65010200000027ff810301010554616c6c7901ff82000102010546696c65730104000105427974657301040000001eff890201010f5b5d7265636f766572792e5374657001ff8a0001ff84000061ff83030101045374657001ff840001070106416374696f6e01060001064275636b6574010c0001034b6579010c000106536f7572636501ff8600010844657374726f797301ff860001064265666f726501ff88000105416674657201ff880000000fff850601010353657101ff860000002aff87030101085374616e64696e6701ff880001020102417401ff8600010744656c657465640102000000fe012cff8c00020108736f757263652f31011001046d6f7665040001020101031000059fdd25200ec1a43bd554c1605bad02011000059fdd254dd588a43bd554265f319d01010001011000059fdd25200ec1a43bd554c1605bad0000010201046a6f627301076d6f7665642f3103011000059fdd254dd587a43bd554c353f87d0001011000059fdd255d17c8a43bd5547c115213010100000101000108736f757263652f32011001046d6f7665040001020101031000059fdd252f5101a43bd554d82a3c8702011000059fdd254dd58aa43bd5543ab298d701010001011000059fdd252f5101a43bd554d82a3c870000010201046a6f627301076d6f7665642f3203011000059fdd254dd589a43bd554e6afc7ef0001011000059fdd255d17caa43bd554922c929001010000010100'),
	('rollback-inejk5ei2skhy5tf', 1, '{public,delete,restore}', '\x0dff8b020102ff8c0001ff800000747f030101044974656d01ff8000010901034b6579010c00010453697a6501040001074f7574636f6d65010c000106526561736f6e010c0001065075626c696301020001085265706c61636573010200010944657374726f79656401ff82000105537465707301ff8a000104446f6e65010200000027ff810301010554616c6c7901ff82000102010546696c65730104000105427974657301040000001eff890201010f5b5d7265636f766572792e5374657001ff8a0001ff84000061ff83030101045374657001ff840001070106416374696f6e01060001064275636b6574010c0001034b6579010c000106536f7572636501ff8600010844657374726f797301ff860001064265666f726501ff88000105416674657201ff880000000fff850601010353657101ff860000002aff87030101085374616e64696e6701ff880001020102417401ff8600010744656c6574656401020000007dff8c00020108726f6c6c65642f3301100107726573746f72650201020001010103031000059fdd258ade81a43bd554ce3b5ab402011000059fdd25d729c1a43bd5547486d0e400010000000108726f6c6c65642f34010e010664656c65746504000101010205011000059fdd25e66c01a43bd5546ed54d860001000000'),
	('rollback-inejk5ei2skhy5tf', 2, '{lost}', '\x0dff8b020102ff8c0001ff800000747f030101044974656d01ff8000010901034b6579010c00010453697a6501040001074f7574636f6d65010c000106526561736f6e010c0001065075626c696301020001085265706c61636573010200010944657374726f79656401ff82000105537465707301ff8a000104446f6e65010200000027ff810301010554616c6c7901ff82000102010546696c65730104000105427974657301040000001eff890201010f5b5d7265636f766572792e5374657001ff8a0001ff84000061ff83030101045374657001ff840001070106416374696f6e01060001064275636b6574010c0001034b6579010c000106536f7572636501ff8600010844657374726f797301ff860001064265666f726501ff88000105416674657201ff880000000fff850601010353657101ff860000002aff87030101085374616e64696e6701ff880001020102417401ff8600010744656c6574656401020000004eff8c00010108726f6c6c65642f35010c01046c6f737401337468652076657273696f6e206f6620746861742074696d6520776173207075726765642c206f72206861732065787069726564030000'),
	('rollback-inejk5ei2skhy5tf', 0, '{restore}', '\x0dff8b020102ff8c0001ff800000747f030101044974656d01ff8000010901034b6579010c00010453697a6501040001074f7574636f6d65010c000106526561736f6e010c0001065075626c696301020001085265706c61636573010200010944657374726f79656401ff82000105537465707301ff8a000104446f6e65010200000027ff810301010554616c6c7901ff82000102010546696c65730104000105427974657301040000001eff890201010f5b5d7265636f766572792e5374657001ff8a0001ff84000061ff83030101045374657001ff840001070106416374696f6e01060001064275636b6574010c0001034b6579010c000106536f7572636501ff8600010844657374726f797301ff860001064265666f726501ff88000105416674657201ff880000000fff850601010353657101ff860000002aff87030101085374616e64696e6701ff880001020102417401ff8600010744656c657465640102000000ffb6ff8c00020108726f6c6c65642f3101100107726573746f7265040001010103031000059fdd256c5a01a43bd554a357ba1102011000059fdd25b8a541a43bd554f1ee50740001011000059fdd261432c9a43bd5545565af1f00000101000108726f6c6c65642f3201100107726573746f7265040001010103031000059fdd257b9c41a43bd55407eba96f02011000059fdd25c7e781a43bd5544c6b92070001011000059fdd261432caa43bd5548a407e680000010100'),
	('delete-oeafmeu4pphadcc7', 1, '{delete}', '\x0dff8b020102ff8c0001ff800000747f030101044974656d01ff8000010901034b6579010c00010453697a6501040001074f7574636f6d65010c000106526561736f6e010c0001065075626c696301020001085265706c61636573010200010944657374726f79656401ff82000105537465707301ff8a000104446f6e65010200000027ff810301010554616c6c7901ff82000102010546696c65730104000105427974657301040000001eff890201010f5b5d7265636f766572792e5374657001ff8a0001ff84000061ff83030101045374657001ff840001070106416374696f6e01060001064275636b6574010c0001034b6579010c000106536f7572636501ff8600010844657374726f797301ff860001064265666f726501ff88000105416674657201ff880000000fff850601010353657101ff860000002aff87030101085374616e64696e6701ff880001020102417401ff8600010744656c65746564010200000039ff8c0001010b63616e63656c6c65642f330116010664656c65746504000101010205011000059fdd2641f981a43bd554648b03620001000000'),
	('delete-oeafmeu4pphadcc7', 0, '{delete}', '\x0dff8b020102ff8c0001ff800000747f030101044974656d01ff8000010901034b6579010c00010453697a6501040001074f7574636f6d65010c000106526561736f6e010c0001065075626c696301020001085265706c61636573010200010944657374726f79656401ff82000105537465707301ff8a000104446f6e65010200000027ff810301010554616c6c7901ff82000102010546696c65730104000105427974657301040000001eff890201010f5b5d7265636f766572792e5374657001ff8a0001ff84000061ff83030101045374657001ff840001070106416374696f6e01060001064275636b6574010c0001034b6579010c000106536f7572636501ff8600010844657374726f797301ff860001064265666f726501ff88000105416674657201ff880000000fff850601010353657101ff860000002aff87030101085374616e64696e6701ff880001020102417401ff8600010744656c657465640102000000ff9aff8c0002010b63616e63656c6c65642f310116010664656c65746504000101010205011000059fdd26237501a43bd554a3e51c3e0001011000059fdd26513bc7a43bd5542bc54c5801010000010100010b63616e63656c6c65642f320116010664656c65746504000101010205011000059fdd2632b741a43bd554ac3eb5ce0001011000059fdd26513bc8a43bd5541a7e812901010000010100'),
	('empty-xlagfkmwyph2qy5f', 0, '{purge,destroys}', '\x0dff8b020102ff8c0001ff800000747f030101044974656d01ff8000010901034b6579010c00010453697a6501040001074f7574636f6d65010c000106526561736f6e010c0001065075626c696301020001085265706c61636573010200010944657374726f79656401ff82000105537465707301ff8a000104446f6e65010200000027ff810301010554616c6c7901ff82000102010546696c65730104000105427974657301040000001eff890201010f5b5d7265636f766572792e5374657001ff8a0001ff84000061ff83030101045374657001ff840001070106416374696f6e01060001064275636b6574010c0001034b6579010c000106536f7572636501ff8600010844657374726f797301ff860001064265666f726501ff88000105416674657201ff880000000fff850601010353657101ff860000002aff87030101085374616e64696e6701ff880001020102417401ff8600010744656c6574656401020000003bff8c000101087075726765642f3101100105707572676504010201100001010105031000059fdd267f0281a43bd554d84bc7ef0200010000010100'),
	('delete-aoit76blrelthdx4', 1, '{delete,destroys}', '\x0dff8b020102ff8c0001ff800000747f030101044974656d01ff8000010901034b6579010c00010453697a6501040001074f7574636f6d65010c000106526561736f6e010c0001065075626c696301020001085265706c61636573010200010944657374726f79656401ff82000105537465707301ff8a000104446f6e65010200000027ff810301010554616c6c7901ff82000102010546696c65730104000105427974657301040000001eff890201010f5b5d7265636f766572792e5374657001ff8a0001ff84000061ff83030101045374657001ff840001070106416374696f6e01060001064275636b6574010c0001034b6579010c000106536f7572636501ff8600010844657374726f797301ff860001064265666f726501ff88000105416674657201ff880000000fff850601010353657101ff860000002aff87030101085374616e64696e6701ff880001020102417401ff8600010744656c6574656401020000004cff8c00010108646f6f6d65642f330110010664656c65746504010201100001010102041000059fded9d93481a43bd55480c9967801011000059fded9d93481a43bd55480c996780001000000'),
	('delete-aoit76blrelthdx4', 0, '{delete,destroys}', '\x0dff8b020102ff8c0001ff800000747f030101044974656d01ff8000010901034b6579010c00010453697a6501040001074f7574636f6d65010c000106526561736f6e010c0001065075626c696301020001085265706c61636573010200010944657374726f79656401ff82000105537465707301ff8a000104446f6e65010200000027ff810301010554616c6c7901ff82000102010546696c65730104000105427974657301040000001eff890201010f5b5d7265636f766572792e5374657001ff8a0001ff84000061ff83030101045374657001ff840001070106416374696f6e01060001064275636b6574010c0001034b6579010c000106536f7572636501ff8600010844657374726f797301ff860001064265666f726501ff88000105416674657201ff880000000fff850601010353657101ff860000002aff87030101085374616e64696e6701ff880001020102417401ff8600010744656c657465640102000000ff9cff8c00020108646f6f6d65642f310110010664656c65746504010201100001010102041000059fded9bab001a43bd554ba28ff6301011000059fded9bab001a43bd554ba28ff630001020100000101000108646f6f6d65642f320110010664656c65746504010201100001010102041000059fded9c9f241a43bd5540642ff0201011000059fded9c9f241a43bd5540642ff02000102010000010100');
INSERT INTO public.jobs VALUES
	('delete-bc4peeqedxcxjgjy', 2492954429153218289, '2020-03-02 11:03:01.000001+00', '2020-03-02 11:03:01.000012+00', 'done', '{"id": "delete-bc4peeqedxcxjgjy", "back": 0, "kind": "delete", "plan": {"delete": {"bytes": 27, "files": 3}}, "work": {"bytes": 27, "files": 3}, "actor": {"name": "ada", "user": "556c0392828463b19165735820eedc5d"}, "front": 2, "state": "done", "bucket": "jobs", "passed": {"bytes": 0, "files": 0}, "batches": 2, "changed": {"bytes": 27, "files": 3}, "created": "2020-03-02T11:03:01.000001Z", "folders": ["deleted/"], "resumed": "2020-03-02T11:03:01.000004Z", "started": "2020-03-02T11:03:01.000004Z", "finished": "2020-03-02T11:03:01.000011Z", "reversible": true}'),
	('undelete-n7jgrmk25g4pndjj', 2492954429153218289, '2020-03-02 11:04:02.000001+00', '2020-03-02 11:04:02.000012+00', 'done', '{"by": "556c0392828463b19165735820eedc5d", "id": "undelete-n7jgrmk25g4pndjj", "back": 0, "kind": "undelete", "plan": {"undelete": {"bytes": 27, "files": 3}}, "work": {"bytes": 27, "files": 3}, "actor": {"name": "ada", "user": "556c0392828463b19165735820eedc5d"}, "front": 2, "since": "2020-03-02T11:03:00Z", "state": "done", "until": "2020-03-02T11:04:01Z", "bucket": "jobs", "passed": {"bytes": 0, "files": 0}, "batches": 2, "by_name": "ada", "changed": {"bytes": 27, "files": 3}, "created": "2020-03-02T11:04:02.000001Z", "folders": ["deleted/"], "resumed": "2020-03-02T11:04:02.000004Z", "started": "2020-03-02T11:04:02.000004Z", "finished": "2020-03-02T11:04:02.000011Z", "reversible": true}'),
	('copy-5fh7rnob4iicz5qf', 2492954429153218289, '2020-03-02 11:04:05.000001+00', '2020-03-02 11:04:05.000008+00', 'done', '{"id": "copy-5fh7rnob4iicz5qf", "back": 0, "from": "source/", "into": "copied/", "keys": ["source/1"], "kind": "copy", "plan": {"copy": {"bytes": 8, "files": 1}, "replaces": {"bytes": 8, "files": 1}}, "work": {"bytes": 8, "files": 1}, "actor": {"name": "ada", "user": "556c0392828463b19165735820eedc5d"}, "front": 1, "state": "done", "bucket": "jobs", "passed": {"bytes": 0, "files": 0}, "batches": 1, "changed": {"bytes": 8, "files": 1}, "created": "2020-03-02T11:04:05.000001Z", "resumed": "2020-03-02T11:04:05.000003Z", "started": "2020-03-02T11:04:05.000003Z", "finished": "2020-03-02T11:04:05.000007Z", "to_bucket": "archive", "reversible": true}'),
	('move-feqqezsmgvddzbxx', 2492954429153218289, '2020-03-02 11:04:06.000001+00', '2020-03-02 11:04:07.000011+00', 'done', '{"id": "move-feqqezsmgvddzbxx", "back": 0, "from": "source/", "into": "moved/", "kind": "move", "plan": {"move": {"bytes": 16, "files": 2}}, "work": {"bytes": 16, "files": 2}, "actor": {"name": "ada", "user": "556c0392828463b19165735820eedc5d"}, "front": 1, "state": "done", "bucket": "jobs", "passed": {"bytes": 0, "files": 0}, "batches": 1, "changed": {"bytes": 16, "files": 2}, "created": "2020-03-02T11:04:06.000001Z", "folders": ["source/"], "resumed": "2020-03-02T11:04:06.000004Z", "started": "2020-03-02T11:04:06.000004Z", "finished": "2020-03-02T11:04:06.000011Z", "to_bucket": "jobs", "undone_by": "undo-a6clyrw5dkfc7doh", "reversible": true}'),
	('undo-a6clyrw5dkfc7doh', 2492954429153218289, '2020-03-02 11:04:07.000001+00', '2020-03-02 11:04:07.000013+00', 'done', '{"id": "undo-a6clyrw5dkfc7doh", "back": 0, "kind": "undo", "plan": {"move": {"bytes": 16, "files": 2}}, "work": {"bytes": 16, "files": 2}, "actor": {"name": "ada", "user": "556c0392828463b19165735820eedc5d"}, "front": 1, "state": "done", "bucket": "jobs", "passed": {"bytes": 0, "files": 0}, "undoes": "move-feqqezsmgvddzbxx", "batches": 1, "changed": {"bytes": 16, "files": 2}, "created": "2020-03-02T11:04:07.000001Z", "folders": ["source/"], "resumed": "2020-03-02T11:04:07.000004Z", "started": "2020-03-02T11:04:07.000004Z", "finished": "2020-03-02T11:04:07.000012Z", "to_bucket": "jobs", "reversible": true}'),
	('delete-aoit76blrelthdx4', 4344437981031333448, '2020-03-02 13:06:11.000001+00', '2020-03-02 13:06:11.000009+00', 'running', '{"id": "delete-aoit76blrelthdx4", "back": 0, "kind": "delete", "plan": {"delete": {"bytes": 24, "files": 3}, "destroys": {"bytes": 24, "files": 3}}, "work": {"bytes": 24, "files": 3}, "actor": {"name": "ada", "user": "556c0392828463b19165735820eedc5d"}, "front": 1, "state": "running", "bucket": "interrupted", "passed": {"bytes": 0, "files": 0}, "batches": 2, "changed": {"bytes": 16, "files": 2}, "created": "2020-03-02T13:06:11.000001Z", "folders": [""], "resumed": "2020-03-02T13:06:11.000004Z", "started": "2020-03-02T13:06:11.000004Z"}'),
	('rollback-inejk5ei2skhy5tf', 2492954429153218289, '2020-03-02 11:04:19.000002+00', '2020-03-02 11:04:19.000012+00', 'paused', '{"id": "rollback-inejk5ei2skhy5tf", "to": "2020-03-02T11:04:12Z", "back": 0, "kind": "rollback", "plan": {"lost": {"bytes": 6, "files": 1}, "delete": {"bytes": 7, "files": 1}, "public": {"bytes": 8, "files": 1}, "restore": {"bytes": 24, "files": 3}}, "work": {"bytes": 31, "files": 4}, "actor": {"name": "ada", "user": "556c0392828463b19165735820eedc5d"}, "front": 1, "state": "paused", "bucket": "jobs", "passed": {"bytes": 0, "files": 0}, "batches": 3, "changed": {"bytes": 16, "files": 2}, "created": "2020-03-02T11:04:19.000002Z", "folders": ["rolled/"], "resumed": "2020-03-02T11:04:19.000006Z", "started": "2020-03-02T11:04:19.000006Z", "reversible": true}'),
	('delete-oeafmeu4pphadcc7', 2492954429153218289, '2020-03-02 11:04:23.000001+00', '2020-03-02 11:04:23.000011+00', 'cancelled', '{"id": "delete-oeafmeu4pphadcc7", "back": 0, "kind": "delete", "plan": {"delete": {"bytes": 33, "files": 3}}, "work": {"bytes": 33, "files": 3}, "actor": {"name": "ada", "user": "556c0392828463b19165735820eedc5d"}, "front": 1, "state": "cancelled", "bucket": "jobs", "passed": {"bytes": 0, "files": 0}, "batches": 2, "changed": {"bytes": 22, "files": 2}, "created": "2020-03-02T11:04:23.000001Z", "folders": ["cancelled/"], "resumed": "2020-03-02T11:04:23.000004Z", "started": "2020-03-02T11:04:23.000004Z", "finished": "2020-03-02T11:04:23.00001Z", "reversible": true}'),
	('empty-xlagfkmwyph2qy5f', 7057471871856160343, '2020-03-02 11:04:27.000001+00', '2020-03-02 11:04:27.000008+00', 'done', '{"id": "empty-xlagfkmwyph2qy5f", "back": 0, "kind": "empty", "plan": {"purge": {"bytes": 8, "files": 1}, "destroys": {"bytes": 8, "files": 1}}, "work": {"bytes": 8, "files": 1}, "actor": {"name": "ada", "user": "556c0392828463b19165735820eedc5d"}, "front": 1, "state": "done", "bucket": "emptied", "passed": {"bytes": 0, "files": 0}, "batches": 1, "changed": {"bytes": 8, "files": 1}, "created": "2020-03-02T11:04:27.000001Z", "folders": [""], "resumed": "2020-03-02T11:04:27.000003Z", "started": "2020-03-02T11:04:27.000003Z", "finished": "2020-03-02T11:04:27.000007Z"}');
INSERT INTO public.links VALUES
	(3730159628186268072, 3430097534384049056, 'away', '{"plain": true, "bucket": "export-target", "region": "eu-north-1", "endpoint": "http://site.invalid", "access_key": "CKC4NAQ6RINJ7F4OHTFC", "sealed_secret": "MjZeHAE9jqM1fwv7dA2769ingvgpHLcVYXivdXOd1fZkTIMkhKEwro3dxSQT15E6Howcx93541g8+eDAyoa43CL3Hk4="}', 7050351956, '2020-03-02 13:06:02.000037+00', '2020-03-02 13:06:02.000041+00', 1, false, '2020-03-02 13:06:02.000052+00', '', ''),
	(5808118415384060491, 5339299241469291912, 'away', '{"site": 2008017863, "bucket": "mirrored", "endpoint": "http://mirror.invalid", "access_key": "CK6DZCWOKLCKXS2M4ZCF", "sealed_secret": "c43A2zshkxU9pcBQJ6ts2ZDrVg4R+iNNP0Mhb5RqpZDYGDvhTCsCnP18soNhH9DCIEkKReWweI2UJ8h6cKgYYrLC8u0="}', 7050351956, '2020-03-02 13:06:02.000002+00', '2020-03-02 13:06:02.000007+00', 1, false, '2020-03-02 13:06:02.000017+00', 'the other site cannot be reached: it answered 503 Service Unavailable', ''),
	(5390892089142991560, 4476705711001156564, 'away', '{"site": 2008017863, "sync": true, "bucket": "synchronous", "endpoint": "http://mirror.invalid", "access_key": "CK6DZCWOKLCKXS2M4ZCF", "sealed_secret": "PfxwsmT4ybfvAV1EDtcy6ofeKaxWnlY0DDOGWtj/zlBXKrnNQdGkFqBb+oDRpgPDxnQWG+hIpNHJ7HXGtTnkmTh1mpQ="}', 7050351956, '2020-03-02 13:06:02.000022+00', '2020-03-02 13:06:02.000027+00', 0, false, '2020-03-02 13:06:02.000032+00', 'the other site cannot be reached: it answered 503 Service Unavailable', '');
INSERT INTO public.live VALUES
	(1964763687483009993, 4097, '00059fdb-699b-6881-a43b-d554d8a3f8ec', 'in-s3', '1000612b322f27cd33460ae21bc9e2a1', '556c0392828463b19165735820eedc5d'),
	(5355916793984403794, 0, '00059fdb-69b9-ed01-a43b-d5540cf7b5ea', 'empty', 'd41d8cd98f00b204e9800998ecf8427e', '556c0392828463b19165735820eedc5d'),
	(5355916793984403794, 4096, '00059fdb-69c9-2f41-a43b-d554794316f1', 'in-row', 'c0da87f572f059fa31ce23ccacc3b63f', '556c0392828463b19165735820eedc5d'),
	(5355916793984403794, 4097, '00059fdb-69e7-b3c1-a43b-d55491f65d4d', 'in-file', '92cb3ce8c8b402539f27bdf229c14101', '556c0392828463b19165735820eedc5d'),
	(5355916793984403794, 1048676, '00059fdb-69f6-f601-a43b-d5548bb4516c', 'two-blocks', '895a9be222dd7464de319cf1552d49c8', '556c0392828463b19165735820eedc5d'),
	(5355916793984403794, 7, '00059fdb-6a24-bcc1-a43b-d5548ff137be', 'folder/', 'c807abc01c3358b2409f070c37c24516', '556c0392828463b19165735820eedc5d'),
	(5355916793984403794, 4, '00059fdb-6a33-ff01-a43b-d554180c637d', 'a//b', '32e9eecebee81949778d8679ab5a0978', '556c0392828463b19165735820eedc5d'),
	(5355916793984403794, 6, '00059fdb-6a43-4141-a43b-d5544166d172', 'a/../b', 'ab8571e2483e5507e054273d486f829c', '556c0392828463b19165735820eedc5d'),
	(5355916793984403794, 17, '00059fdb-6a52-8381-a43b-d55482515b2f', 'tab	quote''"\ +%&<', 'ea09581963dae05ee5ff04f80375b68f', '556c0392828463b19165735820eedc5d'),
	(5355916793984403794, 24, '00059fdb-6a61-c5c1-a43b-d5542532c350', '日本語/مرحبا.txt', 'dba256e723c6d47b2164553c70c87f36', '556c0392828463b19165735820eedc5d'),
	(5355916793984403794, 3, '00059fdb-6a71-0801-a43b-d554b993b3b8', 'é', '5526861fbb1e71a1bda6ac364310a807', '556c0392828463b19165735820eedc5d'),
	(5355916793984403794, 2, '00059fdb-6a80-4a41-a43b-d5543287510d', 'é', '66ddcd97cfdeabb2f6fb8a999b4bc76f', '556c0392828463b19165735820eedc5d'),
	(5355916793984403794, 1024, '00059fdb-6a8f-8c81-a43b-d554b1d1df5f', 'kkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkk', 'ac685d7cdabcf1579f488bdfb1659251', '556c0392828463b19165735820eedc5d'),
	(5355916793984403794, 2, '00059fdb-6a9e-cec1-a43b-d5549b886ba7', 'described', '99914b932bd37a50b983c5e7c90ae93b', '556c0392828463b19165735820eedc5d'),
	(5355916793984403794, 50, '00059fdb-6aae-1101-a43b-d554d10d5880', 'checksums/crc32', 'ce7fe10eef62c6c60e127a8ebedea979', '556c0392828463b19165735820eedc5d'),
	(5355916793984403794, 50, '00059fdb-6abd-5341-a43b-d5542bc7c45e', 'checksums/crc32c', '95ed81acfe9f75cf8249a7b141b5cb2c', '556c0392828463b19165735820eedc5d'),
	(5355916793984403794, 50, '00059fdb-6acc-9581-a43b-d554c2a461f1', 'checksums/crc64nvme', 'd0f11a27ba7a1d8c8594d0eeb4a08564', '556c0392828463b19165735820eedc5d'),
	(5355916793984403794, 50, '00059fdb-6adb-d7c1-a43b-d554d39bd06e', 'checksums/sha1', 'ac153227fe899bd4706d2890ed6539f5', '556c0392828463b19165735820eedc5d'),
	(5355916793984403794, 50, '00059fdb-6aeb-1a01-a43b-d554d1ac9f45', 'checksums/sha256', '12a2d5fe4ba288eedab59dc5e93ee20d', '556c0392828463b19165735820eedc5d'),
	(5765126568541102457, 21, '00059fdb-6b28-2301-a43b-d5546a100041', 'null-first', 'a8244087dd36648c6600adbbab974d0e', '556c0392828463b19165735820eedc5d'),
	(8619377581972050596, 14, '00059fdd-1e26-c781-a43b-d554685eaddb', 'log', '16ed6ea1738e4b5f8564eb2d81eeff35-2', '556c0392828463b19165735820eedc5d'),
	(5765126568541102457, 13, '00059fdb-6b92-f2c1-a43b-d5540623a166', 'null-between', '6dc71b414b606fc41a901b2d6fbd5971', '556c0392828463b19165735820eedc5d'),
	(8619377581972050596, 4097, '00059fdd-1e54-8e41-a43b-d5546b2d8332', 'part-of-released', '2b2cb088d04fdeca20c812d4803ed6db', '556c0392828463b19165735820eedc5d'),
	(5765126568541102457, 15, '00059fdb-6bc0-b981-a43b-d55434a2ce76', 'null-last', '3a2ba4c49fe1bf776534f20d427463d8', '556c0392828463b19165735820eedc5d'),
	(4007443698034531124, 12, '00059fdb-6c0d-04c1-a43b-d5547b51072c', 'undeleted', 'de6568cbe7d58a8371cb2af78da57bff', '556c0392828463b19165735820eedc5d'),
	(4007443698034531124, 13, '00059fdb-6fdd-94c1-a43b-d554be6daa8c', 'purged', '3735b5727289dc04c897713ffb0eae36', '556c0392828463b19165735820eedc5d'),
	(8619377581972050596, 40, '00059fdd-1dbb-f7c1-a43b-d554a3a9f004', 'head', '2194e8d15709f578b257fdbefa7d63cb', '556c0392828463b19165735820eedc5d'),
	(8619377581972050596, 1048676, '00059fdd-1dcb-3a01-a43b-d55440266c17', 'block', '03e09bff6737fd280a84e6662e14458a', '556c0392828463b19165735820eedc5d'),
	(8619377581972050596, 4097, '00059fdd-1dda-7c41-a43b-d554755386d2', 'copy', '92cb3ce8c8b402539f27bdf229c14101', '556c0392828463b19165735820eedc5d'),
	(8619377581972050596, 5243380, '00059fdd-1de9-be81-a43b-d554363b760b', 'large', '3be177a693efc223be9544880cf5b21c-5', '556c0392828463b19165735820eedc5d'),
	(8619377581972050596, 5243460, '00059fdd-1df9-00c1-a43b-d554a6dcc80f', 'nested', 'ed462c3ee2ddb1bade933e1cb7104b8a-3', '556c0392828463b19165735820eedc5d'),
	(8619377581972050596, 5242980, '00059fdd-1eb0-1bc1-a43b-d5543bc1d0ea', 'multipart', 'e1eae64dd532d4f0315b199649314210-2', '556c0392828463b19165735820eedc5d'),
	(4671225980402079481, 11, '00059fdd-1f39-7001-a43b-d554c368221e', 'dated/report', '1cb5af17402c27f56e6e526852b5bded', '556c0392828463b19165735820eedc5d'),
	(4671225980402079481, 12, '00059fdd-1f48-b241-a43b-d55421a4aa7e', 'retagged', '3a48fcb966c980ea59ed3b848bae0b5e', '556c0392828463b19165735820eedc5d'),
	(5234490343929140723, 5, '00059fdd-1f76-7901-a43b-d554ddefad95', 'first', '827ccb0eea8a706c4c34a16891f84e7b', '184f47cfd7871f2e5fda2b6dc5096459'),
	(4160710575687989442, 21, '00059fdd-1fa4-3fc1-a43b-d5546a199f07', 'kept', 'a2ef23fe3588fa3dc77280efa63f84fb', '556c0392828463b19165735820eedc5d'),
	(2695082823539196440, 29, '00059fdd-200f-0f81-a43b-d55440cee2c2', 'private', '6c7af605246928afa9a9b60bed71e849', '556c0392828463b19165735820eedc5d'),
	(2695082823539196440, 10, '00059fdd-201e-51c1-a43b-d55455ed67fe', 'public', '52d6ce48b58023dbc75550a39d307ee9', '556c0392828463b19165735820eedc5d'),
	(2695082823539196440, 17, '00059fdd-202d-9401-a43b-d554178748fd', 'regranted', 'ca76117e78e80bcb0fa82a950d62e08a', '556c0392828463b19165735820eedc5d'),
	(2695082823539196440, 12, '00059fdd-204c-1881-a43b-d554e9da5c62', 'by-an-editor', '2a9348658f54a6197e0d029a354156d9', '184f47cfd7871f2e5fda2b6dc5096459'),
	(8768240725973869517, 8, '00059fdd-253e-9346-a43b-d55486d74abb', 'copied/1', '19b62163d66ba41f3b33e22bd3d1068e', '556c0392828463b19165735820eedc5d'),
	(2492954429153218289, 9, '00059fdd-2130-fa41-a43b-d554921068cf', 'deleted/1', 'a96c6815752c9439bc1ee24ef28245e4', '556c0392828463b19165735820eedc5d'),
	(2492954429153218289, 9, '00059fdd-2140-3c81-a43b-d55477670b6e', 'deleted/2', '0ae74828c0672cf0e6b16ec16e02b05a', '556c0392828463b19165735820eedc5d'),
	(2492954429153218289, 9, '00059fdd-214f-7ec1-a43b-d5549ee9ece1', 'deleted/3', 'ba2bd6687ac108b9af75d0a5842721af', '556c0392828463b19165735820eedc5d'),
	(2492954429153218289, 8, '00059fdd-2520-0ec1-a43b-d554c1605bad', 'source/1', '19b62163d66ba41f3b33e22bd3d1068e', '556c0392828463b19165735820eedc5d'),
	(2492954429153218289, 8, '00059fdd-252f-5101-a43b-d554d82a3c87', 'source/2', '2d6c888257e74941dc90bfeeb81e9f25', '556c0392828463b19165735820eedc5d'),
	(2492954429153218289, 7, '00059fdd-25d7-29c1-a43b-d5547486d0e4', 'rolled/3', '8bd5fa0f9490e5d093ac6a9550c7e751', '556c0392828463b19165735820eedc5d'),
	(2492954429153218289, 7, '00059fdd-25e6-6c01-a43b-d5546ed54d86', 'rolled/4', '8bd5fa0f9490e5d093ac6a9550c7e751', '556c0392828463b19165735820eedc5d'),
	(2492954429153218289, 7, '00059fdd-25f5-ae41-a43b-d55497b7e420', 'rolled/5', '8bd5fa0f9490e5d093ac6a9550c7e751', '556c0392828463b19165735820eedc5d'),
	(2492954429153218289, 8, '00059fdd-2614-32c9-a43b-d5545565af1f', 'rolled/1', 'd382bd9a08ca648d33ccbb5f40223289', '556c0392828463b19165735820eedc5d'),
	(2492954429153218289, 8, '00059fdd-2614-32ca-a43b-d5548a407e68', 'rolled/2', '33aeb4ce4ce0801938270d0a07bfa9a5', '556c0392828463b19165735820eedc5d'),
	(2492954429153218289, 11, '00059fdd-2641-f981-a43b-d554648b0362', 'cancelled/3', 'dd00f7bcbdaf21301b038308bd7d01ef', '556c0392828463b19165735820eedc5d'),
	(3680410051034428548, 28, '00059fde-d8d5-ce47-77af-ebc7e072c273', 'file', 'abbf2f87ea8ce4367cc8cdeabdef1995', '556c0392828463b19165735820eedc5d'),
	(1583393923946145934, 4097, '00059fde-d8d5-ce69-77af-ebc7f41c315a', 'file', 'f73b35c7cfb49d6ca57f6be7456c6dfa', '556c0392828463b19165735820eedc5d'),
	(7552343677676679246, 22, '00059fde-d95f-22ad-a43b-d554941a49d7', 'withdrawn', 'f0e709cfc9528216ae010429b4ad5da7', '556c0392828463b19165735820eedc5d'),
	(5339299241469291912, 18, '00059fde-d97d-a701-a43b-d554bb67265a', 'unsent', '16158148a42420a4512be940698a571e', '556c0392828463b19165735820eedc5d'),
	(3430097534384049056, 18, '00059fde-d99c-2b81-a43b-d55412f550d9', 'unsent', '16158148a42420a4512be940698a571e', '556c0392828463b19165735820eedc5d'),
	(4344437981031333448, 8, '00059fde-d9d9-3481-a43b-d55480c99678', 'doomed/3', '2382a98b9dec6218fee5064c529ead30', '556c0392828463b19165735820eedc5d');
INSERT INTO public.lost VALUES
	(5765126568541102457, 8, '00059fdb-6bb1-7741-a43b-d554a8d03e54', '00059fdb-6bc0-b981-0000-000000000000', 'null-last'),
	(4007443698034531124, 9, '00059fdb-6c1c-4701-a43b-d55474441ff0', '00059fdb-6fdd-94c1-0000-000000000000', 'purged'),
	(7711696682360770593, 5, '00059fdb-7057-a6c1-a43b-d554c3fc7f50', '00059fdd-1d8e-3101-0000-000000000000', 'file'),
	(8619377581972050596, 21, '00059fdd-1e36-09c1-a43b-d554efb8f30f', '00059fdd-1e45-4c01-0000-000000000000', 'log'),
	(8619377581972050596, 4137, '00059fdd-1e63-d081-a43b-d55432434e06', '00059fdd-1e73-12c1-0000-000000000000', 'released'),
	(2492954429153218289, 6, '00059fdd-259a-20c1-a43b-d55480100fa6', '00059fdd-25f5-ae41-0000-000000000000', 'rolled/5'),
	(7057471871856160343, 8, '00059fdd-267f-0281-a43b-d554d84bc7ef', '00059fdd-268e-44c6-0000-000000000000', 'purged/1'),
	(5339299241469291912, 23, '00059fde-d922-1981-a43b-d554477273f4', '00059fde-d96e-64c1-0000-000000000000', 'purged');
INSERT INTO public.memberships VALUES
	('740b64170ba9cb0d40c204f8eae07e19', '184f47cfd7871f2e5fda2b6dc5096459');
INSERT INTO public.outbox VALUES
	(5808118415384060491, 6864353514295167523, '2020-03-02 13:06:03.000003+00', '2020-03-02 13:06:03.000003+00', 0, '00059fde-d922-1981-a43b-d554477273f4', 'purged', NULL),
	(5808118415384060491, 6695317968174606915, '2020-03-02 13:06:04.000002+00', '2020-03-02 13:06:04.000002+00', 0, '00059fde-d97d-a701-a43b-d554bb67265a', 'unsent', NULL),
	(3730159628186268072, 6368360695051730271, '2020-03-02 13:06:05.000002+00', '2020-03-02 13:06:05.000002+00', 0, '00059fde-d98c-e941-a43b-d554e6b45de2', 'withdrawn', NULL),
	(3730159628186268072, 2398124835594756943, '2020-03-02 13:06:06.000002+00', '2020-03-02 13:06:06.000002+00', 0, '00059fde-d99c-2b81-a43b-d55412f550d9', 'unsent', NULL);
INSERT INTO public.parts VALUES
	('00059fdd-1ebf-5e01-a43b-d554bb95f3f4', 5242880, 1162151860, '2020-03-02 11:02:17.000001+00', 1, 5, '7c89ac019652af9cdd967f901e7cd1ee', '{"value": "F6jEaQ==", "algorithm": "CRC32"}', NULL, '01a2a41c-c74f-7809-bb4d-dd3352139287'),
	('00059fdd-1ebf-5e01-a43b-d554bb95f3f4', 4097, 2890849288, '2020-03-02 11:02:18.000001+00', 3, 1, 'e1f04bbd8e4f43696e19c00412a314d2', '{"value": "bow3yg==", "algorithm": "CRC32"}', '01a2a41c-c751-7bb0-a2bf-4abfe14b25d0', NULL);
INSERT INTO public.passes OVERRIDING SYSTEM VALUE VALUES
	(1, '2020-03-02 11:01:55.000001+00', '2020-03-02 11:01:55.000005+00', 1, 0, 1, 'reaper', 'command', 'node-1', '', '{"in": "stand-in", "bucket": "stand-in", "cursor": {"after": "file"}}'),
	(2, '2020-03-02 13:05:53.000066+00', '2020-03-02 13:05:53.000072+00', 0, 0, 0, 'expiry', 'timer', 'node-1', '', '{"in": "settings "}'),
	(3, '2020-03-02 13:05:53.000075+00', '2020-03-02 13:05:53.000078+00', 0, 0, 0, 'reconciler', 'timer', 'node-1', '', 'null'),
	(4, '2020-03-02 13:05:53.000081+00', '2020-03-02 13:05:53.000083+00', 0, 0, 0, 'collector', 'timer', 'node-1', '', 'null'),
	(5, '2020-03-02 13:05:53.000086+00', '2020-03-02 13:05:53.00009+00', 1, 0, 0, 'repairs', 'timer', 'node-1', '', '"01a2a41c-ca89-71bb-b9b1-088dc0960568"'),
	(7, '2020-03-02 13:05:53.000098+00', '2020-03-02 13:05:53.0001+00', 0, 0, 0, 'sampler', 'timer', 'node-1', '', 'null'),
	(9, '2020-03-02 13:05:53.000108+00', '2020-03-02 13:05:53.00011+00', 0, 0, 0, 'webhook', 'timer', 'node-1', '', 'null'),
	(10, '2020-03-02 13:05:53.000113+00', '2020-03-02 13:05:53.000114+00', 0, 0, 0, 'activity-retention', 'timer', 'node-1', '', 'null'),
	(11, '2020-03-02 13:06:06.000011+00', '2020-03-02 13:06:06.000013+00', 0, 0, 0, 'jobs', 'timer', 'node-1', '', 'null'),
	(12, '2020-03-02 13:06:06.000021+00', '2020-03-02 13:06:06.000023+00', 0, 0, 0, 'bursts', 'backlog', 'node-1', '', 'null'),
	(13, '2020-03-02 13:06:06.000033+00', NULL, 3, 1060866, 82, 'scrub', 'timer', 'node-1', '', '{"last": "01a2a41c-cbea-7768-88ef-028bd1cfcc98", "after": "01a2a41c-c45e-7bed-a8ec-778cf07965f0", "offset": 1048576, "within": "01a2a41c-c46c-7a76-acd9-02bed09babca"}');
INSERT INTO public.plain_copies VALUES
	(3730159628186268072, '00059fde-d931-5bc1-a43b-d55447bda960', 'withdrawn', 'f0e709cfc9528216ae010429b4ad5da7');
INSERT INTO public.responses VALUES
	(1800, '2020-03-02 09:00:00+00', 's3', 0, 0, '{0,0,0,1,0,1,0,0,0,0,0,0,0,0,0,0}'),
	(60, '2020-03-02 13:06:00+00', 's3', 1, 0, '{17,92,50,28,11,3,0,0,0,0,0,0,0,0,0,0}'),
	(1800, '2020-03-02 13:00:00+00', 's3', 1, 0, '{17,92,50,28,11,3,0,0,0,0,0,0,0,0,0,0}');
INSERT INTO public.samples VALUES
	('2020-03-02 13:05:00+00', '{"flow": {"bytes_freed": 8223, "markers_made": 31, "reaped_in_band": 0, "reaped_in_background": 1}, "lone": 3, "bytes": 17853464, "deleted": 20, "markers": 25, "objects": 54, "versions": 86, "stored_bytes": 17853811, "upload_bytes": 5246977, "physical_bytes": 2124061}');
INSERT INTO public.second_factors VALUES
	('556c0392828463b19165735820eedc5d', 'CM4LKRBVCD2LVZBS2VFI', '\x95e9c8d4a771d36e14c720872b6d742a57d21602ddaebce5103a08fcaf710bbb91d3adbab8f023a5162070c074d875af0f0edaf5e080246ce64d3a91', '{2b9f3b41da37ef9681297e15cbc71a3bda80499268bbaf641247d576cbd38a37,4135063d5029632299ebed2cbcfdebc96c692c8a0ac4094b4eace292e32ccc6e,91ac88e6bd524e53015dd69d6ab101a4e2ba321c1870e6ced2bff8a2ed79705d,2ae0660de0a26c724bf452f1a82e3e8cca6086b99030d8e3aeccac88739e516b,c1e0b57570bdb30363c409aca56588546e2f68e9ebab2c5e52834194bca94cc4,103c9e70ad0ae946897907db3a3430250620bf425d5f41f1d276a2a61802e55a,530b7ebdec689b19295ad7cce55cf7083762f63d115eee88e28f00a1d1bccab3,8f8d008284e26b335963fc8ef23de69584fbeb468c8e116fe92280a6432b9d55,d0febf589d469596d6a82d9f467f39c2ab3adb52e1b9fc36123aafe10cba79fc}', 0, 0, NULL, '2026-12-23 18:14:37.612267+00');
INSERT INTO public.sessions VALUES
	('203d15656ed406b3412d96ea76fd71ce9e2a3772a3e8494317072ad5b2b28a19', '556c0392828463b19165735820eedc5d', '192.0.2.7', 'A browser', '2026-12-23 18:14:37.619651+00', '2026-12-23 18:14:37.619651+00', '2200-01-01 00:00:00+00');
INSERT INTO public.shares VALUES
	('00059fdd-204c-1883-a43b-d554cb625326', 2695082823539196440, '00059fdd-200f-0f81-a43b-d55440cee2c2', '2200-01-01 00:00:00+00', false, 'private', '{"name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '\x64ef129a7d05983ee9e9796aa978d880d7455e881fe2c0d0aabece15f1fa8bcc'),
	('00059fdd-204c-1884-a43b-d5541fd99a85', 5355916793984403794, '00059fdb-69c9-2f41-a43b-d554794316f1', '2200-01-01 00:00:00+00', true, 'in-row', '{"name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '\x827012780562299b77e9151f771a7c0bf9fb8914b971188293635ec77b6121b3');
INSERT INTO public.site VALUES
	('a43bd5548f5c82f6f6e8de749b9aa476', '2026-12-23 18:14:36.508984+00', '{"name": "site.invalid", "sync_timeout": 10000000000, "tombstone_ttl": 2592000000000000, "reconcile_every": 3600000000000}', NULL, '\x6e149be9d9b7d82eba7c03b39f50ff7403316e5085d912656fc6c26047fb70dc');
INSERT INTO public.tombstones VALUES
	(5339299241469291912, 7050351956, '2020-03-02 13:06:03.000002+00', '00059fde-d922-1981-a43b-d554477273f4', 'purged');
INSERT INTO public.traffic VALUES
	(1964763687483009993, 2, 4097, 0, '2020-03-02', '556c0392828463b19165735820eedc5d'),
	(8768240725973869517, 3, 85, 0, '2020-03-02', '556c0392828463b19165735820eedc5d'),
	(8619377581972050596, 22, 1057846, 1701, '2020-03-02', '556c0392828463b19165735820eedc5d'),
	(5355916793984403794, 22, 1066402, 0, '2020-03-02', '556c0392828463b19165735820eedc5d'),
	(7057471871856160343, 3, 83, 0, '2020-03-02', '556c0392828463b19165735820eedc5d'),
	(7552343677676679246, 9, 22, 1012, '2020-03-02', '556c0392828463b19165735820eedc5d'),
	(3430097534384049056, 5, 115, 0, '2020-03-02', '556c0392828463b19165735820eedc5d'),
	(2695082823539196440, 7, 143, 0, '2020-03-02', '556c0392828463b19165735820eedc5d'),
	(4160710575687989442, 3, 96, 0, '2020-03-02', '556c0392828463b19165735820eedc5d'),
	(4007443698034531124, 11, 122, 0, '2020-03-02', '556c0392828463b19165735820eedc5d'),
	(2492954429153218289, 20, 216, 0, '2020-03-02', '556c0392828463b19165735820eedc5d'),
	(5234490343929140723, 2, 5, 0, '2020-03-02', '184f47cfd7871f2e5fda2b6dc5096459'),
	(5537093990651410911, 9, 94, 0, '2020-03-02', '556c0392828463b19165735820eedc5d'),
	(5339299241469291912, 5, 116, 0, '2020-03-02', '556c0392828463b19165735820eedc5d'),
	(3680410051034428548, 7, 3513, 2730, '2020-03-02', '556c0392828463b19165735820eedc5d'),
	(2766213624219414855, 26, 174, 0, '2020-03-02', '556c0392828463b19165735820eedc5d'),
	(1583393923946145934, 8, 8013, 3054, '2020-03-02', '556c0392828463b19165735820eedc5d'),
	(4671225980402079481, 8, 1802, 0, '2020-03-02', '556c0392828463b19165735820eedc5d'),
	(7711696682360770593, 6, 96, 0, '2020-03-02', '556c0392828463b19165735820eedc5d'),
	(5765126568541102457, 15, 463, 0, '2020-03-02', '556c0392828463b19165735820eedc5d'),
	(4476705711001156564, 2, 75, 0, '2020-03-02', '556c0392828463b19165735820eedc5d'),
	(4344437981031333448, 4, 24, 0, '2020-03-02', '556c0392828463b19165735820eedc5d');
INSERT INTO public.uploads VALUES
	('00059fdd-1ebf-5e01-a43b-d554bb95f3f4', 8619377581972050596, 'unfinished', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '{"acl": [{"to": "everyone", "permission": "READ"}, {"to": "user:556c0392828463b19165735820eedc5d", "permission": "FULL_CONTROL"}], "tags": {"take": "3"}, "metadata": {"type": "video/mp4"}, "algorithm": "CRC32", "full_object": true}'),
	('00059fdd-1edd-e282-a43b-d5541f9e8c96', 8619377581972050596, 'from-the-console', '556c0392828463b19165735820eedc5d', '{"name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '{"metadata": {}, "file_size": 1073741824}');
INSERT INTO public.users VALUES
	('556c0392828463b19165735820eedc5d', 'ada', 'ad@example.com', 'ada', 'ad@example.com', true, '$argon2id$v=19$m=19456,t=2,p=1$q8O7cOPAC7x/Wu8X4MRTFg$3t3qdpeUtPP/MDvsJ0OhUeiMDkMnqPKaOirgdONZEcw', false, '2026-12-23 18:14:37.220917+00'),
	('184f47cfd7871f2e5fda2b6dc5096459', 'ben', 'be@example.com', 'ben', 'be@example.com', false, '$argon2id$v=19$m=19456,t=2,p=1$VZidssaG0pe6kDK0wkiS4Q$p+c9VhIPdbvDVR3sg18wNXFErRen5EhLhRHPSwf4N5c', false, '2026-12-23 18:14:37.371222+00'),
	('0a476eb96b0bb7e74528541bf59e6662', 'zoë', 'zo@example.com', 'zoë', 'zo@example.com', false, '$argon2id$v=19$m=19456,t=2,p=1$/hKp1NBC/E0djYezjMzzOg$lX20gUAVDNRvcmsL4NQ2klqtbmWpm3ie1sIT/VUQwEk', false, '2026-12-23 18:14:37.602607+00'),
	('ae190ee16501b0c8ec635ffd27be1449', 'cleo', 'cl@example.com', 'cleo', 'cl@example.com', false, '$argon2id$v=19$m=19456,t=2,p=1$LlEDp3WbN3/A+a28kgvURw$z42bWjMMEQKdxEf68g1kNywELgU8jBY2Ru1ueNCcfyg', true, '2026-12-23 18:14:37.528271+00');
INSERT INTO public.versions VALUES
	(1964763687483009993, 4097, 1032174409, 1, 0, '00059fdb-699b-6881-a43b-d554d8a3f8ec', true, false, false, 'in-s3', '1000612b322f27cd33460ae21bc9e2a1', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c417-7184-ae41-18dd42f9676f', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5355916793984403794, 0, 0, 0, 0, '00059fdb-69b9-ed01-a43b-d5540cf7b5ea', true, false, false, 'empty', 'd41d8cd98f00b204e9800998ecf8427e', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5355916793984403794, 4096, 648967008, 1, 0, '00059fdb-69c9-2f41-a43b-d554794316f1', true, false, false, 'in-row', 'c0da87f572f059fa31ce23ccacc3b63f', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c453-7782-a853-2f72ae63db1c', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5355916793984403794, 4097, 1699722106, 1, 0, '00059fdb-69e7-b3c1-a43b-d55491f65d4d', true, false, false, 'in-file', '92cb3ce8c8b402539f27bdf229c14101', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c45e-7bed-a8ec-778cf07965f0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5355916793984403794, 1048676, 264535327, 1, 0, '00059fdb-69f6-f601-a43b-d5548bb4516c', true, false, false, 'two-blocks', '895a9be222dd7464de319cf1552d49c8', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c46c-7a76-acd9-02bed09babca', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5355916793984403794, 7, 301846594, 1, 0, '00059fdb-6a24-bcc1-a43b-d5548ff137be', true, false, false, 'folder/', 'c807abc01c3358b2409f070c37c24516', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c497-7204-a35b-377e85584908', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5355916793984403794, 4, 1548419521, 1, 0, '00059fdb-6a33-ff01-a43b-d554180c637d', true, false, false, 'a//b', '32e9eecebee81949778d8679ab5a0978', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c498-7e30-877e-c7ec60c3b5ab', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5355916793984403794, 6, 2967254724, 1, 0, '00059fdb-6a43-4141-a43b-d5544166d172', true, false, false, 'a/../b', 'ab8571e2483e5507e054273d486f829c', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c49a-780c-84f8-572d8f9323c5', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5355916793984403794, 17, 3098725359, 1, 0, '00059fdb-6a52-8381-a43b-d55482515b2f', true, false, false, 'tab	quote''"\ +%&<', 'ea09581963dae05ee5ff04f80375b68f', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c4a0-7d7f-b11f-e744e9874f23', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5355916793984403794, 24, 1302748550, 1, 0, '00059fdb-6a61-c5c1-a43b-d5542532c350', true, false, false, '日本語/مرحبا.txt', 'dba256e723c6d47b2164553c70c87f36', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c4a4-7a5e-bf51-8a40bed76f03', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5355916793984403794, 3, 3658336305, 1, 0, '00059fdb-6a71-0801-a43b-d554b993b3b8', true, false, false, 'é', '5526861fbb1e71a1bda6ac364310a807', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c4a6-7233-9154-3f74452f9f1b', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5355916793984403794, 2, 464227804, 1, 0, '00059fdb-6a80-4a41-a43b-d5543287510d', true, false, false, 'é', '66ddcd97cfdeabb2f6fb8a999b4bc76f', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c4a7-7844-a68a-467dbfac9f31', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5355916793984403794, 1024, 88260433, 1, 0, '00059fdb-6a8f-8c81-a43b-d554b1d1df5f', true, false, false, 'kkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkk', 'ac685d7cdabcf1579f488bdfb1659251', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c4ac-7adc-a869-6cff54a77db3', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5355916793984403794, 2, 695980202, 1, 0, '00059fdb-6a9e-cec1-a43b-d5549b886ba7', true, false, false, 'described', '99914b932bd37a50b983c5e7c90ae93b', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c4ae-7653-8c67-90161f442a4f', NULL, '{"type": "application/json", "user": {"author": "Ada"}, "cache": "max-age=60", "expires": "Wed, 01 Jan 2031 00:00:00 GMT", "encoding": "br", "language": "fr", "disposition": "attachment; filename=\"a.json\""}', NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5355916793984403794, 50, 185964688, 1, 0, '00059fdb-6aae-1101-a43b-d554d10d5880', true, false, false, 'checksums/crc32', 'ce7fe10eef62c6c60e127a8ebedea979', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c4b0-715e-bf97-48a8fb989706', NULL, NULL, NULL, NULL, '{"value": "MitFsA==", "algorithm": "CRC32"}', NULL, NULL, NULL, NULL),
	(5355916793984403794, 50, 946322006, 1, 0, '00059fdb-6abd-5341-a43b-d5542bc7c45e', true, false, false, 'checksums/crc32c', '95ed81acfe9f75cf8249a7b141b5cb2c', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c4b1-7783-8a38-52145467ca86', NULL, NULL, NULL, NULL, '{"value": "OGe6Vg==", "algorithm": "CRC32C"}', NULL, NULL, NULL, NULL),
	(5355916793984403794, 50, 2943165250, 1, 0, '00059fdb-6acc-9581-a43b-d554c2a461f1', true, false, false, 'checksums/crc64nvme', 'd0f11a27ba7a1d8c8594d0eeb4a08564', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c4b3-70a2-94f5-47af94ebf53e', NULL, NULL, NULL, NULL, '{"value": "8gSZgdv6Pbo=", "algorithm": "CRC64NVME"}', NULL, NULL, NULL, NULL),
	(4007443698034531124, 0, 0, 0, 0, '00059fdb-700b-5b81-a43b-d5548c63a95f', false, true, false, 'deleted', '', '87875d3ab8bfd4d505b67fff46a1fcb9', '{"key": "CKVJDCQ47JOGJZTZK53P", "name": "dev", "user": "87875d3ab8bfd4d505b67fff46a1fcb9"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5355916793984403794, 50, 632063331, 1, 0, '00059fdb-6adb-d7c1-a43b-d554d39bd06e', true, false, false, 'checksums/sha1', 'ac153227fe899bd4706d2890ed6539f5', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c4b6-752b-a5e5-5dc3d68c6629', NULL, NULL, NULL, NULL, '{"value": "ClYsTqcSyuwmdMPT5oRcQs2aan4=", "algorithm": "SHA1"}', NULL, NULL, NULL, NULL),
	(5355916793984403794, 50, 646929881, 1, 0, '00059fdb-6aeb-1a01-a43b-d554d1ac9f45', true, false, false, 'checksums/sha256', '12a2d5fe4ba288eedab59dc5e93ee20d', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c4ba-752d-bbd4-2a0d3c55f361', NULL, NULL, NULL, NULL, '{"value": "bfjk9GshYjd/soVlgPTigdbj+jsOLb4Q1iUoi4juC9M=", "algorithm": "SHA256"}', NULL, NULL, NULL, NULL),
	(5765126568541102457, 22, 3409516363, 1, 0, '00059fdb-6b09-9e81-a43b-d5544beae198', true, false, false, 'null-first', 'a2147721c699ae7d2009d6ff7ea2b059', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c4c9-77d9-8374-2dbeb421eb30', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 09:00:28.000001+00'),
	(5765126568541102457, 21, 1292423199, 1, 0, '00059fdb-6b28-2301-a43b-d5546a100041', false, false, false, 'null-first', 'a8244087dd36648c6600adbbab974d0e', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c4d0-7c9e-9147-5d1c844a5cd7', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5765126568541102457, 23, 31008076, 1, 0, '00059fdb-6b37-6541-a43b-d554b8bc0938', false, false, false, 'null-between', 'a0b214717832d51c583619bb24a6d6d8', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c4dc-7cd1-aebc-5028497ca2b5', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 09:00:33.000001+00'),
	(5765126568541102457, 15, 1450204199, 1, 0, '00059fdb-6b74-6e41-a43b-d554892e1f45', true, false, false, 'null-between', '35aa3663e781470e8d6d87465909afc4', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c4e6-75da-86d7-9be863c6a1f3', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 09:00:35.000001+00'),
	(5765126568541102457, 13, 2702769315, 1, 0, '00059fdb-6b92-f2c1-a43b-d5540623a166', false, false, false, 'null-between', '6dc71b414b606fc41a901b2d6fbd5971', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c4ec-73cd-b901-fc09d2f7c219', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5765126568541102457, 20, 2902329779, 1, 0, '00059fdb-6b46-a781-a43b-d55435cb6660', false, false, false, 'null-last', 'cd65ffe770a840f632cdbe17d81c14e8', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c4e1-7f40-b51e-c8e47e79df86', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 09:00:37.000001+00'),
	(5765126568541102457, 15, 2083358197, 1, 0, '00059fdb-6bc0-b981-a43b-d55434a2ce76', true, false, false, 'null-last', '3a2ba4c49fe1bf776534f20d427463d8', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c4f8-7630-bc0d-c0f3624e8069', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5765126568541102457, 22, 3466049057, 1, 0, '00059fdb-6b55-e9c1-a43b-d5541074be0e', false, false, false, 'null-marker', '92784d0d2d9143d4217d4acef90a274f', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c4e3-7900-815f-82390276ec58', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 09:00:39.000001+00'),
	(5765126568541102457, 0, 0, 0, 0, '00059fdb-6bcf-fbc1-a43b-d554d5d38424', true, true, false, 'null-marker', '', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4007443698034531124, 12, 1716063083, 1, 0, '00059fdb-6c0d-04c1-a43b-d5547b51072c', false, false, false, 'undeleted', 'de6568cbe7d58a8371cb2af78da57bff', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c514-7660-8ea0-0f653b169476', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 09:00:45.000001+00'),
	(4007443698034531124, 13, 477811189, 1, 0, '00059fdb-6fdd-94c1-a43b-d554be6daa8c', false, false, false, 'purged', '3735b5727289dc04c897713ffb0eae36', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c530-7a30-8c5e-6d30bdc45934', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4007443698034531124, 13, 1667339552, 1, 0, '00059fdb-6ffc-1941-a43b-d554aca191c0', false, false, false, 'deleted', 'e84ecdc7be1fdf9ddccc92131b72b724', '87875d3ab8bfd4d505b67fff46a1fcb9', '{"key": "CKVJDCQ47JOGJZTZK53P", "name": "dev", "user": "87875d3ab8bfd4d505b67fff46a1fcb9"}', '01a2a41c-c540-7935-a1ea-1ac240aab63f', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 09:01:50.000001+00'),
	(7711696682360770593, 16, 579608138, 1, 0, '00059fdb-7039-2241-a43b-d554555ab908', false, false, false, 'file', 'cb549e1b43e771023cd4f46af704f319', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c550-78bb-89b1-e7dfdcbfbcf8', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 09:01:54.000001+00'),
	(7711696682360770593, 0, 0, 0, 0, '00059fdb-7048-6481-a43b-d554d5545cef', false, true, true, 'file', '', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(8619377581972050596, 40, 1263243170, 1, 0, '00059fdd-1dbb-f7c1-a43b-d554a3a9f004', false, false, false, 'head', '2194e8d15709f578b257fdbefa7d63cb', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c590-7dc6-9785-84ba43c97411', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(8619377581972050596, 1048676, 1598357687, 1, 0, '00059fdd-1dcb-3a01-a43b-d55440266c17', false, false, false, 'block', '03e09bff6737fd280a84e6662e14458a', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c5a1-7e27-aa0b-84f2ea069ee7', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(8619377581972050596, 4097, 1699722106, 1, 0, '00059fdd-1dda-7c41-a43b-d554755386d2', false, false, false, 'copy', '92cb3ce8c8b402539f27bdf229c14101', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c45e-7bed-a8ec-778cf07965f0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(8619377581972050596, 5243380, 2207335106, 5, 5, '00059fdd-1de9-be81-a43b-d554363b760b', false, false, false, 'large', '3be177a693efc223be9544880cf5b21c-5', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', NULL, '01a2a41c-c5ea-7daa-b193-b8bf4224ed00', NULL, NULL, NULL, NULL, '{"sources": [{"key": "block", "size": 1048676, "bucket": "assembled", "version": "00059fdd1dcb3a01a43bd55440266c17"}, {"key": "block", "size": 1048676, "bucket": "assembled", "version": "00059fdd1dcb3a01a43bd55440266c17"}, {"key": "block", "size": 1048676, "bucket": "assembled", "version": "00059fdd1dcb3a01a43bd55440266c17"}, {"key": "block", "size": 1048676, "bucket": "assembled", "version": "00059fdd1dcb3a01a43bd55440266c17"}, {"key": "block", "size": 1048676, "bucket": "assembled", "version": "00059fdd1dcb3a01a43bd55440266c17"}]}', NULL, NULL, NULL),
	(8619377581972050596, 5243460, 244031412, 7, 7, '00059fdd-1df9-00c1-a43b-d554a6dcc80f', false, false, false, 'nested', 'ed462c3ee2ddb1bade933e1cb7104b8a-3', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', NULL, '01a2a41c-c619-7504-9734-2e96b59d6fab', NULL, NULL, NULL, NULL, '{"sources": [{"key": "head", "size": 40, "bucket": "assembled", "version": "00059fdd1dbbf7c1a43bd554a3a9f004"}, {"key": "large", "size": 5243380, "bucket": "assembled", "version": "00059fdd1de9be81a43bd554363b760b"}, {"key": "head", "size": 40, "bucket": "assembled", "version": "00059fdd1dbbf7c1a43bd554a3a9f004"}]}', NULL, NULL, NULL),
	(8619377581972050596, 4, 2721553421, 1, 0, '00059fdd-1e08-4301-a43b-d5542693d768', false, false, false, 'log', '5bbf5a52328e7439ae6e719dfe712200', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c620-770f-8e3d-5071d62901e2', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:02:05.000001+00'),
	(8619377581972050596, 8, 4239168420, 2, 2, '00059fdd-1e17-8541-a43b-d554547f6538', false, false, false, 'log', '3bb00262f2eb00a09398e3611f7697e2-2', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', NULL, '01a2a41c-c626-7a4d-8ff3-e11c939121f7', NULL, NULL, NULL, NULL, '{"sources": [{"key": "log", "size": 4, "bucket": "assembled", "version": "00059fdd1e084301a43bd5542693d768"}, {"size": 4}]}', NULL, NULL, '2020-03-02 11:02:06.000001+00'),
	(8619377581972050596, 14, 933721100, 3, 3, '00059fdd-1e26-c781-a43b-d554685eaddb', false, false, false, 'log', '16ed6ea1738e4b5f8564eb2d81eeff35-2', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', NULL, '01a2a41c-c626-7a4d-8ff3-e11c939121f7', NULL, NULL, NULL, NULL, '{"sources": [{"key": "log", "size": 8, "bucket": "assembled", "version": "00059fdd1e178541a43bd554547f6538"}, {"size": 6}]}', NULL, NULL, '2020-03-02 11:02:07.000001+00'),
	(8619377581972050596, 4097, 4079937000, 1, 0, '00059fdd-1e54-8e41-a43b-d5546b2d8332', false, false, false, 'part-of-released', '2b2cb088d04fdeca20c812d4803ed6db', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c64b-7d13-af7b-4d61fb85bfb8', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(8619377581972050596, 5242980, 3131028692, 6, 0, '00059fdd-1eb0-1bc1-a43b-d5543bc1d0ea', false, false, false, 'multipart', 'e1eae64dd532d4f0315b199649314210-2', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', NULL, '01a2a41c-c68d-7c29-bc12-236d358cef9e', NULL, NULL, NULL, '{"value": "zwv3Zwef4nDuOu8FXllJ/22BqRQSwOl05wVBY8HOlrI=-2", "algorithm": "SHA256"}', '{"parts": [{"size": 5242880, "number": 1, "checksum": {"value": "IeM1bjhmDrSo+x5Sfn9coIiMzkZMT+TFDzygONP6Wyg=", "algorithm": "SHA256"}}, {"size": 100, "number": 2, "checksum": {"value": "JpE+K36qHEmoEsa8X3woLmmRddg6WHh8Xpn3XlyD6lk=", "algorithm": "SHA256"}}], "upload": "00059fdd1e825501a43bd5544e077543"}', NULL, NULL, NULL),
	(4671225980402079481, 11, 3112472189, 1, 0, '00059fdd-1f39-7001-a43b-d554c368221e', false, false, false, 'dated/report', '1cb5af17402c27f56e6e526852b5bded', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c81f-7209-b0e6-d2051c19f926', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4671225980402079481, 12, 1867252789, 1, 0, '00059fdd-1f48-b241-a43b-d55421a4aa7e', false, false, false, 'retagged', '3a48fcb966c980ea59ed3b848bae0b5e', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c828-73ed-b680-adf5dbdbfaef', NULL, NULL, NULL, '{"empty": "", "cost centre": "Zürich"}', NULL, NULL, NULL, '00059fdd-1f57-f481-a43b-d5542e4c0378', NULL),
	(5234490343929140723, 5, 416359221, 1, 0, '00059fdd-1f76-7901-a43b-d554ddefad95', true, false, false, 'first', '827ccb0eea8a706c4c34a16891f84e7b', '184f47cfd7871f2e5fda2b6dc5096459', '{"key": "CKXFQHF7JB4QAEP5BHW7", "name": "ben", "user": "184f47cfd7871f2e5fda2b6dc5096459"}', '01a2a41c-c832-752b-96f9-4ff4fa3b2dd2', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4160710575687989442, 21, 337546460, 1, 0, '00059fdd-1fa4-3fc1-a43b-d5546a199f07', false, false, false, 'kept', 'a2ef23fe3588fa3dc77280efa63f84fb', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c83a-7ac8-8b39-ec6bc04cee4e', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(2695082823539196440, 29, 2078599235, 1, 0, '00059fdd-200f-0f81-a43b-d55440cee2c2', false, false, false, 'private', '6c7af605246928afa9a9b60bed71e849', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c857-756c-ab62-6ecf4818bdfa', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(2695082823539196440, 10, 3787728445, 1, 0, '00059fdd-201e-51c1-a43b-d55455ed67fe', false, false, false, 'public', '52d6ce48b58023dbc75550a39d307ee9', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c85d-7a7b-a080-c920fd4be895', NULL, NULL, '[{"to": "everyone", "permission": "READ"}, {"to": "user:556c0392828463b19165735820eedc5d", "permission": "FULL_CONTROL"}]', NULL, NULL, NULL, NULL, NULL, NULL),
	(2695082823539196440, 17, 3841330430, 1, 0, '00059fdd-202d-9401-a43b-d554178748fd', false, false, false, 'regranted', 'ca76117e78e80bcb0fa82a950d62e08a', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c85f-762d-b7a3-de66cd609def', NULL, NULL, '[{"to": "user:0a476eb96b0bb7e74528541bf59e6662", "permission": "FULL_CONTROL"}]', NULL, NULL, NULL, '00059fdd-203c-d641-a43b-d5544947330e', NULL, NULL),
	(2695082823539196440, 12, 1970317607, 1, 0, '00059fdd-204c-1881-a43b-d554e9da5c62', false, false, false, 'by-an-editor', '2a9348658f54a6197e0d029a354156d9', '184f47cfd7871f2e5fda2b6dc5096459', '{"key": "CKXFQHF7JB4QAEP5BHW7", "name": "ben", "user": "184f47cfd7871f2e5fda2b6dc5096459"}', '01a2a41c-c863-7e0b-aaaf-8c11509693f6', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5537093990651410911, 19, 2584144994, 1, 0, '00059fdd-2079-df41-a43b-d554c470294e', false, false, false, 'stacked', 'e16d41b0c939cf4c5102604d8db781be', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c871-74e0-ac78-b4f5579731e3', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:02:46.000001+00'),
	(5537093990651410911, 0, 0, 0, 0, '00059fdd-2089-2181-a43b-d554ffa4cda2', false, true, false, 'stacked', '', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5537093990651410911, 0, 0, 0, 0, '00059fdd-2098-63c1-a43b-d554271dbfb1', false, true, false, 'never-written', '', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5537093990651410911, 0, 0, 0, 0, '00059fdd-20a7-a601-a43b-d55463e765ac', false, true, false, 'stacked', '', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5537093990651410911, 0, 0, 0, 0, '00059fdd-20b6-e841-a43b-d55421ab91ea', false, true, false, 'never-written', '', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5537093990651410911, 0, 0, 0, 0, '00059fdd-20c6-2a81-a43b-d554ddf472c5', false, true, false, 'stacked', '', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5537093990651410911, 0, 0, 0, 0, '00059fdd-20d5-6cc1-a43b-d55476f6558f', false, true, false, 'never-written', '', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(8768240725973869517, 10, 4268702413, 1, 0, '00059fdd-2121-b801-a43b-d55427e5c372', false, false, false, 'copied/1', 'a421c0da06f424443921bdaf790f99d1', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c88b-7035-b8eb-d83f75820748', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:05.000006+00'),
	(2492954429153218289, 9, 540369960, 1, 0, '00059fdd-2130-fa41-a43b-d554921068cf', false, false, false, 'deleted/1', 'a96c6815752c9439bc1ee24ef28245e4', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c88c-76ac-a398-fe3baa25eb77', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:03:01.000007+00'),
	(2492954429153218289, 9, 862296028, 1, 0, '00059fdd-2140-3c81-a43b-d55477670b6e', false, false, false, 'deleted/2', '0ae74828c0672cf0e6b16ec16e02b05a', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c88f-7768-8823-98d9b9211950', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:03:01.000008+00'),
	(2492954429153218289, 9, 3238925535, 1, 0, '00059fdd-214f-7ec1-a43b-d5549ee9ece1', false, false, false, 'deleted/3', 'ba2bd6687ac108b9af75d0a5842721af', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c890-7cac-ac5c-99b85252728b', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:03:01.00001+00'),
	(8768240725973869517, 8, 1285273364, 1, 0, '00059fdd-253e-9346-a43b-d55486d74abb', false, false, false, 'copied/1', '19b62163d66ba41f3b33e22bd3d1068e', '556c0392828463b19165735820eedc5d', '{"job": "copy-5fh7rnob4iicz5qf", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c8c1-7ba0-90f4-d055a2c527ff', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(2492954429153218289, 8, 1285273364, 1, 0, '00059fdd-2520-0ec1-a43b-d554c1605bad', false, false, false, 'source/1', '19b62163d66ba41f3b33e22bd3d1068e', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c8c1-7ba0-90f4-d055a2c527ff', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:06.000008+00'),
	(2492954429153218289, 8, 1607156960, 1, 0, '00059fdd-252f-5101-a43b-d554d82a3c87', false, false, false, 'source/2', '2d6c888257e74941dc90bfeeb81e9f25', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c8c8-773f-92c6-b5eeccb84806', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:06.00001+00'),
	(2492954429153218289, 8, 1285273364, 1, 0, '00059fdd-254d-d587-a43b-d554c353f87d', false, false, false, 'moved/1', '19b62163d66ba41f3b33e22bd3d1068e', '556c0392828463b19165735820eedc5d', '{"job": "move-feqqezsmgvddzbxx", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c8c1-7ba0-90f4-d055a2c527ff', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:07.000008+00'),
	(2492954429153218289, 8, 1607156960, 1, 0, '00059fdd-254d-d589-a43b-d554e6afc7ef', false, false, false, 'moved/2', '2d6c888257e74941dc90bfeeb81e9f25', '556c0392828463b19165735820eedc5d', '{"job": "move-feqqezsmgvddzbxx", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c8c8-773f-92c6-b5eeccb84806', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:07.00001+00'),
	(2492954429153218289, 0, 0, 0, 0, '00059fdd-255d-17c8-a43b-d5547c115213', false, true, false, 'moved/1', '', '556c0392828463b19165735820eedc5d', '{"job": "undo-a6clyrw5dkfc7doh", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(2492954429153218289, 0, 0, 0, 0, '00059fdd-255d-17ca-a43b-d554922c9290', false, true, false, 'moved/2', '', '556c0392828463b19165735820eedc5d', '{"job": "undo-a6clyrw5dkfc7doh", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(2492954429153218289, 8, 4055564973, 1, 0, '00059fdd-256c-5a01-a43b-d554a357ba11', false, false, false, 'rolled/1', 'd382bd9a08ca648d33ccbb5f40223289', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c8f9-700f-a2ad-ca5876793d4c', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:13.000001+00'),
	(2492954429153218289, 8, 3807113561, 1, 0, '00059fdd-257b-9c41-a43b-d55407eba96f', false, false, false, 'rolled/2', '33aeb4ce4ce0801938270d0a07bfa9a5', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c8fb-74bd-ba08-dffb715a230a', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:14.000001+00'),
	(2492954429153218289, 8, 276853338, 1, 0, '00059fdd-258a-de81-a43b-d554ce3b5ab4', false, false, false, 'rolled/3', '8e1dc958714af767880975f53b212d5d', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c901-7d9e-915e-ffdabf24111a', NULL, NULL, '[{"to": "everyone", "permission": "READ"}, {"to": "user:556c0392828463b19165735820eedc5d", "permission": "FULL_CONTROL"}]', NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:15.000001+00'),
	(7552343677676679246, 22, 1717926712, 1, 0, '00059fde-d95f-22ad-a43b-d554941a49d7', true, false, false, 'withdrawn', 'f0e709cfc9528216ae010429b4ad5da7', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-cbcf-7642-8760-b8dc9e213d5d', NULL, '{"type": "binary/octet-stream", "user": {"cairn-source": "6ab9f4a8a86f25d7", "cairn-version": "00059fded9315bc1a43bd55447bda960"}}', NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4344437981031333448, 8, 725526459, 1, 0, '00059fde-d9d9-3481-a43b-d55480c99678', true, false, false, 'doomed/3', '2382a98b9dec6218fee5064c529ead30', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-cc22-7101-97b3-13c5af63a5d5', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(2492954429153218289, 7, 2119990736, 1, 0, '00059fdd-25d7-29c1-a43b-d5547486d0e4', false, false, false, 'rolled/3', '8bd5fa0f9490e5d093ac6a9550c7e751', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c909-745e-ac8e-7dc334c5415b', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(2492954429153218289, 7, 2119990736, 1, 0, '00059fdd-25e6-6c01-a43b-d5546ed54d86', false, false, false, 'rolled/4', '8bd5fa0f9490e5d093ac6a9550c7e751', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c90d-7c5f-9aad-12c2712928c5', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(2492954429153218289, 7, 2119990736, 1, 0, '00059fdd-25f5-ae41-a43b-d55497b7e420', false, false, false, 'rolled/5', '8bd5fa0f9490e5d093ac6a9550c7e751', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c90f-7548-ab2f-d8bad55b1c36', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(2492954429153218289, 7, 2119990736, 1, 0, '00059fdd-25b8-a541-a43b-d554f1ee5074', false, false, false, 'rolled/1', '8bd5fa0f9490e5d093ac6a9550c7e751', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c905-74af-8815-c0dbe917ddd8', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:19.000009+00'),
	(2492954429153218289, 7, 2119990736, 1, 0, '00059fdd-25c7-e781-a43b-d5544c6b9207', false, false, false, 'rolled/2', '8bd5fa0f9490e5d093ac6a9550c7e751', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c907-723d-84e4-7f3f8694153e', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:19.00001+00'),
	(2492954429153218289, 8, 4055564973, 1, 0, '00059fdd-2614-32c9-a43b-d5545565af1f', false, false, false, 'rolled/1', 'd382bd9a08ca648d33ccbb5f40223289', '556c0392828463b19165735820eedc5d', '{"job": "rollback-inejk5ei2skhy5tf", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c8f9-700f-a2ad-ca5876793d4c', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:13.000001+00'),
	(2492954429153218289, 8, 3807113561, 1, 0, '00059fdd-2614-32ca-a43b-d5548a407e68', false, false, false, 'rolled/2', '33aeb4ce4ce0801938270d0a07bfa9a5', '556c0392828463b19165735820eedc5d', '{"job": "rollback-inejk5ei2skhy5tf", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c8fb-74bd-ba08-dffb715a230a', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:14.000001+00'),
	(2492954429153218289, 11, 1238356293, 1, 0, '00059fdd-2641-f981-a43b-d554648b0362', false, false, false, 'cancelled/3', 'dd00f7bcbdaf21301b038308bd7d01ef', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c932-7281-b886-98742d66e4ec', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(2492954429153218289, 11, 2834604466, 1, 0, '00059fdd-2623-7501-a43b-d554a3e51c3e', false, false, false, 'cancelled/1', '52682bfa165ad7d7387110ffb2a8d1c5', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c92d-78f7-a62c-414e2e685570', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:23.000007+00'),
	(2492954429153218289, 11, 3148108358, 1, 0, '00059fdd-2632-b741-a43b-d554ac3eb5ce', false, false, false, 'cancelled/2', 'e1c3adfd42eb0e42eb3af7c269840fe1', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c92f-7e40-bbde-0b6f11e0a333', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:23.000008+00'),
	(2492954429153218289, 0, 0, 0, 0, '00059fdd-2651-3bc7-a43b-d5542bc54c58', false, true, false, 'cancelled/1', '', '556c0392828463b19165735820eedc5d', '{"job": "delete-oeafmeu4pphadcc7", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(2492954429153218289, 0, 0, 0, 0, '00059fdd-2651-3bc8-a43b-d5541a7e8129', false, true, false, 'cancelled/2', '', '556c0392828463b19165735820eedc5d', '{"job": "delete-oeafmeu4pphadcc7", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(2766213624219414855, 8, 1303294070, 1, 0, '00059fdd-26bc-0b81-a43b-d554b6944ac4', false, false, false, 'photos/1', '82b56f19914b386f7544396c82983f7d', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c95d-76ae-b36a-b36ff1ab3cb7', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:04:42.000001+00'),
	(2766213624219414855, 0, 0, 0, 0, '00059fde-d49a-6e81-a43b-d554ff697b70', false, true, false, 'photos/1', '', '556c0392828463b19165735820eedc5d', '{"key": "CKVOD6T6YJNVRQ76CX5T", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(2766213624219414855, 8, 1593721730, 1, 0, '00059fdd-26cb-4dc1-a43b-d554c88fa492', false, false, false, 'photos/2', '5a07d5f4226766410d96ecce43822ac7', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c960-7545-a939-f98929089aaf', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:04:43.000001+00'),
	(2766213624219414855, 0, 0, 0, 0, '00059fde-d4a9-b0c1-a43b-d5547a02beba', false, true, false, 'photos/2', '', '556c0392828463b19165735820eedc5d', '{"key": "CKVOD6T6YJNVRQ76CX5T", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(2766213624219414855, 8, 2895495297, 1, 0, '00059fdd-26da-9001-a43b-d5544cc6964f', false, false, false, 'photos/3', '38b297ee5376aef8273d4de2f381d1d6', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c964-7ad3-842d-b49678884d85', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:04:44.000001+00'),
	(2766213624219414855, 0, 0, 0, 0, '00059fde-d4b8-f301-a43b-d554eec1ee16', false, true, false, 'photos/3', '', '556c0392828463b19165735820eedc5d', '{"key": "CKVOD6T6YJNVRQ76CX5T", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(2766213624219414855, 8, 2019533930, 1, 0, '00059fdd-26e9-d241-a43b-d5547825714b', false, false, false, 'photos/4', 'd5dffaa1c1420a262e2b5927858d1d2e', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c966-71e0-b610-36f190427cda', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:04:45.000001+00'),
	(2766213624219414855, 0, 0, 0, 0, '00059fde-d4c8-3541-a43b-d554ed4337b4', false, true, false, 'photos/4', '', '556c0392828463b19165735820eedc5d', '{"key": "CKVOD6T6YJNVRQ76CX5T", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(2766213624219414855, 8, 2318673769, 1, 0, '00059fdd-26f9-1481-a43b-d554b7b73f90', false, false, false, 'photos/5', '27ef40b8ae8195dcb51e2c23b2f300be', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c967-7b0c-a403-0c75e9651d6a', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:04:46.000001+00'),
	(2766213624219414855, 0, 0, 0, 0, '00059fde-d4d7-7781-a43b-d554965eec89', false, true, false, 'photos/5', '', '556c0392828463b19165735820eedc5d', '{"key": "CKVOD6T6YJNVRQ76CX5T", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(2766213624219414855, 8, 2573522077, 1, 0, '00059fdd-2708-56c1-a43b-d5545f64c556', false, false, false, 'photos/6', '84fc1d17bb4829bb8517106dbbc1eb12', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c969-744d-ac21-f8f9ad8fe9bc', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:04:47.000001+00'),
	(2766213624219414855, 0, 0, 0, 0, '00059fde-d4e6-b9c1-a43b-d5547b245bba', false, true, false, 'photos/6', '', '556c0392828463b19165735820eedc5d', '{"key": "CKVOD6T6YJNVRQ76CX5T", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(2766213624219414855, 8, 1796167582, 1, 0, '00059fdd-2717-9901-a43b-d55480fb4157', false, false, false, 'photos/7', 'c65301a6dc809ec76090ee2c0856990f', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c96b-72d5-88fc-c2699e607a85', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:04:48.000001+00'),
	(2766213624219414855, 8, 891055034, 1, 0, '00059fdd-2726-db41-a43b-d554bedee4b5', false, false, false, 'photos/8', '833ac5d2cfc830966cf3b820d5123038', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c971-7272-9560-2a5a39ad9c74', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:04:49.000001+00'),
	(2766213624219414855, 8, 3346524345, 1, 0, '00059fdd-2736-1d81-a43b-d55498518b2c', false, false, false, 'photos/9', 'f210aea0933a713337a4afe5ae48c528', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c972-7858-a014-b3b62894a013', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:04:50.000001+00'),
	(2766213624219414855, 9, 904529845, 1, 0, '00059fdd-2745-5fc1-a43b-d554fd1e15da', false, false, false, 'photos/10', 'aa70b83c766733acedb8a8febc893288', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c973-7f29-bee0-e4c748ee8e7b', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:04:51.000001+00'),
	(2766213624219414855, 9, 3347154102, 1, 0, '00059fdd-2754-a201-a43b-d554b93d0bc5', false, false, false, 'photos/11', 'afe2f719efee5538df0e7104ebf94377', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c975-7d7d-aabd-90f1987ce7d8', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:04:52.000001+00'),
	(2766213624219414855, 9, 3570497346, 1, 0, '00059fdd-2763-e441-a43b-d5544ebc12dc', false, false, false, 'photos/12', '616fe723d6d3857a863b0d6ede7f8059', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-c977-79ff-b6e3-d8de97600fac', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:04:53.000001+00'),
	(2766213624219414855, 0, 0, 0, 0, '00059fde-d4f5-fc01-a43b-d5543134b829', false, true, false, 'photos/7', '', '556c0392828463b19165735820eedc5d', '{"key": "CKVOD6T6YJNVRQ76CX5T", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(2766213624219414855, 0, 0, 0, 0, '00059fde-d505-3e41-a43b-d554b01ec228', false, true, false, 'photos/8', '', '556c0392828463b19165735820eedc5d', '{"key": "CKVOD6T6YJNVRQ76CX5T", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(2766213624219414855, 0, 0, 0, 0, '00059fde-d514-8081-a43b-d55440649cc1', false, true, false, 'photos/9', '', '556c0392828463b19165735820eedc5d', '{"key": "CKVOD6T6YJNVRQ76CX5T", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(2766213624219414855, 0, 0, 0, 0, '00059fde-d523-c2c1-a43b-d554d72eb2e1', false, true, false, 'photos/10', '', '556c0392828463b19165735820eedc5d', '{"key": "CKVOD6T6YJNVRQ76CX5T", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(2766213624219414855, 0, 0, 0, 0, '00059fde-d533-0501-a43b-d554b275fe35', false, true, false, 'photos/11', '', '556c0392828463b19165735820eedc5d', '{"key": "CKVOD6T6YJNVRQ76CX5T", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(2766213624219414855, 0, 0, 0, 0, '00059fde-d542-4741-a43b-d55425a7c1d0', false, true, false, 'photos/12', '', '556c0392828463b19165735820eedc5d', '{"key": "CKVOD6T6YJNVRQ76CX5T", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3680410051034428548, 28, 4150954229, 1, 0, '00059fde-d8d5-ce47-77af-ebc7e072c273', false, false, false, 'file', 'abbf2f87ea8ce4367cc8cdeabdef1995', '556c0392828463b19165735820eedc5d', '{"name": "ada", "user": "57cfeaeecc6b71ec47f36901d228db2a"}', '01a2a41c-c9eb-771b-bd44-67ff63b976b5', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:05:53.000018+00'),
	(1583393923946145934, 4097, 2543518148, 1, 0, '00059fde-d8d5-ce69-77af-ebc7f41c315a', false, false, false, 'file', 'f73b35c7cfb49d6ca57f6be7456c6dfa', '556c0392828463b19165735820eedc5d', '{"name": "ada", "user": "57cfeaeecc6b71ec47f36901d228db2a"}', '01a2a41c-ca89-71bb-b9b1-088dc0960568', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:05:53.000053+00'),
	(5339299241469291912, 18, 3681205577, 1, 0, '00059fde-d97d-a701-a43b-d554bb67265a', false, false, false, 'unsent', '16158148a42420a4512be940698a571e', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-cbe2-79e2-9b9b-a5e6cefbfb19', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3430097534384049056, 22, 1717926712, 1, 0, '00059fde-d931-5bc1-a43b-d55447bda960', false, false, false, 'withdrawn', 'f0e709cfc9528216ae010429b4ad5da7', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-cb51-7087-b76e-253b963baca6', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:06:05.000001+00'),
	(3430097534384049056, 0, 0, 0, 0, '00059fde-d98c-e941-a43b-d554e6b45de2', false, true, false, 'withdrawn', '', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3430097534384049056, 18, 3681205577, 1, 0, '00059fde-d99c-2b81-a43b-d55412f550d9', false, false, false, 'unsent', '16158148a42420a4512be940698a571e', '556c0392828463b19165735820eedc5d', '{"key": "CKC4NAQ6RINJ7F4OHTFC", "name": "ada", "user": "556c0392828463b19165735820eedc5d"}', '01a2a41c-cbea-7768-88ef-028bd1cfcc98', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.wanted_blobs VALUES
	('01a2a41c-ca89-71bb-b9b1-088dc0960568', 1583393923946145934, '2020-03-02 13:05:53.000088+00', 0, '');
INSERT INTO public.webhook VALUES
	(true, '\x5bd1476aa34ee65bd91d83f611cce89230962f005c0fc87e6b81725f80e97af69749e3052c43195bf88df936f3f55eb66d2264551c28d019', '\x39d39826b832069d08aeab09a630cb857cb425005ad913393e37f47f591ee6beba6beff565943c326b6fffde54850df1492c88185692', '2020-03-02 13:05:53.000004+00', 'it answered 503 Service Unavailable');
INSERT INTO public.workers VALUES
	('reaper', true, false, '2020-03-02 11:01:55.000005+00', NULL),
	('expiry', false, false, '2020-03-02 13:05:53.000072+00', NULL),
	('reconciler', false, false, '2020-03-02 13:05:53.000078+00', NULL),
	('collector', false, false, '2020-03-02 13:05:53.000083+00', NULL),
	('sampler', false, false, '2020-03-02 13:05:53.0001+00', NULL),
	('webhook', false, false, '2020-03-02 13:05:53.00011+00', NULL),
	('activity-retention', false, false, '2020-03-02 13:05:53.000114+00', NULL),
	('repairs', true, false, '2020-03-02 13:05:53.00009+00', NULL),
	('jobs', false, false, '2020-03-02 13:06:06.000013+00', NULL),
	('bursts', false, false, '2020-03-02 13:06:06.000023+00', NULL),
	('scrub', false, false, NULL, NULL);
SELECT pg_catalog.setval('public.goose_db_version_id_seq', 7, true);
SELECT pg_catalog.setval('public.passes_id_seq', 13, true);
ALTER TABLE ONLY public.access_keys
    ADD CONSTRAINT access_keys_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.activity_minutes
    ADD CONSTRAINT activity_minutes_pkey PRIMARY KEY (bucket, minute, actor, action, planned);
ALTER TABLE ONLY public.activity
    ADD CONSTRAINT activity_pkey PRIMARY KEY (bucket, seq);
ALTER TABLE ONLY public.activity_progress
    ADD CONSTRAINT activity_progress_pkey PRIMARY KEY (only_row);
ALTER TABLE ONLY public.backlog_ages
    ADD CONSTRAINT backlog_ages_pkey PRIMARY KEY (bucket, second);
ALTER TABLE ONLY public.backlog
    ADD CONSTRAINT backlog_pkey PRIMARY KEY (bucket, key);
ALTER TABLE ONLY public.backup_holds
    ADD CONSTRAINT backup_holds_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.blob_stores
    ADD CONSTRAINT blob_stores_pkey PRIMARY KEY (name);
ALTER TABLE ONLY public.blobs
    ADD CONSTRAINT blobs_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.bucket_usage
    ADD CONSTRAINT bucket_usage_pkey PRIMARY KEY (bucket);
ALTER TABLE ONLY public.buckets
    ADD CONSTRAINT buckets_name_key UNIQUE (name);
ALTER TABLE ONLY public.buckets
    ADD CONSTRAINT buckets_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.bursts
    ADD CONSTRAINT bursts_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.damage
    ADD CONSTRAINT damage_pkey PRIMARY KEY (blob);
ALTER TABLE ONLY public.damage_totals
    ADD CONSTRAINT damage_totals_pkey PRIMARY KEY (only_row);
ALTER TABLE ONLY public.deleted
    ADD CONSTRAINT deleted_pkey PRIMARY KEY (bucket, key) INCLUDE (since);
ALTER TABLE ONLY public.extent_lists
    ADD CONSTRAINT extent_lists_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.extents
    ADD CONSTRAINT extents_pkey PRIMARY KEY (list, stop);
ALTER TABLE ONLY public.former_names
    ADD CONSTRAINT former_names_pkey PRIMARY KEY (folded);
ALTER TABLE ONLY public.goose_db_version
    ADD CONSTRAINT goose_db_version_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.groups
    ADD CONSTRAINT groups_name_unique UNIQUE (name_folded);
ALTER TABLE ONLY public.groups
    ADD CONSTRAINT groups_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.held_removals
    ADD CONSTRAINT held_removals_pkey PRIMARY KEY (bucket, key, seq);
ALTER TABLE ONLY public.hidden
    ADD CONSTRAINT hidden_pkey PRIMARY KEY (bucket, key, since);
ALTER TABLE ONLY public.identities
    ADD CONSTRAINT identities_pkey PRIMARY KEY (issuer, subject);
ALTER TABLE ONLY public.identities
    ADD CONSTRAINT identities_user_id_issuer_key UNIQUE (user_id, issuer);
ALTER TABLE ONLY public.job_batches
    ADD CONSTRAINT job_batches_pkey PRIMARY KEY (job, number);
ALTER TABLE ONLY public.jobs
    ADD CONSTRAINT jobs_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.links
    ADD CONSTRAINT links_bucket_name_key UNIQUE (bucket, name);
ALTER TABLE ONLY public.links
    ADD CONSTRAINT links_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.live
    ADD CONSTRAINT live_pkey PRIMARY KEY (bucket, key);
ALTER TABLE ONLY public.lost
    ADD CONSTRAINT lost_pkey PRIMARY KEY (bucket, key, seq);
ALTER TABLE ONLY public.memberships
    ADD CONSTRAINT memberships_pkey PRIMARY KEY (group_id, user_id);
ALTER TABLE ONLY public.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (link, key, seq);
ALTER TABLE ONLY public.parts
    ADD CONSTRAINT parts_pkey PRIMARY KEY (upload, number);
ALTER TABLE ONLY public.passes
    ADD CONSTRAINT passes_pkey PRIMARY KEY (worker, id);
ALTER TABLE ONLY public.plain_copies
    ADD CONSTRAINT plain_copies_pkey PRIMARY KEY (link, key);
ALTER TABLE ONLY public.responses
    ADD CONSTRAINT responses_pkey PRIMARY KEY (step, at, door);
ALTER TABLE ONLY public.samples
    ADD CONSTRAINT samples_pkey PRIMARY KEY (at);
ALTER TABLE ONLY public.second_factors
    ADD CONSTRAINT second_factors_pkey PRIMARY KEY (user_id);
ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.shares
    ADD CONSTRAINT shares_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.shares
    ADD CONSTRAINT shares_token_hash_key UNIQUE (token_hash);
ALTER TABLE ONLY public.site
    ADD CONSTRAINT site_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.tombstones
    ADD CONSTRAINT tombstones_pkey PRIMARY KEY (bucket, key, seq);
ALTER TABLE ONLY public.traffic
    ADD CONSTRAINT traffic_pkey PRIMARY KEY (bucket, day);
ALTER TABLE ONLY public.uploads
    ADD CONSTRAINT uploads_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_email_unique UNIQUE (email_folded);
ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_name_unique UNIQUE (name_folded);
ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.wanted_blobs
    ADD CONSTRAINT wanted_blobs_pkey PRIMARY KEY (blob, bucket);
ALTER TABLE ONLY public.webhook
    ADD CONSTRAINT webhook_pkey PRIMARY KEY (only_row);
ALTER TABLE ONLY public.workers
    ADD CONSTRAINT workers_pkey PRIMARY KEY (name);
CREATE INDEX access_keys_by_user ON public.access_keys USING btree (user_id);
CREATE INDEX blobs_released ON public.blobs USING btree (released_at) WHERE (released_at IS NOT NULL);
CREATE INDEX buckets_by_owner ON public.buckets USING btree (owner, name);
CREATE INDEX bursts_by_time ON public.bursts USING btree (bucket, first_at);
CREATE INDEX bursts_to_announce ON public.bursts USING btree (announce_at) WHERE (announce_at IS NOT NULL);
CREATE INDEX damage_due ON public.damage USING btree (retry_at);
CREATE INDEX extent_lists_released ON public.extent_lists USING btree (released_at) WHERE (released_at IS NOT NULL);
CREATE INDEX extents_by_blob ON public.extents USING btree (blob);
CREATE INDEX jobs_by_bucket ON public.jobs USING btree (bucket, created_at, id);
CREATE INDEX jobs_by_state ON public.jobs USING btree (state, touched_at);
CREATE INDEX lost_by_time ON public.lost USING btree (bucket, until) WHERE (until IS NOT NULL);
CREATE INDEX memberships_by_user ON public.memberships USING btree (user_id);
CREATE INDEX outbox_by_due ON public.outbox USING btree (link, due_at) WHERE (due_at IS NOT NULL);
CREATE INDEX parts_by_blob ON public.parts USING btree (blob) WHERE (blob IS NOT NULL);
CREATE INDEX parts_by_list ON public.parts USING btree (list, size) WHERE (list IS NOT NULL);
CREATE INDEX passes_unfinished ON public.passes USING btree (worker, id) WHERE (finished_at IS NULL);
CREATE INDEX sessions_by_user ON public.sessions USING btree (user_id);
CREATE INDEX shares_by_bucket ON public.shares USING btree (bucket, id);
CREATE INDEX shares_by_expiry ON public.shares USING btree (expires_at);
CREATE UNIQUE INDEX site_has_one_row ON public.site USING btree ((true));
CREATE INDEX tombstones_by_age ON public.tombstones USING btree (bucket, removed_at) WHERE (removed_at IS NOT NULL);
CREATE INDEX traffic_by_owner ON public.traffic USING btree (owner, day);
CREATE INDEX uploads_by_key ON public.uploads USING btree (bucket, key, id);
CREATE INDEX versions_by_blob ON public.versions USING btree (blob) WHERE (blob IS NOT NULL);
CREATE INDEX versions_by_list ON public.versions USING btree (list, size) WHERE (list IS NOT NULL);
CREATE INDEX versions_markers ON public.versions USING btree (bucket, key, seq) WHERE is_marker;
CREATE UNIQUE INDEX versions_newest_first ON public.versions USING btree (bucket, key, seq DESC);
CREATE UNIQUE INDEX versions_one_null ON public.versions USING btree (bucket, key) WHERE is_null;
CREATE INDEX versions_public ON public.versions USING btree (bucket, key, seq) WHERE (acl @> '[{"to": "everyone"}]'::jsonb);
CREATE INDEX wanted_blobs_due ON public.wanted_blobs USING btree (bucket, ask_at);
ALTER TABLE ONLY public.access_keys
    ADD CONSTRAINT access_keys_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.bursts
    ADD CONSTRAINT bursts_bucket_fkey FOREIGN KEY (bucket) REFERENCES public.buckets(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.damage
    ADD CONSTRAINT damage_blob_fkey FOREIGN KEY (blob) REFERENCES public.blobs(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.identities
    ADD CONSTRAINT identities_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.job_batches
    ADD CONSTRAINT job_batches_job_fkey FOREIGN KEY (job) REFERENCES public.jobs(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.jobs
    ADD CONSTRAINT jobs_bucket_fkey FOREIGN KEY (bucket) REFERENCES public.buckets(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.links
    ADD CONSTRAINT links_bucket_fkey FOREIGN KEY (bucket) REFERENCES public.buckets(id);
ALTER TABLE ONLY public.memberships
    ADD CONSTRAINT memberships_group_id_fkey FOREIGN KEY (group_id) REFERENCES public.groups(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.memberships
    ADD CONSTRAINT memberships_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.parts
    ADD CONSTRAINT parts_upload_fkey FOREIGN KEY (upload) REFERENCES public.uploads(id);
ALTER TABLE ONLY public.plain_copies
    ADD CONSTRAINT plain_copies_link_fkey FOREIGN KEY (link) REFERENCES public.links(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.second_factors
    ADD CONSTRAINT second_factors_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.shares
    ADD CONSTRAINT shares_bucket_fkey FOREIGN KEY (bucket) REFERENCES public.buckets(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.uploads
    ADD CONSTRAINT uploads_bucket_fkey FOREIGN KEY (bucket) REFERENCES public.buckets(id);
ALTER TABLE ONLY public.wanted_blobs
    ADD CONSTRAINT wanted_blobs_blob_fkey FOREIGN KEY (blob) REFERENCES public.damage(blob) ON DELETE CASCADE;
ALTER TABLE ONLY public.wanted_blobs
    ADD CONSTRAINT wanted_blobs_bucket_fkey FOREIGN KEY (bucket) REFERENCES public.buckets(id) ON DELETE CASCADE;

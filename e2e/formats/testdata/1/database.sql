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
    lost_when_dismissed bigint DEFAULT 0 NOT NULL,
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
	('CK46EGFIZXTDTIMPUBS5', '38e62b881276dfe4c130f5684c82c653', '', '\x6306e2e3469f095091096b6cc67652b12b313028a163c7b0c3b29140210f5470e8850bc2a9a5a0bd70a012271278d2c6798f0c1cca0d65822d365dc99bc4e9e5490e2427', '{}', false, '2026-12-23 18:48:31.04378+00', NULL, NULL),
	('CKK6QP6OKQV4ZM3PYZMT', '6feaa624e43da7a2b1a4710c657fbd70', '', '\x8682b3326397d336e56de785077cf13707dd1b57fecdc225a6837610c24018947cdbbc28300f20e7c823ec8b7302aad5dcf47611720d8920a40bca05f6ff4bdb7222c4b1', '{}', false, '2026-12-23 18:48:31.081504+00', NULL, NULL),
	('CK66ISNSOYKLZ5ZMBDTL', '2f40b72e477c99feae41b3434b0102a1', 'reports', '\xd5eed898ed32ddfc550dedc84e06ea9c73d0067be7f0d7e2a75b7af3ae421a545c77c7ae573f805ccb0d36424ae42ad89cbbf93ead91781355487a053cabd3ecf01aeafa', '{"buckets": ["content"], "read_only": true}', false, '2026-12-23 18:48:31.101046+00', '2125-12-23 18:48:31+00', NULL),
	('CKUHOIY6YUQRB5TOHVC4', '2f40b72e477c99feae41b3434b0102a1', 'old laptop', '\xd2986e636220a53d6d66a8f62cee3c032dfe47f422454a5f7750e90bca9ab96c57b56970e5c1a90b276f5e89271fa6a35b2a977b93ead3279869a7be4cbf907227e25252', '{}', true, '2026-12-23 18:48:31.105658+00', NULL, NULL),
	('CKS2VXQ5FS6JSKIXZWKS', '2f40b72e477c99feae41b3434b0102a1', '', '\xacfe5b40d5c480bb65045aab34cf39680725e66473984f10eb78f7f469b7a5dd87257b8d72aed7a4378a33f296b5ad6dc370ba475011226d516e0790eb10ad7432068cd8', '{}', false, '2026-12-23 18:48:30.871007+00', NULL, '2026-12-23 18:48:31.542895+00'),
	('CKHLMTLP2TTI7QRP6FQS', '4557ff7ab73dea12d5b75bd7d0ca292c', '', '\x6819b5f4627d7e7106822ab04bba8b4f7ec1d3af7828d7ae8c8db499d16eaf221ad552458437ddee661f14e5a16bb04bdb5d7f733b1ffca1f485f97e3540e5f8237cb5a8', '{}', false, '2026-12-23 18:48:30.96436+00', NULL, '2026-12-23 18:48:32.149529+00'),
	('CKYDLGT4DPZ3YLNQ7J6Y', '2f40b72e477c99feae41b3434b0102a1', 'nightly', '\x3a5462dd34dbefddfffc7751db79b1bf2a256d167a61e89e00b85cf019f5f28311e9660381fc9a59017383328ce827679aeeb8fbbf73dbe506041ce1ceaeddae3fb05e45', '{"cannot_destroy": true}', false, '2026-12-23 18:48:31.104476+00', NULL, '2026-12-23 18:48:32.361504+00');
INSERT INTO public.activity VALUES
	(0, 0, '00059fdb-697c-e403-8d5f-c57980ee27fe', 'pause-worker', '', '{"name": "command line"}', '', NULL, NULL, 'reaper'),
	(0, 0, '00059fdb-697c-e404-8d5f-c5796fd8434a', 'pause-worker', '', '{"name": "command line"}', '', NULL, NULL, 'scrub'),
	(0, 0, '00066351-8983-9d26-8d5f-c579a55bfb82', 'add-user', '', '{"name": "command line"}', '', NULL, NULL, 'ada <ad@example.com>, as an admin'),
	(0, 0, '00066351-8983-aa7a-8d5f-c579bc3c2c76', 'add-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CKS2VXQ5FS6JSKIXZWKS of ada: full access in all buckets'),
	(0, 0, '00066351-8985-0e2c-8d5f-c57901465606', 'add-user', '', '{"name": "command line"}', '', NULL, NULL, 'ben <be@example.com>'),
	(0, 0, '00066351-8985-141f-8d5f-c579a43aa5d0', 'add-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CKHLMTLP2TTI7QRP6FQS of ben: full access in all buckets'),
	(0, 0, '00066351-8986-3b35-8d5f-c57926037698', 'add-user', '', '{"name": "command line"}', '', NULL, NULL, 'cleo <cl@example.com>'),
	(0, 0, '00066351-8986-4a65-8d5f-c5793fc7acc7', 'add-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CK46EGFIZXTDTIMPUBS5 of cleo: full access in all buckets'),
	(0, 0, '00066351-8986-cd9f-8d5f-c579ca2bf159', 'add-user', '', '{"name": "command line"}', '', NULL, NULL, 'zoë <zo@example.com>'),
	(0, 0, '00066351-8986-df29-8d5f-c57919e727c4', 'add-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CKK6QP6OKQV4ZM3PYZMT of zoë: full access in all buckets'),
	(0, 0, '00066351-8986-ebdb-8d5f-c57919c5adda', 'change-user', '', '{"name": "command line"}', '', NULL, NULL, 'cleo: disabled'),
	(0, 0, '00066351-8986-ef15-8d5f-c57979261a4c', 'add-group', '', '{"name": "command line"}', '', NULL, NULL, 'Editors'),
	(0, 0, '00066351-8986-f814-8d5f-c5794f6065d6', 'change-group', '', '{"name": "command line"}', '', NULL, NULL, 'Editors: ben added'),
	(0, 0, '00066351-8987-0420-8d5f-c579ea4b0ef2', 'enrol-second-factor', '', '{"name": "command line"}', '', NULL, NULL, 'ada'),
	(0, 0, '00066351-8987-0f7f-8d5f-c579ffffd312', 'use-recovery-code', '', '{"name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '192.0.2.7', NULL, NULL, 'ada: 9 left'),
	(0, 0, '00066351-8987-166b-8d5f-c5798d895066', 'sign-in', '', '{"name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '192.0.2.7', NULL, NULL, 'ada'),
	(0, 0, '00066351-8987-2682-8d5f-c57964c4fc8c', 'change-user', '', '{"name": "ben", "user": "4557ff7ab73dea12d5b75bd7d0ca292c"}', '192.0.2.7', NULL, NULL, 'ben: linked to https://id.invalid'),
	(0, 0, '00066351-8987-3237-8d5f-c5790c513801', 'add-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CK66ISNSOYKLZ5ZMBDTL (reports) of ada: read only in content, until 2125-12-23T18:48:31Z'),
	(0, 0, '00066351-8987-38bf-8d5f-c57912cbf51d', 'add-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CKYDLGT4DPZ3YLNQ7J6Y (nightly) of ada: cannot destroy in all buckets'),
	(0, 0, '00066351-8987-3e48-8d5f-c579460d652f', 'add-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CKUHOIY6YUQRB5TOHVC4 (old laptop) of ada: full access in all buckets'),
	(0, 0, '00066351-8987-438e-8d5f-c579ef3e0c63', 'change-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CKUHOIY6YUQRB5TOHVC4 (old laptop) of ada: disabled'),
	(6430370030956050953, 0, '00059fdb-698c-2641-8d5f-c57935a9ba24', 'create-bucket', '', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', NULL, NULL, 'elsewhere'),
	(6430370030956050953, 4097, '00059fdb-699b-6881-8d5f-c57929a80c3c', 'create', 'in-s3', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdb-699b-6881-8d5f-c57929a80c3b', NULL, ''),
	(4599158296038601032, 0, '00059fdb-69aa-aac1-8d5f-c579275e10d3', 'create-bucket', '', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', NULL, NULL, 'content'),
	(4599158296038601032, 0, '00059fdb-69b9-ed01-8d5f-c579a3e322c5', 'create', 'empty', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdb-69b9-ed01-8d5f-c579a3e322c4', NULL, ''),
	(4599158296038601032, 4096, '00059fdb-69c9-2f41-8d5f-c57967bec4be', 'create', 'in-row', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdb-69c9-2f41-8d5f-c57967bec4bd', NULL, ''),
	(4599158296038601032, 4097, '00059fdb-69d8-7181-8d5f-c5795a4ac077', 'create', 'in-file', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdb-69d8-7181-8d5f-c5795a4ac076', NULL, ''),
	(4599158296038601032, 4097, '00059fdb-69e7-b3c1-8d5f-c57918870859', 'overwrite', 'in-file', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdb-69e7-b3c1-8d5f-c57918870858', '00059fdb-69d8-7181-8d5f-c5795a4ac076', ''),
	(4599158296038601032, 1048676, '00059fdb-69f6-f601-8d5f-c579a30f8b24', 'create', 'two-blocks', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdb-69f6-f601-8d5f-c579a30f8b23', NULL, ''),
	(4599158296038601032, 4097, '00059fdb-6a06-3841-8d5f-c579f1cb780d', 'create', 'gone', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdb-6a06-3841-8d5f-c579f1cb780c', NULL, ''),
	(4599158296038601032, 4097, '00059fdb-6a15-7a81-8d5f-c579f3405df7', 'delete', 'gone', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdb-6a06-3841-8d5f-c579f1cb780c', '00059fdb-6a06-3841-8d5f-c579f1cb780c', ''),
	(4599158296038601032, 7, '00059fdb-6a24-bcc1-8d5f-c5799dcc1d47', 'create', 'folder/', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdb-6a24-bcc1-8d5f-c5799dcc1d46', NULL, ''),
	(4599158296038601032, 4, '00059fdb-6a33-ff01-8d5f-c579818ebeb7', 'create', 'a//b', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdb-6a33-ff01-8d5f-c579818ebeb6', NULL, ''),
	(4599158296038601032, 6, '00059fdb-6a43-4141-8d5f-c579cb5029d3', 'create', 'a/../b', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdb-6a43-4141-8d5f-c579cb5029d2', NULL, ''),
	(4599158296038601032, 17, '00059fdb-6a52-8381-8d5f-c5796cef88ec', 'create', 'tab	quote''"\ +%&<', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdb-6a52-8381-8d5f-c5796cef88eb', NULL, ''),
	(4599158296038601032, 24, '00059fdb-6a61-c5c1-8d5f-c579c36fc8c6', 'create', '日本語/مرحبا.txt', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdb-6a61-c5c1-8d5f-c579c36fc8c5', NULL, ''),
	(4599158296038601032, 3, '00059fdb-6a71-0801-8d5f-c579db92b017', 'create', 'é', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdb-6a71-0801-8d5f-c579db92b016', NULL, ''),
	(4599158296038601032, 2, '00059fdb-6a80-4a41-8d5f-c579ba75765c', 'create', 'é', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdb-6a80-4a41-8d5f-c579ba75765b', NULL, ''),
	(4599158296038601032, 1024, '00059fdb-6a8f-8c81-8d5f-c579192c84af', 'create', 'kkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkk', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdb-6a8f-8c81-8d5f-c579192c84ae', NULL, ''),
	(4599158296038601032, 2, '00059fdb-6a9e-cec1-8d5f-c5790996f0d2', 'create', 'described', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdb-6a9e-cec1-8d5f-c5790996f0d1', NULL, ''),
	(4599158296038601032, 50, '00059fdb-6aae-1101-8d5f-c5797f9fc9b4', 'create', 'checksums/crc32', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdb-6aae-1101-8d5f-c5797f9fc9b3', NULL, ''),
	(4599158296038601032, 50, '00059fdb-6abd-5341-8d5f-c579aa5818a4', 'create', 'checksums/crc32c', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdb-6abd-5341-8d5f-c579aa5818a3', NULL, ''),
	(4599158296038601032, 50, '00059fdb-6acc-9581-8d5f-c579869e6784', 'create', 'checksums/crc64nvme', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdb-6acc-9581-8d5f-c579869e6783', NULL, ''),
	(4599158296038601032, 50, '00059fdb-6adb-d7c1-8d5f-c579babd2103', 'create', 'checksums/sha1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdb-6adb-d7c1-8d5f-c579babd2102', NULL, ''),
	(4599158296038601032, 50, '00059fdb-6aeb-1a01-8d5f-c579e822fc01', 'create', 'checksums/sha256', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdb-6aeb-1a01-8d5f-c579e822fc00', NULL, ''),
	(6753036757814075668, 0, '00059fdb-6afa-5c41-8d5f-c57992bc67fe', 'create-bucket', '', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', NULL, NULL, 'suspended'),
	(6753036757814075668, 22, '00059fdb-6b09-9e81-8d5f-c579cf9c5754', 'create', 'null-first', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdb-6b09-9e81-8d5f-c579cf9c5753', NULL, ''),
	(6753036757814075668, 0, '00059fdb-6b18-e0c1-8d5f-c5799ed9cef7', 'set-versioning', '', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(6753036757814075668, 21, '00059fdb-6b28-2301-8d5f-c579ab673fb3', 'overwrite', 'null-first', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdb-6b28-2301-8d5f-c579ab673fb2', NULL, ''),
	(6753036757814075668, 23, '00059fdb-6b37-6541-8d5f-c57975006023', 'create', 'null-between', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdb-6b37-6541-8d5f-c57975006022', NULL, ''),
	(6753036757814075668, 20, '00059fdb-6b46-a781-8d5f-c57982f09bf1', 'create', 'null-last', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdb-6b46-a781-8d5f-c57982f09bf0', NULL, ''),
	(6753036757814075668, 22, '00059fdb-6b55-e9c1-8d5f-c5795bfdcef2', 'create', 'null-marker', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdb-6b55-e9c1-8d5f-c5795bfdcef1', NULL, ''),
	(6753036757814075668, 0, '00059fdb-6b65-2c01-8d5f-c5791183656e', 'set-versioning', '', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', NULL, NULL, 'suspended'),
	(6753036757814075668, 15, '00059fdb-6b74-6e41-8d5f-c57903d9248f', 'overwrite', 'null-between', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdb-6b74-6e41-8d5f-c57903d9248e', NULL, ''),
	(6753036757814075668, 0, '00059fdb-6b83-b081-8d5f-c5796211d966', 'set-versioning', '', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(6753036757814075668, 13, '00059fdb-6b92-f2c1-8d5f-c579b584a246', 'overwrite', 'null-between', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdb-6b92-f2c1-8d5f-c579b584a245', NULL, ''),
	(6753036757814075668, 0, '00059fdb-6ba2-3501-8d5f-c57935f02128', 'set-versioning', '', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', NULL, NULL, 'suspended'),
	(6753036757814075668, 8, '00059fdb-6bb1-7741-8d5f-c57937ef5829', 'overwrite', 'null-last', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdb-6bb1-7741-8d5f-c57937ef5828', NULL, ''),
	(6753036757814075668, 15, '00059fdb-6bc0-b981-8d5f-c57993c92005', 'overwrite', 'null-last', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdb-6bc0-b981-8d5f-c57993c92004', '00059fdb-6bb1-7741-8d5f-c57937ef5828', ''),
	(6753036757814075668, 22, '00059fdb-6bcf-fbc1-8d5f-c579b3d14894', 'delete', 'null-marker', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdb-6bcf-fbc1-8d5f-c579b3d14893', NULL, ''),
	(2576201585596160109, 0, '00059fdb-6bdf-3e01-8d5f-c57933e1199d', 'create-bucket', '', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', NULL, NULL, 'history'),
	(2576201585596160109, 0, '00059fdb-6bee-8041-8d5f-c579a42eedbe', 'set-versioning', '', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(2576201585596160109, 0, '00059fdb-6bfd-c281-8d5f-c57989d3c792', 'set-bucket-acl', '', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', NULL, NULL, 'granted WRITE to signed-in'),
	(2576201585596160109, 12, '00059fdb-6c0d-04c1-8d5f-c5797ab64df6', 'create', 'undeleted', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdb-6c0d-04c1-8d5f-c5797ab64df5', NULL, ''),
	(2576201585596160109, 9, '00059fdb-6c1c-4701-8d5f-c57943145a85', 'create', 'purged', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdb-6c1c-4701-8d5f-c57943145a84', NULL, ''),
	(2576201585596160109, 12, '00059fdb-6c2b-8941-8d5f-c5792aaa1ac6', 'delete', 'undeleted', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdb-6c2b-8941-8d5f-c5792aaa1ac5', NULL, ''),
	(2576201585596160109, 12, '00059fdb-6fce-5281-8d5f-c579d52a32d6', 'undelete', 'undeleted', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdb-6c0d-04c1-8d5f-c5797ab64df5', NULL, ''),
	(2576201585596160109, 13, '00059fdb-6fdd-94c1-8d5f-c579072e872c', 'overwrite', 'purged', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdb-6fdd-94c1-8d5f-c579072e872b', NULL, ''),
	(2576201585596160109, 9, '00059fdb-6fec-d701-8d5f-c579fe56a72e', 'purge', 'purged', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdb-6c1c-4701-8d5f-c57943145a84', '00059fdb-6c1c-4701-8d5f-c57943145a84', ''),
	(0, 0, '00066351-8990-fc03-8d5f-c5790f30c4d1', 'add-user', '', '{"name": "command line"}', '', NULL, NULL, 'dev <dev@example.com>'),
	(0, 0, '00066351-8991-011a-8d5f-c579aabdb02d', 'add-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CK6LYOZ7LNZ6PKWJRRGG of dev: full access in all buckets'),
	(2576201585596160109, 13, '00059fdb-6ffc-1941-8d5f-c579138ac785', 'create', 'deleted', '{"key": "CK6LYOZ7LNZ6PKWJRRGG", "name": "dev", "user": "2df6dbbbdc1f9d9e2c9779c8f5818fa8"}', '127.0.0.1', '00059fdb-6ffc-1941-8d5f-c579138ac784', NULL, ''),
	(2576201585596160109, 13, '00059fdb-700b-5b81-8d5f-c579225f4ef8', 'delete', 'deleted', '{"key": "CK6LYOZ7LNZ6PKWJRRGG", "name": "dev", "user": "2df6dbbbdc1f9d9e2c9779c8f5818fa8"}', '127.0.0.1', '00059fdb-700b-5b81-8d5f-c579225f4ef7', NULL, ''),
	(0, 0, '00066351-8991-191c-8d5f-c57993aaa774', 'remove-user', '', '{"name": "command line"}', '', NULL, NULL, 'dev <dev@example.com>'),
	(1986548842017175840, 0, '00059fdb-701a-9dc1-8d5f-c579d34c2db3', 'create-bucket', '', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', NULL, NULL, 'stand-in'),
	(1986548842017175840, 0, '00059fdb-7029-e001-8d5f-c579b07444be', 'set-versioning', '', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(1986548842017175840, 16, '00059fdb-7039-2241-8d5f-c57997eb2581', 'create', 'file', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdb-7039-2241-8d5f-c57997eb2580', NULL, ''),
	(1986548842017175840, 16, '00059fdb-7048-6481-8d5f-c579c23a3167', 'delete', 'file', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdb-7048-6481-8d5f-c579c23a3166', NULL, ''),
	(0, 0, '00059fde-d99c-2b9b-8d5f-c579a6027750', 'resume-worker', '', '{"name": "command line"}', '', NULL, NULL, 'scrub'),
	(1986548842017175840, 5, '00059fdb-7057-a6c1-8d5f-c5793a490b07', 'create', 'file', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdb-7057-a6c1-8d5f-c5793a490b06', NULL, ''),
	(1986548842017175840, 0, '00059fdd-1d7e-eec3-8d5f-c57945c21fe2', 'reap', '', '{"name": "reaper"}', '', NULL, NULL, '1 extraneous markers'),
	(1986548842017175840, 5, '00059fdd-1d8e-3101-8d5f-c579b667dba1', 'purge', 'file', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdb-7057-a6c1-8d5f-c5793a490b06', '00059fdb-7057-a6c1-8d5f-c5793a490b06', ''),
	(2483129605772317527, 0, '00059fdd-1d9d-7341-8d5f-c579b50f66a8', 'create-bucket', '', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', NULL, NULL, 'assembled'),
	(2483129605772317527, 0, '00059fdd-1dac-b581-8d5f-c5794cb8b285', 'set-versioning', '', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(2483129605772317527, 40, '00059fdd-1dbb-f7c1-8d5f-c579d8a383d6', 'create', 'head', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-1dbb-f7c1-8d5f-c579d8a383d5', NULL, ''),
	(2483129605772317527, 1048676, '00059fdd-1dcb-3a01-8d5f-c579d0110c14', 'create', 'block', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-1dcb-3a01-8d5f-c579d0110c13', NULL, ''),
	(2483129605772317527, 4097, '00059fdd-1dda-7c41-8d5f-c579b7784d0c', 'create', 'copy', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-1dda-7c41-8d5f-c579b7784d0b', NULL, 'copied from content/in-file'),
	(2483129605772317527, 5243380, '00059fdd-1de9-be81-8d5f-c579d526c2a7', 'create', 'large', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-1de9-be81-8d5f-c579d526c2a6', NULL, 'composed of 5 sources'),
	(2483129605772317527, 5243460, '00059fdd-1df9-00c1-8d5f-c579f3dbcd7e', 'create', 'nested', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-1df9-00c1-8d5f-c579f3dbcd7d', NULL, 'composed of 3 sources'),
	(2483129605772317527, 4, '00059fdd-1e08-4301-8d5f-c579395cf422', 'create', 'log', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-1e08-4301-8d5f-c579395cf421', NULL, ''),
	(2483129605772317527, 8, '00059fdd-1e17-8541-8d5f-c579276968f9', 'overwrite', 'log', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-1e17-8541-8d5f-c579276968f8', NULL, ''),
	(2483129605772317527, 14, '00059fdd-1e26-c781-8d5f-c57978b0c9ca', 'overwrite', 'log', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-1e26-c781-8d5f-c57978b0c9c9', NULL, ''),
	(2483129605772317527, 21, '00059fdd-1e36-09c1-8d5f-c579431dff87', 'overwrite', 'log', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-1e36-09c1-8d5f-c579431dff86', NULL, ''),
	(2483129605772317527, 21, '00059fdd-1e45-4c01-8d5f-c5790b126ff1', 'purge', 'log', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-1e36-09c1-8d5f-c579431dff86', '00059fdd-1e36-09c1-8d5f-c579431dff86', ''),
	(2483129605772317527, 4097, '00059fdd-1e54-8e41-8d5f-c579b400d23b', 'create', 'part-of-released', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-1e54-8e41-8d5f-c579b400d23a', NULL, ''),
	(2483129605772317527, 4137, '00059fdd-1e63-d081-8d5f-c579d6001fa2', 'create', 'released', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-1e63-d081-8d5f-c579d6001fa1', NULL, 'composed of 2 sources'),
	(2483129605772317527, 4137, '00059fdd-1e73-12c1-8d5f-c579afd5356c', 'purge', 'released', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-1e63-d081-8d5f-c579d6001fa1', '00059fdd-1e63-d081-8d5f-c579d6001fa1', ''),
	(2483129605772317527, 5242980, '00059fdd-1eb0-1bc1-8d5f-c5798b4907f6', 'create', 'multipart', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-1eb0-1bc1-8d5f-c5798b4907f5', NULL, 'multipart upload'),
	(2968840862756801675, 0, '00059fdd-1eed-24c1-8d5f-c579c445370e', 'create-bucket', '', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', NULL, NULL, 'settings'),
	(2968840862756801675, 0, '00059fdd-1efc-6701-8d5f-c57989c2df4b', 'set-versioning', '', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(2968840862756801675, 0, '00059fdd-1f0b-a941-8d5f-c579fa29a61a', 'set-expiry', '', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', NULL, NULL, 'rules: filtered, dated, leftovers, switched off'),
	(2968840862756801675, 0, '00059fdd-1f1a-eb81-8d5f-c5797dd3ad43', 'set-cors', '', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', NULL, NULL, ''),
	(2968840862756801675, 0, '00059fdd-1f2a-2dc1-8d5f-c579b506881f', 'set-bucket-tags', '', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', NULL, NULL, ''),
	(2968840862756801675, 11, '00059fdd-1f39-7001-8d5f-c57950d3b8b6', 'create', 'dated/report', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-1f39-7001-8d5f-c57950d3b8b5', NULL, ''),
	(2968840862756801675, 12, '00059fdd-1f48-b241-8d5f-c57993f31158', 'create', 'retagged', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-1f48-b241-8d5f-c57993f31157', NULL, ''),
	(2968840862756801675, 0, '00059fdd-1f57-f481-8d5f-c579e324536c', 'set-tags', 'retagged', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-1f48-b241-8d5f-c57993f31157', NULL, ''),
	(4134562729794113353, 0, '00059fdd-1f67-36c1-8d5f-c579ddc6d064', 'create-bucket', '', '{"key": "CKHLMTLP2TTI7QRP6FQS", "name": "ben", "user": "4557ff7ab73dea12d5b75bd7d0ca292c"}', '127.0.0.1', NULL, NULL, 'limited'),
	(4134562729794113353, 5, '00059fdd-1f76-7901-8d5f-c579eaf26bb9', 'create', 'first', '{"key": "CKHLMTLP2TTI7QRP6FQS", "name": "ben", "user": "4557ff7ab73dea12d5b75bd7d0ca292c"}', '127.0.0.1', '00059fdd-1f76-7901-8d5f-c579eaf26bb8', NULL, ''),
	(4134562729794113353, 0, '00059fdd-1f76-7902-8d5f-c5792cddd94c', 'set-quota', '', '{"name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '', NULL, NULL, '10 bytes, 2 objects (0 is no limit)'),
	(1272887483267900851, 0, '00059fdd-1f85-bb41-8d5f-c579b723761f', 'create-bucket', '', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', NULL, NULL, 'guarded'),
	(1272887483267900851, 0, '00059fdd-1f94-fd81-8d5f-c5795480efb5', 'set-versioning', '', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(1272887483267900851, 21, '00059fdd-1fa4-3fc1-8d5f-c579ab80cd5b', 'create', 'kept', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-1fa4-3fc1-8d5f-c579ab80cd5a', NULL, ''),
	(1272887483267900851, 0, '00059fdd-1fa4-3fc3-8d5f-c57983ee5372', 'set-mfa-delete', '', '{"name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '', NULL, NULL, 'true, versioning enabled'),
	(3225214098315443961, 0, '00059fdd-1fb3-8201-8d5f-c579fd1cbe3c', 'create-bucket', '', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', NULL, NULL, 'deleted-bucket'),
	(3225214098315443961, 8, '00059fdd-1fc2-c441-8d5f-c579a79b75b6', 'create', 'file', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-1fc2-c441-8d5f-c579a79b75b5', NULL, ''),
	(3225214098315443961, 8, '00059fdd-1fd2-0681-8d5f-c5790b9cc6f5', 'purge', 'file', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-1fc2-c441-8d5f-c579a79b75b5', '00059fdd-1fc2-c441-8d5f-c579a79b75b5', ''),
	(3225214098315443961, 0, '00059fdd-1fe1-48c1-8d5f-c57932541580', 'delete-bucket', '', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', NULL, NULL, 'deleted-bucket'),
	(350408488546552011, 0, '00059fdd-1ff0-8b01-8d5f-c579b025dd79', 'create-bucket', '', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', NULL, NULL, 'granted'),
	(350408488546552011, 0, '00059fdd-1fff-cd41-8d5f-c579437bb352', 'set-versioning', '', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(350408488546552011, 29, '00059fdd-200f-0f81-8d5f-c5791851e243', 'create', 'private', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-200f-0f81-8d5f-c5791851e242', NULL, ''),
	(350408488546552011, 0, '00059fdd-200f-0f83-8d5f-c579538c476a', 'set-bucket-acl', '', '{"name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '', NULL, NULL, 'granted READ with files to group:2ff063bea7d9435bfb23acf9d255eaeb; granted WRITE to group:2ff063bea7d9435bfb23acf9d255eaeb; granted READ to domain:example.com; granted READ_ACP to signed-in; granted WRITE_ACP to user:38e62b881276dfe4c130f5684c82c653'),
	(350408488546552011, 10, '00059fdd-201e-51c1-8d5f-c5794fbdb690', 'create', 'public', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-201e-51c1-8d5f-c5794fbdb68f', NULL, ''),
	(350408488546552011, 17, '00059fdd-202d-9401-8d5f-c579e5090a75', 'create', 'regranted', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-202d-9401-8d5f-c579e5090a74', NULL, ''),
	(350408488546552011, 0, '00059fdd-203c-d641-8d5f-c5798a083ceb', 'set-acl', 'regranted', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-202d-9401-8d5f-c579e5090a74', NULL, 'granted FULL_CONTROL to user:6feaa624e43da7a2b1a4710c657fbd70'),
	(350408488546552011, 12, '00059fdd-204c-1881-8d5f-c579438241c5', 'create', 'by-an-editor', '{"key": "CKHLMTLP2TTI7QRP6FQS", "name": "ben", "user": "4557ff7ab73dea12d5b75bd7d0ca292c"}', '127.0.0.1', '00059fdd-204c-1881-8d5f-c579438241c4', NULL, ''),
	(4599158296038601032, 0, '00059fdd-204c-1883-8d5f-c579c1596043', 'share', 'in-row', '{"name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '', '00059fdb-69c9-2f41-8d5f-c57967bec4bd', NULL, 'until 2021-03-03T11:02:42Z'),
	(350408488546552011, 0, '00059fdd-204c-1884-8d5f-c579a1ac2229', 'share', 'private', '{"name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '', '00059fdd-200f-0f81-8d5f-c5791851e242', NULL, 'until 2021-03-03T11:02:42Z'),
	(5628137580013469958, 0, '00059fdd-205b-5ac1-8d5f-c5791983fe32', 'create-bucket', '', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', NULL, NULL, 'markers'),
	(5628137580013469958, 0, '00059fdd-206a-9d01-8d5f-c579ad42695a', 'set-versioning', '', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(5628137580013469958, 0, '00059fdd-206a-9d02-8d5f-c5793af7a8c3', 'set-reaping', '', '{"name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '', NULL, NULL, 'in band false, background true, minimum age 876000h0m0s, keep 1'),
	(5628137580013469958, 19, '00059fdd-2079-df41-8d5f-c579cad2a996', 'create', 'stacked', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-2079-df41-8d5f-c579cad2a995', NULL, ''),
	(5628137580013469958, 19, '00059fdd-2089-2181-8d5f-c579a53e296a', 'delete', 'stacked', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-2089-2181-8d5f-c579a53e2969', NULL, ''),
	(5628137580013469958, 0, '00059fdd-2098-63c1-8d5f-c5795cbc6967', 'mark', 'never-written', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-2098-63c1-8d5f-c5795cbc6966', NULL, ''),
	(5628137580013469958, 0, '00059fdd-20a7-a601-8d5f-c57907671778', 'mark', 'stacked', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-20a7-a601-8d5f-c57907671777', NULL, ''),
	(5628137580013469958, 0, '00059fdd-20b6-e841-8d5f-c579a206f8ea', 'mark', 'never-written', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-20b6-e841-8d5f-c579a206f8e9', NULL, ''),
	(5628137580013469958, 0, '00059fdd-20c6-2a81-8d5f-c579033187c2', 'mark', 'stacked', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-20c6-2a81-8d5f-c579033187c1', NULL, ''),
	(5628137580013469958, 0, '00059fdd-20d5-6cc1-8d5f-c579420fa60a', 'mark', 'never-written', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-20d5-6cc1-8d5f-c579420fa609', NULL, ''),
	(3867586183066000975, 0, '00059fdd-20e4-af01-8d5f-c579da768c2a', 'create-bucket', '', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', NULL, NULL, 'jobs'),
	(3867586183066000975, 0, '00059fdd-20f3-f141-8d5f-c579173664d1', 'set-versioning', '', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(3226270287861014715, 0, '00059fdd-2103-3381-8d5f-c5796f1cae91', 'create-bucket', '', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', NULL, NULL, 'archive'),
	(3226270287861014715, 0, '00059fdd-2112-75c1-8d5f-c57932d14d7e', 'set-versioning', '', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(3226270287861014715, 10, '00059fdd-2121-b801-8d5f-c579d69fbebe', 'create', 'copied/1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-2121-b801-8d5f-c579d69fbebd', NULL, ''),
	(3867586183066000975, 9, '00059fdd-2130-fa41-8d5f-c579f5186368', 'create', 'deleted/1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-2130-fa41-8d5f-c579f5186367', NULL, ''),
	(3867586183066000975, 9, '00059fdd-2140-3c81-8d5f-c579f231da47', 'create', 'deleted/2', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-2140-3c81-8d5f-c579f231da46', NULL, ''),
	(3867586183066000975, 9, '00059fdd-214f-7ec1-8d5f-c5796b1cf64c', 'create', 'deleted/3', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-214f-7ec1-8d5f-c5796b1cf64b', NULL, ''),
	(3867586183066000975, 0, '00059fdd-216e-0346-8d5f-c579a924b615', 'start-job', '', '{"name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '', NULL, NULL, 'delete-tblt5xd2cp3uezak'),
	(3867586183066000975, 9, '00059fdd-216e-0347-8d5f-c579da105a59', 'delete', 'deleted/1', '{"job": "delete-tblt5xd2cp3uezak", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '', '00059fdd-216e-0347-8d5f-c579da105a58', NULL, ''),
	(3867586183066000975, 9, '00059fdd-216e-0348-8d5f-c579da105a5a', 'delete', 'deleted/2', '{"job": "delete-tblt5xd2cp3uezak", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '', '00059fdd-216e-0348-8d5f-c5793908d46a', NULL, ''),
	(3867586183066000975, 9, '00059fdd-216e-034a-8d5f-c5799c9baf2d', 'delete', 'deleted/3', '{"job": "delete-tblt5xd2cp3uezak", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '', '00059fdd-216e-034a-8d5f-c5799c9baf2c', NULL, ''),
	(3867586183066000975, 0, '00059fdd-255d-17c6-8d5f-c579011919c0', 'start-job', '', '{"name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '', NULL, NULL, 'undo-lnaiqmpvnre6buwh'),
	(3867586183066000975, 8, '00059fdd-255d-17c7-8d5f-c579d6046f55', 'undelete', 'source/1', '{"job": "undo-lnaiqmpvnre6buwh", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '', '00059fdd-2520-0ec1-8d5f-c579bab28457', NULL, ''),
	(3867586183066000975, 8, '00059fdd-255d-17c8-8d5f-c579d6046f56', 'delete', 'moved/1', '{"job": "undo-lnaiqmpvnre6buwh", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '', '00059fdd-255d-17c8-8d5f-c579bda52f7e', NULL, ''),
	(3867586183066000975, 8, '00059fdd-255d-17c9-8d5f-c579d6046f57', 'undelete', 'source/2', '{"job": "undo-lnaiqmpvnre6buwh", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '', '00059fdd-252f-5101-8d5f-c5797aeea429', NULL, ''),
	(3867586183066000975, 8, '00059fdd-255d-17ca-8d5f-c579d6046f58', 'delete', 'moved/2', '{"job": "undo-lnaiqmpvnre6buwh", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '', '00059fdd-255d-17ca-8d5f-c57935f855ae', NULL, ''),
	(3867586183066000975, 8, '00059fdd-256c-5a01-8d5f-c5798ad5c3ad', 'create', 'rolled/1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-256c-5a01-8d5f-c5798ad5c3ac', NULL, ''),
	(3867586183066000975, 8, '00059fdd-257b-9c41-8d5f-c5792cce04b8', 'create', 'rolled/2', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-257b-9c41-8d5f-c5792cce04b7', NULL, ''),
	(3867586183066000975, 0, '00059fdd-2510-cc86-8d5f-c57927100e51', 'start-job', '', '{"name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '', NULL, NULL, 'undelete-nqvwllhyyhvpgue2'),
	(3867586183066000975, 9, '00059fdd-2510-cc87-8d5f-c57922384ff8', 'undelete', 'deleted/1', '{"job": "undelete-nqvwllhyyhvpgue2", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '', '00059fdd-2130-fa41-8d5f-c579f5186367', NULL, ''),
	(3867586183066000975, 9, '00059fdd-2510-cc88-8d5f-c57922384ff9', 'undelete', 'deleted/2', '{"job": "undelete-nqvwllhyyhvpgue2", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '', '00059fdd-2140-3c81-8d5f-c579f231da46', NULL, ''),
	(3867586183066000975, 9, '00059fdd-2510-cc8a-8d5f-c579ecbd3954', 'undelete', 'deleted/3', '{"job": "undelete-nqvwllhyyhvpgue2", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '', '00059fdd-214f-7ec1-8d5f-c5796b1cf64b', NULL, ''),
	(3867586183066000975, 8, '00059fdd-2520-0ec1-8d5f-c579bab28458', 'create', 'source/1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-2520-0ec1-8d5f-c579bab28457', NULL, ''),
	(3867586183066000975, 8, '00059fdd-252f-5101-8d5f-c5797aeea42a', 'create', 'source/2', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-252f-5101-8d5f-c5797aeea429', NULL, ''),
	(3867586183066000975, 0, '00059fdd-253e-9345-8d5f-c57939809367', 'start-job', '', '{"name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '', NULL, NULL, 'copy-laayubb4x75uails'),
	(3226270287861014715, 8, '00059fdd-253e-9346-8d5f-c579f890bbfc', 'overwrite', 'copied/1', '{"job": "copy-laayubb4x75uails", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '', '00059fdd-253e-9346-8d5f-c579f890bbfb', NULL, 'copied from jobs/source/1'),
	(3867586183066000975, 0, '00059fdd-254d-d586-8d5f-c57971a28463', 'start-job', '', '{"name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '', NULL, NULL, 'move-kkscgptdfqlski4a'),
	(3867586183066000975, 8, '00059fdd-254d-d587-8d5f-c579b4f0291c', 'create', 'moved/1', '{"job": "move-kkscgptdfqlski4a", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '', '00059fdd-254d-d587-8d5f-c579b4f0291b', NULL, 'copied from jobs/source/1'),
	(3867586183066000975, 8, '00059fdd-254d-d588-8d5f-c579b4f0291d', 'delete', 'source/1', '{"job": "move-kkscgptdfqlski4a", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '', '00059fdd-254d-d588-8d5f-c579296c8620', NULL, 'moved to jobs/moved/1'),
	(3867586183066000975, 8, '00059fdd-254d-d589-8d5f-c579b4f0291e', 'create', 'moved/2', '{"job": "move-kkscgptdfqlski4a", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '', '00059fdd-254d-d589-8d5f-c5798cbedcec', NULL, 'copied from jobs/source/2'),
	(3867586183066000975, 8, '00059fdd-254d-d58a-8d5f-c579b4f0291f', 'delete', 'source/2', '{"job": "move-kkscgptdfqlski4a", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '', '00059fdd-254d-d58a-8d5f-c5790d3acee9', NULL, 'moved to jobs/moved/2'),
	(7250148915712255069, 22, '00059fde-d95f-22ad-8d5f-c579e381ca06', 'create', 'withdrawn', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fde-d95f-22ad-8d5f-c579e381ca05', NULL, ''),
	(6485599217991361676, 0, '00059fde-d9ab-6dc1-8d5f-c5797c5c38e5', 'create-bucket', '', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', NULL, NULL, 'interrupted'),
	(6485599217991361676, 8, '00059fde-d9ba-b001-8d5f-c57938da2aa7', 'create', 'doomed/1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fde-d9ba-b001-8d5f-c57938da2aa6', NULL, ''),
	(6485599217991361676, 8, '00059fde-d9c9-f241-8d5f-c579c394e165', 'create', 'doomed/2', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fde-d9c9-f241-8d5f-c579c394e164', NULL, ''),
	(6485599217991361676, 8, '00059fde-d9d9-3481-8d5f-c579f8f9ecac', 'create', 'doomed/3', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fde-d9d9-3481-8d5f-c579f8f9ecab', NULL, ''),
	(6485599217991361676, 0, '00059fde-d9e8-76c6-8d5f-c579776a2323', 'start-job', '', '{"name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '', NULL, NULL, 'delete-crawiryu5odip4nh'),
	(6485599217991361676, 8, '00059fde-d9e8-76c7-8d5f-c57915390423', 'delete', 'doomed/1', '{"job": "delete-crawiryu5odip4nh", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '', '00059fde-d9ba-b001-8d5f-c57938da2aa6', '00059fde-d9ba-b001-8d5f-c57938da2aa6', ''),
	(6485599217991361676, 8, '00059fde-d9e8-76c8-8d5f-c57915390424', 'delete', 'doomed/2', '{"job": "delete-crawiryu5odip4nh", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '', '00059fde-d9c9-f241-8d5f-c579c394e164', '00059fde-d9c9-f241-8d5f-c579c394e164', ''),
	(3867586183066000975, 8, '00059fdd-258a-de81-8d5f-c579258d20f9', 'create', 'rolled/3', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-258a-de81-8d5f-c579258d20f8', NULL, ''),
	(3867586183066000975, 6, '00059fdd-259a-20c1-8d5f-c57944967891', 'create', 'rolled/5', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-259a-20c1-8d5f-c57944967890', NULL, ''),
	(3867586183066000975, 7, '00059fdd-25b8-a541-8d5f-c579b765deeb', 'overwrite', 'rolled/1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-25b8-a541-8d5f-c579b765deea', NULL, ''),
	(3867586183066000975, 7, '00059fdd-25c7-e781-8d5f-c57951fe14bb', 'overwrite', 'rolled/2', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-25c7-e781-8d5f-c57951fe14ba', NULL, ''),
	(3867586183066000975, 7, '00059fdd-25d7-29c1-8d5f-c579a9b1a8f5', 'overwrite', 'rolled/3', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-25d7-29c1-8d5f-c579a9b1a8f4', NULL, ''),
	(3867586183066000975, 7, '00059fdd-25e6-6c01-8d5f-c579ace9f51d', 'create', 'rolled/4', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-25e6-6c01-8d5f-c579ace9f51c', NULL, ''),
	(3867586183066000975, 7, '00059fdd-25f5-ae41-8d5f-c57965be5d8b', 'overwrite', 'rolled/5', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-25f5-ae41-8d5f-c57965be5d8a', NULL, ''),
	(3867586183066000975, 6, '00059fdd-2604-f081-8d5f-c57951bd5494', 'purge', 'rolled/5', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-259a-20c1-8d5f-c57944967890', '00059fdd-259a-20c1-8d5f-c57944967890', ''),
	(3867586183066000975, 0, '00059fdd-2614-32c8-8d5f-c5796c8163a1', 'start-job', '', '{"name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '', NULL, NULL, 'rollback-mqhugsnfa5ocvjt7'),
	(3867586183066000975, 8, '00059fdd-2614-32c9-8d5f-c579d44491cf', 'overwrite', 'rolled/1', '{"job": "rollback-mqhugsnfa5ocvjt7", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '', '00059fdd-2614-32c9-8d5f-c579d44491ce', NULL, 'copied from version 00059fdd256c5a018d5fc5798ad5c3ac'),
	(3867586183066000975, 8, '00059fdd-2614-32ca-8d5f-c579d44491d0', 'overwrite', 'rolled/2', '{"job": "rollback-mqhugsnfa5ocvjt7", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '', '00059fdd-2614-32ca-8d5f-c579a8332c08', NULL, 'copied from version 00059fdd257b9c418d5fc5792cce04b7'),
	(3867586183066000975, 0, '00059fdd-2614-32cd-8d5f-c5795adab810', 'pause-job', '', '{"name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '', NULL, NULL, 'rollback-mqhugsnfa5ocvjt7'),
	(3867586183066000975, 11, '00059fdd-2623-7501-8d5f-c5794cb08cb7', 'create', 'cancelled/1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-2623-7501-8d5f-c5794cb08cb6', NULL, ''),
	(3867586183066000975, 11, '00059fdd-2632-b741-8d5f-c5791cf41d54', 'create', 'cancelled/2', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-2632-b741-8d5f-c5791cf41d53', NULL, ''),
	(3867586183066000975, 11, '00059fdd-2641-f981-8d5f-c57986da7c56', 'create', 'cancelled/3', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-2641-f981-8d5f-c57986da7c55', NULL, ''),
	(3867586183066000975, 0, '00059fdd-2651-3bc6-8d5f-c57956a3760d', 'start-job', '', '{"name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '', NULL, NULL, 'delete-ujkwpcanya6acyvy'),
	(3867586183066000975, 11, '00059fdd-2651-3bc7-8d5f-c5795dcb4f3f', 'delete', 'cancelled/1', '{"job": "delete-ujkwpcanya6acyvy", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '', '00059fdd-2651-3bc7-8d5f-c5795dcb4f3e', NULL, ''),
	(3867586183066000975, 11, '00059fdd-2651-3bc8-8d5f-c5795dcb4f40', 'delete', 'cancelled/2', '{"job": "delete-ujkwpcanya6acyvy", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '', '00059fdd-2651-3bc8-8d5f-c579464f5286', NULL, ''),
	(3867586183066000975, 0, '00059fdd-2651-3bcc-8d5f-c579c2d52f99', 'cancel-job', '', '{"name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '', NULL, NULL, 'delete-ujkwpcanya6acyvy'),
	(8393086065925724062, 0, '00059fdd-2660-7e01-8d5f-c579370b788a', 'create-bucket', '', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', NULL, NULL, 'emptied'),
	(8393086065925724062, 0, '00059fdd-266f-c041-8d5f-c5791fcf234b', 'set-versioning', '', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(8393086065925724062, 8, '00059fdd-267f-0281-8d5f-c579f65d5118', 'create', 'purged/1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-267f-0281-8d5f-c579f65d5117', NULL, ''),
	(8393086065925724062, 0, '00059fdd-268e-44c5-8d5f-c5794ab86da7', 'start-job', '', '{"name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '', NULL, NULL, 'empty-tgxb3xwlybjqxscw'),
	(8393086065925724062, 8, '00059fdd-268e-44c6-8d5f-c5790d28b0b8', 'purge', 'purged/1', '{"job": "empty-tgxb3xwlybjqxscw", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '', '00059fdd-267f-0281-8d5f-c579f65d5117', '00059fdd-267f-0281-8d5f-c579f65d5117', ''),
	(3021346032339014770, 0, '00059fdd-269d-8701-8d5f-c5793bb3a737', 'create-bucket', '', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', NULL, NULL, 'raided'),
	(3021346032339014770, 0, '00059fdd-26ac-c941-8d5f-c5796dfed0e3', 'set-versioning', '', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(3021346032339014770, 8, '00059fdd-26bc-0b81-8d5f-c57948058e17', 'create', 'photos/1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-26bc-0b81-8d5f-c57948058e16', NULL, ''),
	(3021346032339014770, 8, '00059fdd-26cb-4dc1-8d5f-c579a8b3aea7', 'create', 'photos/2', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-26cb-4dc1-8d5f-c579a8b3aea6', NULL, ''),
	(3021346032339014770, 8, '00059fdd-26da-9001-8d5f-c579f2653081', 'create', 'photos/3', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-26da-9001-8d5f-c579f2653080', NULL, ''),
	(3021346032339014770, 8, '00059fdd-26e9-d241-8d5f-c579eab3ea9d', 'create', 'photos/4', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-26e9-d241-8d5f-c579eab3ea9c', NULL, ''),
	(3021346032339014770, 8, '00059fdd-26f9-1481-8d5f-c579bbfbc3d1', 'create', 'photos/5', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-26f9-1481-8d5f-c579bbfbc3d0', NULL, ''),
	(3021346032339014770, 8, '00059fdd-2708-56c1-8d5f-c579992665ad', 'create', 'photos/6', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-2708-56c1-8d5f-c579992665ac', NULL, ''),
	(3021346032339014770, 8, '00059fdd-2717-9901-8d5f-c57908280e30', 'create', 'photos/7', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-2717-9901-8d5f-c57908280e2f', NULL, ''),
	(3021346032339014770, 8, '00059fdd-2726-db41-8d5f-c579d94b77fe', 'create', 'photos/8', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-2726-db41-8d5f-c579d94b77fd', NULL, ''),
	(3021346032339014770, 8, '00059fdd-2736-1d81-8d5f-c579f5b49207', 'create', 'photos/9', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-2736-1d81-8d5f-c579f5b49206', NULL, ''),
	(3021346032339014770, 9, '00059fdd-2745-5fc1-8d5f-c579380677bf', 'create', 'photos/10', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-2745-5fc1-8d5f-c579380677be', NULL, ''),
	(3021346032339014770, 9, '00059fdd-2754-a201-8d5f-c5795a5611c9', 'create', 'photos/11', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-2754-a201-8d5f-c5795a5611c8', NULL, ''),
	(3021346032339014770, 9, '00059fdd-2763-e441-8d5f-c5793ac81a51', 'create', 'photos/12', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fdd-2763-e441-8d5f-c5793ac81a50', NULL, ''),
	(0, 0, '00059fde-d48b-2c42-8d5f-c579eec0bcfa', 'set-webhook', '', '{"name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '', NULL, NULL, 'http://hooks.invalid'),
	(3021346032339014770, 8, '00059fde-d49a-6e81-8d5f-c5791250c36d', 'delete', 'photos/1', '{"key": "CKYDLGT4DPZ3YLNQ7J6Y", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fde-d49a-6e81-8d5f-c5791250c36c', NULL, ''),
	(3021346032339014770, 8, '00059fde-d4a9-b0c1-8d5f-c57957c0e9a3', 'delete', 'photos/2', '{"key": "CKYDLGT4DPZ3YLNQ7J6Y", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fde-d4a9-b0c1-8d5f-c57957c0e9a2', NULL, ''),
	(3021346032339014770, 8, '00059fde-d4b8-f301-8d5f-c579a56538d7', 'delete', 'photos/3', '{"key": "CKYDLGT4DPZ3YLNQ7J6Y", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fde-d4b8-f301-8d5f-c579a56538d6', NULL, ''),
	(3021346032339014770, 8, '00059fde-d4c8-3541-8d5f-c5796b67df4b', 'delete', 'photos/4', '{"key": "CKYDLGT4DPZ3YLNQ7J6Y", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fde-d4c8-3541-8d5f-c5796b67df4a', NULL, ''),
	(3021346032339014770, 8, '00059fde-d4d7-7781-8d5f-c5793d5ee850', 'delete', 'photos/5', '{"key": "CKYDLGT4DPZ3YLNQ7J6Y", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fde-d4d7-7781-8d5f-c5793d5ee84f', NULL, ''),
	(3021346032339014770, 8, '00059fde-d4e6-b9c1-8d5f-c57915d04e9b', 'delete', 'photos/6', '{"key": "CKYDLGT4DPZ3YLNQ7J6Y", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fde-d4e6-b9c1-8d5f-c57915d04e9a', NULL, ''),
	(3021346032339014770, 8, '00059fde-d4f5-fc01-8d5f-c5795bd21300', 'delete', 'photos/7', '{"key": "CKYDLGT4DPZ3YLNQ7J6Y", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fde-d4f5-fc01-8d5f-c5795bd212ff', NULL, ''),
	(3021346032339014770, 8, '00059fde-d505-3e41-8d5f-c5797f541fa2', 'delete', 'photos/8', '{"key": "CKYDLGT4DPZ3YLNQ7J6Y", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fde-d505-3e41-8d5f-c5797f541fa1', NULL, ''),
	(3021346032339014770, 8, '00059fde-d514-8081-8d5f-c579764923a8', 'delete', 'photos/9', '{"key": "CKYDLGT4DPZ3YLNQ7J6Y", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fde-d514-8081-8d5f-c579764923a7', NULL, ''),
	(3021346032339014770, 9, '00059fde-d523-c2c1-8d5f-c579b6f3e944', 'delete', 'photos/10', '{"key": "CKYDLGT4DPZ3YLNQ7J6Y", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fde-d523-c2c1-8d5f-c579b6f3e943', NULL, ''),
	(3021346032339014770, 9, '00059fde-d533-0501-8d5f-c5793cd68004', 'delete', 'photos/11', '{"key": "CKYDLGT4DPZ3YLNQ7J6Y", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fde-d533-0501-8d5f-c5793cd68003', NULL, ''),
	(3021346032339014770, 9, '00059fde-d542-4741-8d5f-c579bb99eaa3', 'delete', 'photos/12', '{"key": "CKYDLGT4DPZ3YLNQ7J6Y", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fde-d542-4741-8d5f-c579bb99eaa2', NULL, ''),
	(4264765289845721275, 0, '00059fde-d8d5-ce49-8d5f-c579dce7d7b3', 'create-bucket', '', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', NULL, NULL, 'promoted'),
	(4264765289845721275, 0, '00059fde-d8d5-ce4a-8d5f-c579e15bf99f', 'attach-secondary', '', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', NULL, NULL, 'mirror.invalid'),
	(4264765289845721275, 0, '00059fde-d8d5-ce53-8d5f-c579b73f6824', 'replicate', '', '{"name": "replication"}', '', NULL, NULL, '1 changes from another site'),
	(4264765289845721275, 0, '00059fde-d8d5-ce5f-8d5f-c5797334ea1c', 'promote', '', '{"name": "command line"}', '', NULL, NULL, 'epoch 2'),
	(9067460003438562164, 0, '00059fde-d8d5-ce6b-8d5f-c579ecf96965', 'create-bucket', '', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', NULL, NULL, 'secondary'),
	(9067460003438562164, 0, '00059fde-d8d5-ce6c-8d5f-c579fac062c2', 'attach-secondary', '', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', NULL, NULL, 'mirror.invalid'),
	(9067460003438562164, 0, '00059fde-d8d5-ce76-8d5f-c5793dbe22be', 'replicate', '', '{"name": "replication"}', '', NULL, NULL, '1 changes from another site'),
	(0, 0, '00059fde-d8d5-ceb3-8d5f-c579a2da4dd8', 'pause-worker', '', '{"name": "command line"}', '', NULL, NULL, 'repairs'),
	(5638525347363555705, 0, '00059fde-d8e5-1081-8d5f-c579d79fc5c4', 'create-bucket', '', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', NULL, NULL, 'mirrored'),
	(5638525347363555705, 0, '00059fde-d8f4-52c1-8d5f-c5796a9a40e8', 'set-versioning', '', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(1051614339146799748, 0, '00059fde-d903-9501-8d5f-c57957150e72', 'create-bucket', '', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', NULL, NULL, 'exported'),
	(1051614339146799748, 0, '00059fde-d912-d741-8d5f-c579d8a16e48', 'set-versioning', '', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(5638525347363555705, 23, '00059fde-d922-1981-8d5f-c579c79b4a3b', 'create', 'purged', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fde-d922-1981-8d5f-c579c79b4a3a', NULL, ''),
	(1051614339146799748, 22, '00059fde-d931-5bc1-8d5f-c579b893d827', 'create', 'withdrawn', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fde-d931-5bc1-8d5f-c579b893d826', NULL, ''),
	(4571151687600612551, 0, '00059fde-d940-9e01-8d5f-c5793cfc3f70', 'create-bucket', '', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', NULL, NULL, 'synchronous'),
	(4571151687600612551, 0, '00059fde-d94f-e041-8d5f-c579948c8bf8', 'set-versioning', '', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(7250148915712255069, 0, '00059fde-d95f-2281-8d5f-c579523aaf63', 'create-bucket', '', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', NULL, NULL, 'export-target'),
	(5638525347363555705, 0, '00059fde-d95f-2285-8d5f-c57920840208', 'add-link', '', '{"name": "command line"}', '', NULL, NULL, 'away, to mirrored at http://mirror.invalid'),
	(4571151687600612551, 0, '00059fde-d95f-2299-8d5f-c57969545189', 'add-link', '', '{"name": "command line"}', '', NULL, NULL, 'away, to synchronous at http://mirror.invalid'),
	(7250148915712255069, 0, '00059fde-d95f-22a6-8d5f-c57928173d08', 'create', '.cairn-trial-N4MALSLCB6GL6MYDVYYIN3XIY5', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fde-d95f-22a6-8d5f-c57928173d07', NULL, ''),
	(7250148915712255069, 0, '00059fde-d95f-22a7-8d5f-c5796c6d8b50', 'delete', '.cairn-trial-N4MALSLCB6GL6MYDVYYIN3XIY5', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fde-d95f-22a6-8d5f-c57928173d07', '00059fde-d95f-22a6-8d5f-c57928173d07', ''),
	(1051614339146799748, 0, '00059fde-d95f-22a8-8d5f-c5791ea68c3a', 'add-link', '', '{"name": "command line"}', '', NULL, NULL, 'away, to export-target at http://site.invalid'),
	(5638525347363555705, 23, '00059fde-d96e-64c1-8d5f-c579587f7c98', 'purge', 'purged', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fde-d922-1981-8d5f-c579c79b4a3a', '00059fde-d922-1981-8d5f-c579c79b4a3a', ''),
	(5638525347363555705, 18, '00059fde-d97d-a701-8d5f-c579dd3ea68d', 'create', 'unsent', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fde-d97d-a701-8d5f-c579dd3ea68c', NULL, ''),
	(1051614339146799748, 22, '00059fde-d98c-e941-8d5f-c5793b94dc5f', 'delete', 'withdrawn', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fde-d98c-e941-8d5f-c5793b94dc5e', NULL, ''),
	(1051614339146799748, 18, '00059fde-d99c-2b81-8d5f-c57937c61275', 'create', 'unsent', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '127.0.0.1', '00059fde-d99c-2b81-8d5f-c57937c61274', NULL, '');
INSERT INTO public.activity_minutes VALUES
	(4599158296038601032, '2020-03-02 09:00:00+00', 19, '00059fdb-69b9-ed01-8d5f-c579a3e322c5', '00059fdb-6aeb-1a01-8d5f-c579e822fc01', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'create', 'a/../b', '日本語/مرحبا.txt'),
	(2576201585596160109, '2020-03-02 09:00:00+00', 2, '00059fdb-6c0d-04c1-8d5f-c5797ab64df6', '00059fdb-6c1c-4701-8d5f-c57943145a85', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'create', 'purged', 'undeleted'),
	(6753036757814075668, '2020-03-02 09:00:00+00', 1, '00059fdb-6bcf-fbc1-8d5f-c579b3d14894', '00059fdb-6bcf-fbc1-8d5f-c579b3d14894', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'delete', 'null-marker', 'null-marker'),
	(6753036757814075668, '2020-03-02 09:00:00+00', 1, '00059fdb-6afa-5c41-8d5f-c57992bc67fe', '00059fdb-6afa-5c41-8d5f-c57992bc67fe', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'create-bucket', '', ''),
	(2576201585596160109, '2020-03-02 09:00:00+00', 1, '00059fdb-6c2b-8941-8d5f-c5792aaa1ac6', '00059fdb-6c2b-8941-8d5f-c5792aaa1ac6', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'delete', 'undeleted', 'undeleted'),
	(6753036757814075668, '2020-03-02 09:00:00+00', 4, '00059fdb-6b18-e0c1-8d5f-c5799ed9cef7', '00059fdb-6ba2-3501-8d5f-c57935f02128', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'set-versioning', '', ''),
	(6753036757814075668, '2020-03-02 09:00:00+00', 5, '00059fdb-6b28-2301-8d5f-c579ab673fb3', '00059fdb-6bc0-b981-8d5f-c57993c92005', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'overwrite', 'null-between', 'null-last'),
	(6430370030956050953, '2020-03-02 09:00:00+00', 1, '00059fdb-698c-2641-8d5f-c57935a9ba24', '00059fdb-698c-2641-8d5f-c57935a9ba24', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'create-bucket', '', ''),
	(2576201585596160109, '2020-03-02 09:00:00+00', 1, '00059fdb-6bee-8041-8d5f-c579a42eedbe', '00059fdb-6bee-8041-8d5f-c579a42eedbe', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'set-versioning', '', ''),
	(6753036757814075668, '2020-03-02 09:00:00+00', 4, '00059fdb-6b09-9e81-8d5f-c579cf9c5754', '00059fdb-6b55-e9c1-8d5f-c5795bfdcef2', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'create', 'null-between', 'null-marker'),
	(4599158296038601032, '2020-03-02 09:00:00+00', 1, '00059fdb-69e7-b3c1-8d5f-c57918870859', '00059fdb-69e7-b3c1-8d5f-c57918870859', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'overwrite', 'in-file', 'in-file'),
	(4599158296038601032, '2020-03-02 09:00:00+00', 1, '00059fdb-69aa-aac1-8d5f-c579275e10d3', '00059fdb-69aa-aac1-8d5f-c579275e10d3', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'create-bucket', '', ''),
	(6430370030956050953, '2020-03-02 09:00:00+00', 1, '00059fdb-699b-6881-8d5f-c57929a80c3c', '00059fdb-699b-6881-8d5f-c57929a80c3c', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'create', 'in-s3', 'in-s3'),
	(4599158296038601032, '2020-03-02 09:00:00+00', 1, '00059fdb-6a15-7a81-8d5f-c579f3405df7', '00059fdb-6a15-7a81-8d5f-c579f3405df7', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'delete', 'gone', 'gone'),
	(2576201585596160109, '2020-03-02 09:00:00+00', 1, '00059fdb-6bfd-c281-8d5f-c57989d3c792', '00059fdb-6bfd-c281-8d5f-c57989d3c792', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'set-bucket-acl', '', ''),
	(2576201585596160109, '2020-03-02 09:00:00+00', 1, '00059fdb-6bdf-3e01-8d5f-c57933e1199d', '00059fdb-6bdf-3e01-8d5f-c57933e1199d', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'create-bucket', '', ''),
	(1986548842017175840, '2020-03-02 09:01:00+00', 1, '00059fdb-7048-6481-8d5f-c579c23a3167', '00059fdb-7048-6481-8d5f-c579c23a3167', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'delete', 'file', 'file'),
	(2576201585596160109, '2020-03-02 09:01:00+00', 1, '00059fdb-700b-5b81-8d5f-c579225f4ef8', '00059fdb-700b-5b81-8d5f-c579225f4ef8', false, '{"key": "CK6LYOZ7LNZ6PKWJRRGG", "name": "dev", "user": "2df6dbbbdc1f9d9e2c9779c8f5818fa8"}', 'delete', 'deleted', 'deleted'),
	(1986548842017175840, '2020-03-02 09:01:00+00', 2, '00059fdb-7039-2241-8d5f-c57997eb2581', '00059fdb-7057-a6c1-8d5f-c5793a490b07', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'create', 'file', 'file'),
	(1986548842017175840, '2020-03-02 09:01:00+00', 1, '00059fdb-7029-e001-8d5f-c579b07444be', '00059fdb-7029-e001-8d5f-c579b07444be', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'set-versioning', '', ''),
	(2576201585596160109, '2020-03-02 09:01:00+00', 1, '00059fdb-6fec-d701-8d5f-c579fe56a72e', '00059fdb-6fec-d701-8d5f-c579fe56a72e', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'purge', 'purged', 'purged'),
	(1986548842017175840, '2020-03-02 09:01:00+00', 1, '00059fdb-701a-9dc1-8d5f-c579d34c2db3', '00059fdb-701a-9dc1-8d5f-c579d34c2db3', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'create-bucket', '', ''),
	(2576201585596160109, '2020-03-02 09:01:00+00', 1, '00059fdb-6fdd-94c1-8d5f-c579072e872c', '00059fdb-6fdd-94c1-8d5f-c579072e872c', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'overwrite', 'purged', 'purged'),
	(2576201585596160109, '2020-03-02 09:01:00+00', 1, '00059fdb-6ffc-1941-8d5f-c579138ac785', '00059fdb-6ffc-1941-8d5f-c579138ac785', false, '{"key": "CK6LYOZ7LNZ6PKWJRRGG", "name": "dev", "user": "2df6dbbbdc1f9d9e2c9779c8f5818fa8"}', 'create', 'deleted', 'deleted'),
	(2576201585596160109, '2020-03-02 09:01:00+00', 1, '00059fdb-6fce-5281-8d5f-c579d52a32d6', '00059fdb-6fce-5281-8d5f-c579d52a32d6', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'undelete', 'undeleted', 'undeleted'),
	(1986548842017175840, '2020-03-02 11:01:00+00', 1, '00059fdd-1d7e-eec3-8d5f-c57945c21fe2', '00059fdd-1d7e-eec3-8d5f-c57945c21fe2', true, '{"name": "reaper"}', 'reap', '', ''),
	(2483129605772317527, '2020-03-02 11:01:00+00', 1, '00059fdd-1dac-b581-8d5f-c5794cb8b285', '00059fdd-1dac-b581-8d5f-c5794cb8b285', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'set-versioning', '', ''),
	(2483129605772317527, '2020-03-02 11:01:00+00', 1, '00059fdd-1dbb-f7c1-8d5f-c579d8a383d6', '00059fdd-1dbb-f7c1-8d5f-c579d8a383d6', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'create', 'head', 'head'),
	(2483129605772317527, '2020-03-02 11:01:00+00', 1, '00059fdd-1d9d-7341-8d5f-c579b50f66a8', '00059fdd-1d9d-7341-8d5f-c579b50f66a8', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'create-bucket', '', ''),
	(1986548842017175840, '2020-03-02 11:01:00+00', 1, '00059fdd-1d8e-3101-8d5f-c579b667dba1', '00059fdd-1d8e-3101-8d5f-c579b667dba1', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'purge', 'file', 'file'),
	(350408488546552011, '2020-03-02 11:02:00+00', 1, '00059fdd-204c-1881-8d5f-c579438241c5', '00059fdd-204c-1881-8d5f-c579438241c5', false, '{"key": "CKHLMTLP2TTI7QRP6FQS", "name": "ben", "user": "4557ff7ab73dea12d5b75bd7d0ca292c"}', 'create', 'by-an-editor', 'by-an-editor'),
	(350408488546552011, '2020-03-02 11:02:00+00', 1, '00059fdd-200f-0f83-8d5f-c579538c476a', '00059fdd-200f-0f83-8d5f-c579538c476a', false, '{"name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'set-bucket-acl', '', ''),
	(3226270287861014715, '2020-03-02 11:02:00+00', 1, '00059fdd-2103-3381-8d5f-c5796f1cae91', '00059fdd-2103-3381-8d5f-c5796f1cae91', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'create-bucket', '', ''),
	(3226270287861014715, '2020-03-02 11:02:00+00', 1, '00059fdd-2121-b801-8d5f-c579d69fbebe', '00059fdd-2121-b801-8d5f-c579d69fbebe', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'create', 'copied/1', 'copied/1'),
	(5628137580013469958, '2020-03-02 11:02:00+00', 1, '00059fdd-2089-2181-8d5f-c579a53e296a', '00059fdd-2089-2181-8d5f-c579a53e296a', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'delete', 'stacked', 'stacked'),
	(2483129605772317527, '2020-03-02 11:02:00+00', 3, '00059fdd-1e17-8541-8d5f-c579276968f9', '00059fdd-1e36-09c1-8d5f-c579431dff87', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'overwrite', 'log', 'log'),
	(2483129605772317527, '2020-03-02 11:02:00+00', 8, '00059fdd-1dcb-3a01-8d5f-c579d0110c14', '00059fdd-1eb0-1bc1-8d5f-c5798b4907f6', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'create', 'block', 'released'),
	(1272887483267900851, '2020-03-02 11:02:00+00', 1, '00059fdd-1f85-bb41-8d5f-c579b723761f', '00059fdd-1f85-bb41-8d5f-c579b723761f', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'create-bucket', '', ''),
	(4599158296038601032, '2020-03-02 11:02:00+00', 1, '00059fdd-204c-1883-8d5f-c579c1596043', '00059fdd-204c-1883-8d5f-c579c1596043', false, '{"name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'share', 'in-row', 'in-row'),
	(350408488546552011, '2020-03-02 11:02:00+00', 1, '00059fdd-203c-d641-8d5f-c5798a083ceb', '00059fdd-203c-d641-8d5f-c5798a083ceb', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'set-acl', 'regranted', 'regranted'),
	(5628137580013469958, '2020-03-02 11:02:00+00', 5, '00059fdd-2098-63c1-8d5f-c5795cbc6967', '00059fdd-20d5-6cc1-8d5f-c579420fa60a', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'mark', 'never-written', 'stacked'),
	(2968840862756801675, '2020-03-02 11:02:00+00', 1, '00059fdd-1efc-6701-8d5f-c57989c2df4b', '00059fdd-1efc-6701-8d5f-c57989c2df4b', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'set-versioning', '', ''),
	(1272887483267900851, '2020-03-02 11:02:00+00', 1, '00059fdd-1fa4-3fc1-8d5f-c579ab80cd5b', '00059fdd-1fa4-3fc1-8d5f-c579ab80cd5b', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'create', 'kept', 'kept'),
	(350408488546552011, '2020-03-02 11:02:00+00', 1, '00059fdd-1fff-cd41-8d5f-c579437bb352', '00059fdd-1fff-cd41-8d5f-c579437bb352', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'set-versioning', '', ''),
	(2968840862756801675, '2020-03-02 11:02:00+00', 1, '00059fdd-1f1a-eb81-8d5f-c5797dd3ad43', '00059fdd-1f1a-eb81-8d5f-c5797dd3ad43', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'set-cors', '', ''),
	(1272887483267900851, '2020-03-02 11:02:00+00', 1, '00059fdd-1fa4-3fc3-8d5f-c57983ee5372', '00059fdd-1fa4-3fc3-8d5f-c57983ee5372', false, '{"name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'set-mfa-delete', '', ''),
	(350408488546552011, '2020-03-02 11:02:00+00', 3, '00059fdd-200f-0f81-8d5f-c5791851e243', '00059fdd-202d-9401-8d5f-c579e5090a75', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'create', 'private', 'regranted'),
	(5628137580013469958, '2020-03-02 11:02:00+00', 1, '00059fdd-206a-9d01-8d5f-c579ad42695a', '00059fdd-206a-9d01-8d5f-c579ad42695a', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'set-versioning', '', ''),
	(3867586183066000975, '2020-03-02 11:02:00+00', 1, '00059fdd-20f3-f141-8d5f-c579173664d1', '00059fdd-20f3-f141-8d5f-c579173664d1', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'set-versioning', '', ''),
	(2968840862756801675, '2020-03-02 11:02:00+00', 1, '00059fdd-1eed-24c1-8d5f-c579c445370e', '00059fdd-1eed-24c1-8d5f-c579c445370e', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'create-bucket', '', ''),
	(3867586183066000975, '2020-03-02 11:02:00+00', 3, '00059fdd-2130-fa41-8d5f-c579f5186368', '00059fdd-214f-7ec1-8d5f-c5796b1cf64c', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'create', 'deleted/1', 'deleted/3'),
	(350408488546552011, '2020-03-02 11:02:00+00', 1, '00059fdd-204c-1884-8d5f-c579a1ac2229', '00059fdd-204c-1884-8d5f-c579a1ac2229', false, '{"name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'share', 'private', 'private'),
	(3867586183066000975, '2020-03-02 11:02:00+00', 1, '00059fdd-20e4-af01-8d5f-c579da768c2a', '00059fdd-20e4-af01-8d5f-c579da768c2a', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'create-bucket', '', ''),
	(2483129605772317527, '2020-03-02 11:02:00+00', 2, '00059fdd-1e45-4c01-8d5f-c5790b126ff1', '00059fdd-1e73-12c1-8d5f-c579afd5356c', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'purge', 'log', 'released'),
	(2968840862756801675, '2020-03-02 11:02:00+00', 1, '00059fdd-1f57-f481-8d5f-c579e324536c', '00059fdd-1f57-f481-8d5f-c579e324536c', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'set-tags', 'retagged', 'retagged'),
	(4134562729794113353, '2020-03-02 11:02:00+00', 1, '00059fdd-1f76-7901-8d5f-c579eaf26bb9', '00059fdd-1f76-7901-8d5f-c579eaf26bb9', false, '{"key": "CKHLMTLP2TTI7QRP6FQS", "name": "ben", "user": "4557ff7ab73dea12d5b75bd7d0ca292c"}', 'create', 'first', 'first'),
	(4134562729794113353, '2020-03-02 11:02:00+00', 1, '00059fdd-1f67-36c1-8d5f-c579ddc6d064', '00059fdd-1f67-36c1-8d5f-c579ddc6d064', false, '{"key": "CKHLMTLP2TTI7QRP6FQS", "name": "ben", "user": "4557ff7ab73dea12d5b75bd7d0ca292c"}', 'create-bucket', '', ''),
	(5628137580013469958, '2020-03-02 11:02:00+00', 1, '00059fdd-205b-5ac1-8d5f-c5791983fe32', '00059fdd-205b-5ac1-8d5f-c5791983fe32', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'create-bucket', '', ''),
	(2968840862756801675, '2020-03-02 11:02:00+00', 2, '00059fdd-1f39-7001-8d5f-c57950d3b8b6', '00059fdd-1f48-b241-8d5f-c57993f31158', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'create', 'dated/report', 'retagged'),
	(5628137580013469958, '2020-03-02 11:02:00+00', 1, '00059fdd-206a-9d02-8d5f-c5793af7a8c3', '00059fdd-206a-9d02-8d5f-c5793af7a8c3', false, '{"name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'set-reaping', '', ''),
	(2968840862756801675, '2020-03-02 11:02:00+00', 1, '00059fdd-1f0b-a941-8d5f-c579fa29a61a', '00059fdd-1f0b-a941-8d5f-c579fa29a61a', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'set-expiry', '', ''),
	(4134562729794113353, '2020-03-02 11:02:00+00', 1, '00059fdd-1f76-7902-8d5f-c5792cddd94c', '00059fdd-1f76-7902-8d5f-c5792cddd94c', false, '{"name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'set-quota', '', ''),
	(3226270287861014715, '2020-03-02 11:02:00+00', 1, '00059fdd-2112-75c1-8d5f-c57932d14d7e', '00059fdd-2112-75c1-8d5f-c57932d14d7e', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'set-versioning', '', ''),
	(1272887483267900851, '2020-03-02 11:02:00+00', 1, '00059fdd-1f94-fd81-8d5f-c5795480efb5', '00059fdd-1f94-fd81-8d5f-c5795480efb5', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'set-versioning', '', ''),
	(350408488546552011, '2020-03-02 11:02:00+00', 1, '00059fdd-1ff0-8b01-8d5f-c579b025dd79', '00059fdd-1ff0-8b01-8d5f-c579b025dd79', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'create-bucket', '', ''),
	(5628137580013469958, '2020-03-02 11:02:00+00', 1, '00059fdd-2079-df41-8d5f-c579cad2a996', '00059fdd-2079-df41-8d5f-c579cad2a996', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'create', 'stacked', 'stacked'),
	(2968840862756801675, '2020-03-02 11:02:00+00', 1, '00059fdd-1f2a-2dc1-8d5f-c579b506881f', '00059fdd-1f2a-2dc1-8d5f-c579b506881f', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'set-bucket-tags', '', ''),
	(3867586183066000975, '2020-03-02 11:03:00+00', 3, '00059fdd-216e-0347-8d5f-c579da105a59', '00059fdd-216e-034a-8d5f-c5799c9baf2d', false, '{"name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'delete', 'deleted/1', 'deleted/3'),
	(3867586183066000975, '2020-03-02 11:03:00+00', 1, '00059fdd-216e-0346-8d5f-c579a924b615', '00059fdd-216e-0346-8d5f-c579a924b615', false, '{"name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'start-job', '', ''),
	(3867586183066000975, '2020-03-02 11:04:00+00', 4, '00059fdd-254d-d588-8d5f-c579b4f0291d', '00059fdd-2651-3bc8-8d5f-c5795dcb4f40', false, '{"name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'delete', 'cancelled/1', 'source/2'),
	(8393086065925724062, '2020-03-02 11:04:00+00', 1, '00059fdd-266f-c041-8d5f-c5791fcf234b', '00059fdd-266f-c041-8d5f-c5791fcf234b', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'set-versioning', '', ''),
	(3867586183066000975, '2020-03-02 11:04:00+00', 1, '00059fdd-2604-f081-8d5f-c57951bd5494', '00059fdd-2604-f081-8d5f-c57951bd5494', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'purge', 'rolled/5', 'rolled/5'),
	(3867586183066000975, '2020-03-02 11:04:00+00', 5, '00059fdd-2510-cc87-8d5f-c57922384ff8', '00059fdd-255d-17c9-8d5f-c579d6046f57', true, '{"name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'undelete', 'deleted/1', 'source/2'),
	(3867586183066000975, '2020-03-02 11:04:00+00', 2, '00059fdd-254d-d587-8d5f-c579b4f0291c', '00059fdd-254d-d589-8d5f-c579b4f0291e', false, '{"name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'create', 'moved/1', 'moved/2'),
	(3867586183066000975, '2020-03-02 11:04:00+00', 6, '00059fdd-2510-cc86-8d5f-c57927100e51', '00059fdd-2651-3bc6-8d5f-c57956a3760d', false, '{"name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'start-job', '', ''),
	(8393086065925724062, '2020-03-02 11:04:00+00', 1, '00059fdd-268e-44c6-8d5f-c5790d28b0b8', '00059fdd-268e-44c6-8d5f-c5790d28b0b8', false, '{"name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'purge', 'purged/1', 'purged/1'),
	(3867586183066000975, '2020-03-02 11:04:00+00', 2, '00059fdd-2614-32c9-8d5f-c579d44491cf', '00059fdd-2614-32ca-8d5f-c579d44491d0', true, '{"name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'overwrite', 'rolled/1', 'rolled/2'),
	(3226270287861014715, '2020-03-02 11:04:00+00', 1, '00059fdd-253e-9346-8d5f-c579f890bbfc', '00059fdd-253e-9346-8d5f-c579f890bbfc', false, '{"name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'overwrite', 'copied/1', 'copied/1'),
	(3867586183066000975, '2020-03-02 11:04:00+00', 4, '00059fdd-25b8-a541-8d5f-c579b765deeb', '00059fdd-25f5-ae41-8d5f-c57965be5d8b', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'overwrite', 'rolled/1', 'rolled/5'),
	(3867586183066000975, '2020-03-02 11:04:00+00', 10, '00059fdd-2520-0ec1-8d5f-c579bab28458', '00059fdd-2641-f981-8d5f-c57986da7c56', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'create', 'cancelled/1', 'source/2'),
	(8393086065925724062, '2020-03-02 11:04:00+00', 1, '00059fdd-2660-7e01-8d5f-c579370b788a', '00059fdd-2660-7e01-8d5f-c579370b788a', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'create-bucket', '', ''),
	(3867586183066000975, '2020-03-02 11:04:00+00', 1, '00059fdd-2614-32cd-8d5f-c5795adab810', '00059fdd-2614-32cd-8d5f-c5795adab810', false, '{"name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'pause-job', '', ''),
	(3867586183066000975, '2020-03-02 11:04:00+00', 2, '00059fdd-255d-17c8-8d5f-c579d6046f56', '00059fdd-255d-17ca-8d5f-c579d6046f58', true, '{"name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'delete', 'moved/1', 'moved/2'),
	(3021346032339014770, '2020-03-02 11:04:00+00', 1, '00059fdd-269d-8701-8d5f-c5793bb3a737', '00059fdd-269d-8701-8d5f-c5793bb3a737', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'create-bucket', '', ''),
	(3021346032339014770, '2020-03-02 11:04:00+00', 1, '00059fdd-26ac-c941-8d5f-c5796dfed0e3', '00059fdd-26ac-c941-8d5f-c5796dfed0e3', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'set-versioning', '', ''),
	(8393086065925724062, '2020-03-02 11:04:00+00', 1, '00059fdd-267f-0281-8d5f-c579f65d5118', '00059fdd-267f-0281-8d5f-c579f65d5118', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'create', 'purged/1', 'purged/1'),
	(8393086065925724062, '2020-03-02 11:04:00+00', 1, '00059fdd-268e-44c5-8d5f-c5794ab86da7', '00059fdd-268e-44c5-8d5f-c5794ab86da7', false, '{"name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'start-job', '', ''),
	(3867586183066000975, '2020-03-02 11:04:00+00', 1, '00059fdd-2651-3bcc-8d5f-c579c2d52f99', '00059fdd-2651-3bcc-8d5f-c579c2d52f99', false, '{"name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'cancel-job', '', ''),
	(3021346032339014770, '2020-03-02 11:04:00+00', 12, '00059fdd-26bc-0b81-8d5f-c57948058e17', '00059fdd-2763-e441-8d5f-c5793ac81a51', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'create', 'photos/1', 'photos/9'),
	(3021346032339014770, '2020-03-02 13:04:00+00', 12, '00059fde-d49a-6e81-8d5f-c5791250c36d', '00059fde-d542-4741-8d5f-c579bb99eaa3', false, '{"key": "CKYDLGT4DPZ3YLNQ7J6Y", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'delete', 'photos/1', 'photos/9'),
	(4264765289845721275, '2020-03-02 13:05:00+00', 1, '00059fde-d8d5-ce4a-8d5f-c579e15bf99f', '00059fde-d8d5-ce4a-8d5f-c579e15bf99f', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'attach-secondary', '', ''),
	(4264765289845721275, '2020-03-02 13:05:00+00', 1, '00059fde-d8d5-ce53-8d5f-c579b73f6824', '00059fde-d8d5-ce53-8d5f-c579b73f6824', true, '{"name": "replication"}', 'replicate', '', ''),
	(9067460003438562164, '2020-03-02 13:05:00+00', 1, '00059fde-d8d5-ce6c-8d5f-c579fac062c2', '00059fde-d8d5-ce6c-8d5f-c579fac062c2', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'attach-secondary', '', ''),
	(9067460003438562164, '2020-03-02 13:05:00+00', 1, '00059fde-d8d5-ce76-8d5f-c5793dbe22be', '00059fde-d8d5-ce76-8d5f-c5793dbe22be', true, '{"name": "replication"}', 'replicate', '', ''),
	(4264765289845721275, '2020-03-02 13:05:00+00', 1, '00059fde-d8d5-ce49-8d5f-c579dce7d7b3', '00059fde-d8d5-ce49-8d5f-c579dce7d7b3', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'create-bucket', '', ''),
	(9067460003438562164, '2020-03-02 13:05:00+00', 1, '00059fde-d8d5-ce6b-8d5f-c579ecf96965', '00059fde-d8d5-ce6b-8d5f-c579ecf96965', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'create-bucket', '', ''),
	(4264765289845721275, '2020-03-02 13:05:00+00', 1, '00059fde-d8d5-ce5f-8d5f-c5797334ea1c', '00059fde-d8d5-ce5f-8d5f-c5797334ea1c', true, '{"name": "command line"}', 'promote', '', ''),
	(5638525347363555705, '2020-03-02 13:05:00+00', 1, '00059fde-d8e5-1081-8d5f-c579d79fc5c4', '00059fde-d8e5-1081-8d5f-c579d79fc5c4', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'create-bucket', '', ''),
	(5638525347363555705, '2020-03-02 13:05:00+00', 1, '00059fde-d922-1981-8d5f-c579c79b4a3b', '00059fde-d922-1981-8d5f-c579c79b4a3b', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'create', 'purged', 'purged'),
	(1051614339146799748, '2020-03-02 13:05:00+00', 1, '00059fde-d912-d741-8d5f-c579d8a16e48', '00059fde-d912-d741-8d5f-c579d8a16e48', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'set-versioning', '', ''),
	(5638525347363555705, '2020-03-02 13:05:00+00', 1, '00059fde-d8f4-52c1-8d5f-c5796a9a40e8', '00059fde-d8f4-52c1-8d5f-c5796a9a40e8', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'set-versioning', '', ''),
	(1051614339146799748, '2020-03-02 13:05:00+00', 1, '00059fde-d903-9501-8d5f-c57957150e72', '00059fde-d903-9501-8d5f-c57957150e72', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'create-bucket', '', ''),
	(1051614339146799748, '2020-03-02 13:05:00+00', 1, '00059fde-d931-5bc1-8d5f-c579b893d827', '00059fde-d931-5bc1-8d5f-c579b893d827', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'create', 'withdrawn', 'withdrawn'),
	(1051614339146799748, '2020-03-02 13:06:00+00', 1, '00059fde-d98c-e941-8d5f-c5793b94dc5f', '00059fde-d98c-e941-8d5f-c5793b94dc5f', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'delete', 'withdrawn', 'withdrawn'),
	(5638525347363555705, '2020-03-02 13:06:00+00', 1, '00059fde-d97d-a701-8d5f-c579dd3ea68d', '00059fde-d97d-a701-8d5f-c579dd3ea68d', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'create', 'unsent', 'unsent'),
	(1051614339146799748, '2020-03-02 13:06:00+00', 1, '00059fde-d95f-22a8-8d5f-c5791ea68c3a', '00059fde-d95f-22a8-8d5f-c5791ea68c3a', true, '{"name": "command line"}', 'add-link', '', ''),
	(4571151687600612551, '2020-03-02 13:06:00+00', 1, '00059fde-d94f-e041-8d5f-c579948c8bf8', '00059fde-d94f-e041-8d5f-c579948c8bf8', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'set-versioning', '', ''),
	(4571151687600612551, '2020-03-02 13:06:00+00', 1, '00059fde-d95f-2299-8d5f-c57969545189', '00059fde-d95f-2299-8d5f-c57969545189', true, '{"name": "command line"}', 'add-link', '', ''),
	(7250148915712255069, '2020-03-02 13:06:00+00', 2, '00059fde-d95f-22a6-8d5f-c57928173d08', '00059fde-d95f-22ad-8d5f-c579e381ca06', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'create', '.cairn-trial-N4MALSLCB6GL6MYDVYYIN3XIY5', 'withdrawn'),
	(5638525347363555705, '2020-03-02 13:06:00+00', 1, '00059fde-d95f-2285-8d5f-c57920840208', '00059fde-d95f-2285-8d5f-c57920840208', true, '{"name": "command line"}', 'add-link', '', ''),
	(4571151687600612551, '2020-03-02 13:06:00+00', 1, '00059fde-d940-9e01-8d5f-c5793cfc3f70', '00059fde-d940-9e01-8d5f-c5793cfc3f70', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'create-bucket', '', ''),
	(7250148915712255069, '2020-03-02 13:06:00+00', 1, '00059fde-d95f-2281-8d5f-c579523aaf63', '00059fde-d95f-2281-8d5f-c579523aaf63', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'create-bucket', '', ''),
	(1051614339146799748, '2020-03-02 13:06:00+00', 1, '00059fde-d99c-2b81-8d5f-c57937c61275', '00059fde-d99c-2b81-8d5f-c57937c61275', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'create', 'unsent', 'unsent'),
	(7250148915712255069, '2020-03-02 13:06:00+00', 1, '00059fde-d95f-22a7-8d5f-c5796c6d8b50', '00059fde-d95f-22a7-8d5f-c5796c6d8b50', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'delete', '.cairn-trial-N4MALSLCB6GL6MYDVYYIN3XIY5', '.cairn-trial-N4MALSLCB6GL6MYDVYYIN3XIY5'),
	(5638525347363555705, '2020-03-02 13:06:00+00', 1, '00059fde-d96e-64c1-8d5f-c579587f7c98', '00059fde-d96e-64c1-8d5f-c579587f7c98', false, '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', 'purge', 'purged', 'purged');
INSERT INTO public.activity_progress VALUES
	(true, '2020-03-02 13:06:06.000022+00', '2020-03-02 13:04:00+00');
INSERT INTO public.backlog VALUES
	(5628137580013469958, 2, '00059fdd-2089-2181-8d5f-c579a53e2969', 'stacked'),
	(5628137580013469958, 3, '00059fdd-2098-63c1-8d5f-c5795cbc6966', 'never-written');
INSERT INTO public.backlog_ages VALUES
	(5628137580013469958, 1583146967, 1),
	(5628137580013469958, 1583146966, 1),
	(5628137580013469958, 1583146969, 1),
	(5628137580013469958, 1583146968, 1),
	(5628137580013469958, 1583146971, 1);
INSERT INTO public.blob_stores VALUES
	('dir', '/var/lib/cairn/blobs'),
	('s3-pd2utq77', 'https://blobs.invalid/former');
INSERT INTO public.blobs VALUES
	('01a2a43b-ca3d-789b-8cfa-4b6190573679', 4097, 6430370030956050953, 1, NULL, false, 's3-pd2utq77', '\x3d85bb49', NULL),
	('01a2a43b-ca6c-7de9-a6c6-469e7245685d', 4096, 4599158296038601032, 1, NULL, false, 'row', '\x26ae7360', '\x54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54'),
	('01a2a43b-ca84-7a70-8fd9-d35c9347320d', 1048676, 4599158296038601032, 1, NULL, false, 'dir', '\x1029f5111bf079f1', NULL),
	('01a2a43b-ca9c-7686-80d1-f9296cc9a909', 7, 4599158296038601032, 1, NULL, false, 'row', '\x11fdd042', '\x666f6c6465722f'),
	('01a2a43b-ca9e-7e5f-8a26-778cff528d21', 4, 4599158296038601032, 1, NULL, false, 'row', '\x5c4b01c1', '\x612f2f62'),
	('01a2a43b-caa0-730a-ad52-bdb941edac52', 6, 4599158296038601032, 1, NULL, false, 'row', '\xb0dcb6c4', '\x612f2e2e2f62'),
	('01a2a43b-caa2-76ac-b96a-72ca021e7810', 17, 4599158296038601032, 1, NULL, false, 'row', '\xb8b2cbef', '\x7461620971756f746527225c202b25263c'),
	('01a2a43b-caa3-7893-bdf0-09374ff4f83c', 24, 4599158296038601032, 1, NULL, false, 'row', '\x4da65d86', '\xe697a5e69cace8aa9e2fd985d8b1d8add8a8d8a72e747874'),
	('01a2a43b-caa5-71e0-aa21-cafd8f80f8e2', 3, 4599158296038601032, 1, NULL, false, 'row', '\xda0dc831', '\x65cc81'),
	('01a2a43b-caa7-7271-a2a9-c5cf7f87b8f2', 2, 4599158296038601032, 1, NULL, false, 'row', '\x1bab8ddc', '\xc3a9'),
	('01a2a43b-caa8-7d3b-9db4-3807fac8dd87', 1024, 4599158296038601032, 1, NULL, false, 'row', '\x0542bf51', '\x6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b'),
	('01a2a43b-caac-742e-a484-124de3c2c3c5', 2, 4599158296038601032, 1, NULL, false, 'row', '\x297bd0aa', '\x7b7d'),
	('01a2a43b-caae-740d-a69b-d8544e01f62e', 50, 4599158296038601032, 1, NULL, false, 'row', '\x0b159890', '\x546869732069732063726333322e0a546869732069732063726333322e0a546869732069732063726333322e0a5468697320'),
	('01a2a43b-caaf-7a0d-9954-c899e03d8c21', 50, 4599158296038601032, 1, NULL, false, 'row', '\x3867ba56', '\x54686973206973206372633332632e0a54686973206973206372633332632e0a54686973206973206372633332632e0a5468'),
	('01a2a43b-cab0-7ef6-99f1-4540b09bd04c', 50, 4599158296038601032, 1, NULL, false, 'row', '\xaf6d2342', '\x546869732069732063726336346e766d652e0a546869732069732063726336346e766d652e0a546869732069732063726336'),
	('01a2a43b-cab2-725c-8bfa-98d4dfafdf91', 50, 4599158296038601032, 1, NULL, false, 'row', '\x25ac8563', '\x5468697320697320736861312e0a5468697320697320736861312e0a5468697320697320736861312e0a5468697320697320'),
	('01a2a43b-cab3-7655-b284-42a31afc5546', 50, 4599158296038601032, 1, NULL, false, 'row', '\x268f5dd9', '\x54686973206973207368613235362e0a54686973206973207368613235362e0a54686973206973207368613235362e0a5468'),
	('01a2a43b-caba-7419-8e65-bfa4552b4bfa', 22, 6753036757814075668, 1, NULL, false, 'row', '\xcb39174b', '\x66726f6d206265666f72652076657273696f6e696e67'),
	('01a2a43b-cabf-7bc1-946c-a0bfedf03b88', 21, 6753036757814075668, 1, NULL, false, 'row', '\x4d08d01f', '\x6e756c6c2d66697273742c2076657273696f6e6564'),
	('01a2a43b-cac6-7dd5-80e9-db8213ffd027', 23, 6753036757814075668, 1, NULL, false, 'row', '\x01d9254c', '\x6e756c6c2d6265747765656e2c2076657273696f6e6564'),
	('01a2a43b-cac8-7603-9322-3ac98b64d822', 20, 6753036757814075668, 1, NULL, false, 'row', '\xacfe09b3', '\x6e756c6c2d6c6173742c2076657273696f6e6564'),
	('01a2a43b-cacb-7a51-a3ba-a008a61b62f1', 22, 6753036757814075668, 1, NULL, false, 'row', '\xce97b621', '\x6e756c6c2d6d61726b65722c2076657273696f6e6564'),
	('01a2a43b-cacf-7d4d-a4b9-fa07f989a5f3', 15, 6753036757814075668, 1, NULL, false, 'row', '\x56705c27', '\x7768696c652073757370656e646564'),
	('01a2a43b-cad3-72a9-8699-20d518638a3d', 13, 6753036757814075668, 1, NULL, false, 'row', '\xa118fca3', '\x656e61626c656420616761696e'),
	('01a2a43b-cad7-7bd6-b7fe-0fb964c42033', 15, 6753036757814075668, 1, NULL, false, 'row', '\x7c2d85f5', '\x73757370656e64656420616761696e'),
	('01a2a43b-caeb-7973-a183-5da86df64ecb', 12, 2576201585596160109, 1, NULL, false, 'row', '\x66490b6b', '\x69742063616d65206261636b'),
	('01a2a43b-cafd-7359-a6a7-5e04efcba9b4', 13, 2576201585596160109, 1, NULL, false, 'row', '\x1c7ad1f5', '\x69747320737563636573736f72'),
	('01a2a43b-cb04-7071-9b48-c103c7c6e915', 13, 2576201585596160109, 1, NULL, false, 'row', '\x63619520', '\x68696464656e20627920646576'),
	('01a2a43b-cb0b-7a95-b0f1-dc9e0a5cb0eb', 16, 1986548842017175840, 1, NULL, false, 'row', '\x228c1e4a', '\x64656c65746564206c6f6e672061676f'),
	('01a2a43b-ca7a-7d0a-af55-51709d908818', 4097, 4599158296038601032, 2, NULL, false, 'dir', '\x654fb37a', NULL),
	('01a2a43b-cd0f-7a30-8b69-d696ae7b0b80', 6, 3867586183066000975, 0, '2026-12-23 18:48:32.280665+00', false, 'row', '\x64e07040', '\x707572676564'),
	('01a2a43b-ccec-7081-8c52-2991de45a60d', 8, 3867586183066000975, 3, NULL, false, 'row', '\x4c9bb714', '\x736f757263652f31'),
	('01a2a43b-cb89-7114-bee0-9c11d6a9b4b9', 4, 2483129605772317527, 1, NULL, false, 'row', '\x88d6e588', '\x74776f0a'),
	('01a2a43b-cb87-7a17-8aa7-226353bfdf3b', 4, 2483129605772317527, 2, NULL, false, 'row', '\xa2379c0d', '\x6f6e650a'),
	('01a2a43b-cb8d-70e7-a6e7-e5fbf77214a2', 6, 2483129605772317527, 1, NULL, false, 'row', '\xc6d58221', '\x74687265650a'),
	('01a2a43b-ccee-70d8-b4e1-519e791b8ecc', 8, 3867586183066000975, 2, NULL, false, 'row', '\x5fcb44e0', '\x736f757263652f32'),
	('01a2a43b-cd0e-770e-9b2d-4f718b47f0c1', 8, 3867586183066000975, 1, NULL, false, 'row', '\x1080725a', '\x726f6c6c65642f33'),
	('01a2a43b-cd10-7cd6-9302-1b83952cb843', 7, 3867586183066000975, 1, NULL, false, 'row', '\x7e5c7dd0', '\x73706f696c6564'),
	('01a2a43b-cb36-7795-a4c2-fe29d512c354', 40, 2483129605772317527, 4, NULL, false, 'row', '\x4b4b8fa2', '\x5468697320697320612068656164696e672e0a5468697320697320612068656164696e672e0a5468'),
	('01a2a43b-cba2-73ed-8689-4f2cb229547b', 4097, 2483129605772317527, 2, NULL, false, 'dir', '\xf32ee5e8', NULL),
	('01a2a43b-cd12-72fa-b2ee-64efaca48f42', 7, 3867586183066000975, 1, NULL, false, 'row', '\x7e5c7dd0', '\x73706f696c6564'),
	('01a2a43b-cbbf-7084-87e5-83e45f384541', 100, 2483129605772317527, 1, NULL, false, 'row', '\xfd798f19', '\x546869732069732061206c61737420706172742e0a546869732069732061206c61737420706172742e0a546869732069732061206c61737420706172742e0a546869732069732061206c61737420706172742e0a546869732069732061206c6173742070'),
	('01a2a43b-cb41-7e64-bed8-b259d0a6f351', 1048676, 2483129605772317527, 21, NULL, false, 'dir', '\xb32b49826546a58d', NULL),
	('01a2a43b-cc22-7481-aeb3-eba0d644532b', 4097, 2483129605772317527, 1, NULL, false, 'dir', '\xac4edc08', NULL),
	('01a2a43b-cc8f-7d41-a271-bdbf30290fd5', 11, 2968840862756801675, 1, NULL, false, 'row', '\xb9848e7d', '\x64756520696e2032323030'),
	('01a2a43b-cc91-75e1-8266-b5c234d4d5d6', 12, 2968840862756801675, 1, NULL, false, 'row', '\x6f4c0435', '\x746167676564206c61746572'),
	('01a2a43b-cc96-7aad-b9ff-c1ac7d4738d0', 5, 4134562729794113353, 1, NULL, false, 'row', '\x18d12335', '\x3132333435'),
	('01a2a43b-cc9e-7252-9702-779f229eb5fb', 21, 1272887483267900851, 1, NULL, false, 'row', '\x141e8cdc', '\x6e65656473206120636f646520746f207075726765'),
	('01a2a43b-cca0-7880-8ec1-80b9488eae2b', 8, 3225214098315443961, 0, '2026-12-23 18:48:32.164396+00', false, 'row', '\xf552bd7f', '\x7761732068657265'),
	('01a2a43b-ccad-75de-af99-09ef86f258ee', 29, 350408488546552011, 1, NULL, false, 'row', '\x7be4e843', '\x666f7220746865206f776e657220616e642074686520656469746f7273'),
	('01a2a43b-ccaf-7d91-9220-997c0db6ce46', 10, 350408488546552011, 1, NULL, false, 'row', '\xe1c4263d', '\x666f7220616e796f6e65'),
	('01a2a43b-ccb1-730e-8112-3116c2c0b92a', 17, 350408488546552011, 1, NULL, false, 'row', '\xe4f60cfe', '\x7368617265642061667465727761726473'),
	('01a2a43b-ccb4-7c81-b2ec-dd4f019dfb43', 12, 350408488546552011, 1, NULL, false, 'row', '\x7570a927', '\x6f776e65642062792062656e'),
	('01a2a43b-ccbb-7e0e-bbc1-703b6163ce0a', 19, 5628137580013469958, 1, NULL, false, 'row', '\x9a06ec62', '\x756e646572207468726565206d61726b657273'),
	('01a2a43b-cccb-7700-b7fc-3820772f71f8', 10, 3226270287861014715, 1, NULL, false, 'row', '\xfe6f3acd', '\x696e2074686520776179'),
	('01a2a43b-cccc-7c2a-a729-72f595db0513', 9, 3867586183066000975, 1, NULL, false, 'row', '\x20356428', '\x64656c657465642f31'),
	('01a2a43b-ccce-7363-9be7-a99e8f804406', 9, 3867586183066000975, 1, NULL, false, 'row', '\x336597dc', '\x64656c657465642f32'),
	('01a2a43b-cccf-743e-a2f1-0d69a0b8d029', 9, 3867586183066000975, 1, NULL, false, 'row', '\xc10e14df', '\x64656c657465642f33'),
	('01a2a43b-cd13-7b1a-b409-ed6a3249c86f', 7, 3867586183066000975, 1, NULL, false, 'row', '\x7e5c7dd0', '\x73706f696c6564'),
	('01a2a43b-cd14-7e32-bbf7-92676f95e2db', 7, 3867586183066000975, 1, NULL, false, 'row', '\x7e5c7dd0', '\x73706f696c6564'),
	('01a2a43b-cd16-7131-8ec9-f102fc827f60', 7, 3867586183066000975, 1, NULL, false, 'row', '\x7e5c7dd0', '\x73706f696c6564'),
	('01a2a43b-cd0b-7aa0-b7a2-3e1b973eee94', 8, 3867586183066000975, 2, NULL, false, 'row', '\xf1bb02ad', '\x726f6c6c65642f31'),
	('01a2a43b-cd0d-7095-bf40-cd54fd90e78f', 8, 3867586183066000975, 2, NULL, false, 'row', '\xe2ebf159', '\x726f6c6c65642f32'),
	('01a2a43b-cd25-7cbe-8c7a-5e991b53fdf5', 11, 3867586183066000975, 1, NULL, false, 'row', '\xa8f4a1b2', '\x63616e63656c6c65642f31'),
	('01a2a43b-ce95-78f4-bc4c-37e5d0b2af76', 22, 7250148915712255069, 1, NULL, false, 'row', '\x66657b38', '\x73656e742c20616e64207468656e2064656c65746564'),
	('01a2a43b-cd27-7044-815b-f8dbabf11af7', 11, 3867586183066000975, 1, NULL, false, 'row', '\xbba45246', '\x63616e63656c6c65642f32'),
	('01a2a43b-cd28-7431-8d96-d3ff1ab52b2c', 11, 3867586183066000975, 1, NULL, false, 'row', '\x49cfd145', '\x63616e63656c6c65642f33'),
	('01a2a43b-cd33-7227-8918-813aa2eb9d23', 8, 8393086065925724062, 0, '2026-12-23 18:48:32.314293+00', false, 'row', '\x2594a276', '\x7075726765642f31'),
	('01a2a43b-cd3c-7ced-b343-d705cc31d06c', 8, 3021346032339014770, 1, NULL, false, 'row', '\x4daeb076', '\x70686f746f732f31'),
	('01a2a43b-cd3e-715f-967f-f89ad923ae57', 8, 3021346032339014770, 1, NULL, false, 'row', '\x5efe4382', '\x70686f746f732f32'),
	('01a2a43b-cd3f-7367-914e-3ed2bde62d6b', 8, 3021346032339014770, 1, NULL, false, 'row', '\xac95c081', '\x70686f746f732f33'),
	('01a2a43b-cd40-7532-8444-2b77a804f0b1', 8, 3021346032339014770, 1, NULL, false, 'row', '\x785fa46a', '\x70686f746f732f34'),
	('01a2a43b-cd41-77de-b518-157f73bef5df', 8, 3021346032339014770, 1, NULL, false, 'row', '\x8a342769', '\x70686f746f732f35'),
	('01a2a43b-cd42-7965-b0ed-3cd0166b482c', 8, 3021346032339014770, 1, NULL, false, 'row', '\x9964d49d', '\x70686f746f732f36'),
	('01a2a43b-cd43-7c32-b2b6-2c713fbbab26', 8, 3021346032339014770, 1, NULL, false, 'row', '\x6b0f579e', '\x70686f746f732f37'),
	('01a2a43b-cd44-7e5e-ad03-de3e35e95b85', 8, 3021346032339014770, 1, NULL, false, 'row', '\x351c6bba', '\x70686f746f732f38'),
	('01a2a43b-cd46-7057-82bf-ce3449355834', 8, 3021346032339014770, 1, NULL, false, 'row', '\xc777e8b9', '\x70686f746f732f39'),
	('01a2a43b-cd47-7159-9faf-28bc10aac813', 9, 3021346032339014770, 1, NULL, false, 'row', '\x35ea07b5', '\x70686f746f732f3130'),
	('01a2a43b-cd48-7601-ad43-fb561d060834', 9, 3021346032339014770, 1, NULL, false, 'row', '\xc78184b6', '\x70686f746f732f3131'),
	('01a2a43b-cd49-7efb-a83e-6cc28e34942b', 9, 3021346032339014770, 1, NULL, false, 'row', '\xd4d17742', '\x70686f746f732f3132'),
	('01a2a43b-cd8a-7199-a65f-e6183b679aec', 28, 4264765289845721275, 1, NULL, false, 'row', '\xf76a88f5', '\x7075726765642061742074686520666f726d6572207072696d617279'),
	('01a2a43b-cdeb-77a3-8de8-0a00917c951b', 4097, 9067460003438562164, 1, NULL, false, 'dir', '\x979b01c4', NULL),
	('01a2a43b-ce54-754b-9446-fccdcb716483', 22, 1051614339146799748, 1, NULL, false, 'row', '\x66657b38', '\x73656e742c20616e64207468656e2064656c65746564'),
	('01a2a43b-ce53-7064-ad74-95a3b2075942', 23, 5638525347363555705, 0, '2026-12-23 18:48:32.685918+00', false, 'row', '\x6bbc9a5d', '\x69747320746f6d6273746f6e6520697320756e73656e74'),
	('01a2a43b-ceae-7f30-b353-406cc3c5ff2e', 18, 5638525347363555705, 1, NULL, false, 'row', '\xdb6abd49', '\x776169747320696e20746865207175657565'),
	('01a2a43b-ceb5-7bf4-8234-5afec2474f99', 18, 1051614339146799748, 1, NULL, false, 'row', '\xdb6abd49', '\x776169747320696e20746865207175657565'),
	('01a2a43b-cee3-7d49-bb1f-7141c94d3d54', 8, 6485599217991361676, 1, NULL, false, 'row', '\x2b3ea7bb', '\x646f6f6d65642f33'),
	('01a2a43b-cee0-72e7-a711-d337291e3391', 8, 6485599217991361676, 0, '2026-12-23 18:48:32.755421+00', false, 'row', '\xca05d74c', '\x646f6f6d65642f31'),
	('01a2a43b-cee1-7b0a-9d03-763a585b0588', 8, 6485599217991361676, 0, '2026-12-23 18:48:32.755461+00', false, 'row', '\xd95524b8', '\x646f6f6d65642f32');
INSERT INTO public.bucket_usage VALUES
	(6430370030956050953, 1, 4097, 1, 4097, 0, 0, 0, 4097, 0, 0, 0, 0, 0),
	(1986548842017175840, 0, 0, 1, 16, 1, 1, 0, 16, 0, 1, 0, 1, 5),
	(2968840862756801675, 2, 23, 2, 23, 0, 0, 0, 23, 0, 0, 0, 0, 0),
	(2576201585596160109, 2, 25, 3, 38, 1, 1, 0, 38, 0, 2, 0, 0, 9),
	(6753036757814075668, 3, 49, 8, 151, 1, 1, 0, 151, 0, 1, 0, 0, 8),
	(4134562729794113353, 1, 5, 1, 5, 0, 0, 0, 5, 0, 0, 0, 0, 0),
	(2483129605772317527, 8, 16786744, 10, 16786756, 0, 0, 5246977, 1057024, 0, 0, 0, 0, 7),
	(4599158296038601032, 18, 1058208, 18, 1058208, 0, 0, 0, 1058208, 0, 0, 0, 0, 8194),
	(1272887483267900851, 1, 21, 1, 21, 0, 0, 0, 21, 0, 0, 0, 0, 0),
	(3225214098315443961, 0, 0, 0, 0, 0, 0, 0, 8, 0, 0, 0, 0, 0),
	(3867586183066000975, 11, 91, 20, 167, 4, 4, 0, 141, 0, 9, 0, 0, 0),
	(350408488546552011, 4, 68, 4, 68, 0, 0, 0, 68, 0, 0, 0, 0, 0),
	(5628137580013469958, 0, 0, 1, 19, 6, 1, 0, 19, 3, 6, 0, 0, 0),
	(3021346032339014770, 0, 0, 12, 99, 12, 12, 0, 99, 0, 12, 0, 0, 0),
	(3226270287861014715, 1, 8, 2, 18, 0, 0, 0, 10, 0, 0, 0, 0, 0),
	(8393086065925724062, 0, 0, 0, 0, 0, 0, 0, 8, 0, 0, 0, 0, 0),
	(4264765289845721275, 1, 28, 1, 28, 0, 0, 0, 28, 0, 0, 0, 0, 0),
	(9067460003438562164, 1, 4097, 1, 4097, 0, 0, 0, 4097, 0, 0, 0, 0, 0),
	(4571151687600612551, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0),
	(7250148915712255069, 1, 22, 1, 22, 0, 0, 0, 22, 0, 0, 0, 0, 0),
	(1051614339146799748, 1, 18, 2, 40, 1, 1, 0, 40, 0, 1, 0, 0, 0),
	(5638525347363555705, 1, 18, 1, 18, 0, 0, 0, 41, 0, 0, 0, 0, 0),
	(6485599217991361676, 1, 8, 1, 8, 0, 0, 0, 24, 0, 0, 0, 0, 0);
INSERT INTO public.buckets VALUES
	(6430370030956050953, 'elsewhere', '2f40b72e477c99feae41b3434b0102a1', '2020-03-02 09:00:01.000001+00', NULL, '00059fdb-698c-2641-8d5f-c57935a9ba23', '{"versioning": "off"}', '00059fdb-698c-2641-8d5f-c57935a9ba23', NULL, NULL),
	(4599158296038601032, 'content', '2f40b72e477c99feae41b3434b0102a1', '2020-03-02 09:00:03.000001+00', NULL, '00059fdb-69aa-aac1-8d5f-c579275e10d2', '{"versioning": "off"}', '00059fdb-69aa-aac1-8d5f-c579275e10d2', NULL, NULL),
	(5628137580013469958, 'markers', '2f40b72e477c99feae41b3434b0102a1', '2020-03-02 11:02:43.000001+00', NULL, '00059fdd-205b-5ac1-8d5f-c5791983fe31', '{"reaping": {"keep": 1, "in_band": false, "min_age": 3153600000000000000, "background": true}, "versioning": "enabled"}', '00059fdd-206a-9d02-8d5f-c5793af7a8c2', '2020-03-02 11:02:44.000001+00', NULL),
	(6753036757814075668, 'suspended', '2f40b72e477c99feae41b3434b0102a1', '2020-03-02 09:00:25.000001+00', NULL, '00059fdb-6afa-5c41-8d5f-c57992bc67fd', '{"versioning": "suspended"}', '00059fdb-6ba2-3501-8d5f-c57935f02127', '2020-03-02 09:00:27.000001+00', NULL),
	(2576201585596160109, 'history', '2f40b72e477c99feae41b3434b0102a1', '2020-03-02 09:00:40.000001+00', '[{"to": "signed-in", "permission": "WRITE"}]', '00059fdb-6bfd-c281-8d5f-c57989d3c791', '{"versioning": "enabled"}', '00059fdb-6bee-8041-8d5f-c579a42eedbd', '2020-03-02 09:00:41.000001+00', NULL),
	(1986548842017175840, 'stand-in', '2f40b72e477c99feae41b3434b0102a1', '2020-03-02 09:01:51.000001+00', NULL, '00059fdb-701a-9dc1-8d5f-c579d34c2db2', '{"versioning": "enabled"}', '00059fdb-7029-e001-8d5f-c579b07444bd', '2020-03-02 09:01:52.000001+00', NULL),
	(2483129605772317527, 'assembled', '2f40b72e477c99feae41b3434b0102a1', '2020-03-02 11:01:57.000001+00', NULL, '00059fdd-1d9d-7341-8d5f-c579b50f66a7', '{"versioning": "enabled"}', '00059fdd-1dac-b581-8d5f-c5794cb8b284', '2020-03-02 11:01:58.000001+00', NULL),
	(3867586183066000975, 'jobs', '2f40b72e477c99feae41b3434b0102a1', '2020-03-02 11:02:52.000001+00', NULL, '00059fdd-20e4-af01-8d5f-c579da768c29', '{"versioning": "enabled"}', '00059fdd-20f3-f141-8d5f-c579173664d0', '2020-03-02 11:02:53.000001+00', NULL),
	(3226270287861014715, 'archive', '2f40b72e477c99feae41b3434b0102a1', '2020-03-02 11:02:54.000001+00', NULL, '00059fdd-2103-3381-8d5f-c5796f1cae90', '{"versioning": "enabled"}', '00059fdd-2112-75c1-8d5f-c57932d14d7d', '2020-03-02 11:02:55.000001+00', NULL),
	(2968840862756801675, 'settings', '2f40b72e477c99feae41b3434b0102a1', '2020-03-02 11:02:19.000001+00', NULL, '00059fdd-1eed-24c1-8d5f-c579c445370d', '{"cors": [{"id": "app", "expose": ["ETag"], "headers": ["x-amz-*"], "max_age": 600, "methods": ["GET", "PUT"], "origins": ["https://*.example.com"]}], "tags": {"empty": "", "cost centre": "Zürich"}, "expiry": [{"id": "filtered", "keep": 3, "tags": {"kind": "log"}, "prefix": "logs/", "larger_than": 1, "current_days": 36500, "smaller_than": 900, "noncurrent_days": 36600}, {"id": "dated", "prefix": "dated/", "bare_prefix": true, "current_date": "2200-01-01T00:00:00Z"}, {"id": "leftovers", "prefix": "tmp/", "upload_days": 7, "lone_markers": true}, {"id": "switched off", "disabled": true, "current_days": 1}], "location": "eu-north-1", "versioning": "enabled"}', '00059fdd-1f2a-2dc1-8d5f-c579b506881e', '2020-03-02 11:02:20.000001+00', NULL),
	(4134562729794113353, 'limited', '4557ff7ab73dea12d5b75bd7d0ca292c', '2020-03-02 11:02:27.000001+00', NULL, '00059fdd-1f67-36c1-8d5f-c579ddc6d063', '{"quota": {"bytes": 10, "objects": 2, "by_admin": true}, "versioning": "off"}', '00059fdd-1f76-7902-8d5f-c5792cddd94b', NULL, NULL),
	(1272887483267900851, 'guarded', '2f40b72e477c99feae41b3434b0102a1', '2020-03-02 11:02:29.000001+00', NULL, '00059fdd-1f85-bb41-8d5f-c579b723761e', '{"mfa_delete": true, "versioning": "enabled"}', '00059fdd-1fa4-3fc3-8d5f-c57983ee5371', '2020-03-02 11:02:30.000001+00', NULL),
	(8393086065925724062, 'emptied', '2f40b72e477c99feae41b3434b0102a1', '2020-03-02 11:04:24.000001+00', NULL, '00059fdd-2660-7e01-8d5f-c579370b7889', '{"versioning": "enabled"}', '00059fdd-266f-c041-8d5f-c5791fcf234a', '2020-03-02 11:04:25.000001+00', NULL),
	(350408488546552011, 'granted', '2f40b72e477c99feae41b3434b0102a1', '2020-03-02 11:02:36.000001+00', '[{"to": "group:2ff063bea7d9435bfb23acf9d255eaeb", "permission": "READ", "opens_files": true}, {"to": "group:2ff063bea7d9435bfb23acf9d255eaeb", "permission": "WRITE"}, {"to": "domain:example.com", "permission": "READ"}, {"to": "signed-in", "permission": "READ_ACP"}, {"to": "user:38e62b881276dfe4c130f5684c82c653", "permission": "WRITE_ACP"}]', '00059fdd-200f-0f83-8d5f-c579538c4769', '{"versioning": "enabled"}', '00059fdd-1fff-cd41-8d5f-c579437bb351', '2020-03-02 11:02:37.000001+00', NULL),
	(3021346032339014770, 'raided', '2f40b72e477c99feae41b3434b0102a1', '2020-03-02 11:04:28.000001+00', NULL, '00059fdd-269d-8701-8d5f-c5793bb3a736', '{"versioning": "enabled"}', '00059fdd-26ac-c941-8d5f-c5796dfed0e2', '2020-03-02 11:04:29.000001+00', NULL),
	(9067460003438562164, 'secondary', '2f40b72e477c99feae41b3434b0102a1', '2020-03-02 13:05:53.000043+00', NULL, '00059fde-d8d5-ce68-5455-418abae23d10', '{"versioning": "enabled"}', '00059fde-d8d5-ce68-5455-418abae23d10', '2020-03-02 13:05:53.000044+00', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "term": 5709840778, "family": "YLDBEUV5AQEDEBE5G5NHGN475W", "primary": "mirror.invalid", "secondary": true, "reconciled": "2020-03-02T13:05:53.000047Z"}'),
	(4264765289845721275, 'promoted', '2f40b72e477c99feae41b3434b0102a1', '2020-03-02 13:05:53.000009+00', NULL, '00059fde-d8d5-ce46-5455-418ae3923ed6', '{"versioning": "enabled"}', '00059fde-d8d5-ce46-5455-418ae3923ed6', '2020-03-02 13:05:53.00001+00', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "term": 10961798521, "family": "26HC4IQ6UIV2FWROT2WYM2VISB", "former": 5709840778, "reconciled": "2020-03-02T13:05:53.000013Z"}'),
	(1051614339146799748, 'exported', '2f40b72e477c99feae41b3434b0102a1', '2020-03-02 13:05:56.000001+00', NULL, '00059fde-d903-9501-8d5f-c57957150e71', '{"versioning": "enabled"}', '00059fde-d912-d741-8d5f-c579d8a16e47', '2020-03-02 13:05:57.000001+00', '{"term": 6666831225, "family": "I2FC5LCP5WX6QA57NV66AB3EBV", "horizon": "2020-02-01T13:06:02.000049Z", "settled": "2020-03-02T13:06:02.000048Z", "reconciled": "2020-03-02T13:06:02.000048Z"}'),
	(7250148915712255069, 'export-target', '2f40b72e477c99feae41b3434b0102a1', '2020-03-02 13:06:02.000001+00', NULL, '00059fde-d95f-2281-8d5f-c579523aaf62', '{"versioning": "off"}', '00059fde-d95f-2281-8d5f-c579523aaf62', NULL, NULL),
	(6485599217991361676, 'interrupted', '2f40b72e477c99feae41b3434b0102a1', '2020-03-02 13:06:07.000001+00', NULL, '00059fde-d9ab-6dc1-8d5f-c5797c5c38e4', '{"versioning": "off"}', '00059fde-d9ab-6dc1-8d5f-c5797c5c38e4', NULL, NULL),
	(5638525347363555705, 'mirrored', '2f40b72e477c99feae41b3434b0102a1', '2020-03-02 13:05:54.000001+00', NULL, '00059fde-d8e5-1081-8d5f-c579d79fc5c3', '{"versioning": "enabled"}', '00059fde-d8f4-52c1-8d5f-c5796a9a40e7', '2020-03-02 13:05:55.000001+00', '{"term": 6666831225, "family": "B6FQATEAGYDIJCH6HU6M6TZ5FG", "horizon": "2020-02-01T13:06:02.00002Z", "settled": "2020-03-02T13:06:02.000007Z", "reconciled": "2020-03-02T13:06:02.000007Z"}'),
	(4571151687600612551, 'synchronous', '2f40b72e477c99feae41b3434b0102a1', '2020-03-02 13:06:00.000001+00', NULL, '00059fde-d940-9e01-8d5f-c5793cfc3f6f', '{"versioning": "enabled"}', '00059fde-d94f-e041-8d5f-c579948c8bf7', '2020-03-02 13:06:01.000001+00', '{"sync": true, "term": 6666831225, "family": "J4GD27ZCLIY7XNMU62YTQVDWLX", "horizon": "2020-02-01T13:06:02.000035Z", "settled": "2020-03-02T13:06:02.000027Z", "reconciled": "2020-03-02T13:06:02.000027Z"}');
INSERT INTO public.bursts VALUES
	('GNVEUDIWK2G6OJLDT7UW6PKKXD', 3021346032339014770, '{"key": "CKYDLGT4DPZ3YLNQ7J6Y", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '2020-03-02 13:04:42.000001+00', '2020-03-02 13:04:53.000001+00', '2020-03-02 13:04:53.000001+00', false, false, 'photos/', 0, 0, 12, 0, 0, 0, '2020-03-02 13:06:23.000002+00', 1);
INSERT INTO public.damage VALUES
	('01a2a43b-cdeb-77a3-8de8-0a00917c951b', 4097, 0, 'block 0 of blob 01a2a43b-cdeb-77a3-8de8-0a00917c951b does not match its checksum', 'check', '2020-03-02 13:05:53.000063+00', 1, '2020-03-02 13:06:03.000089+00', 'waiting for the primary, mirror.invalid, to send a copy');
INSERT INTO public.damage_totals VALUES
	(true, 1, 0);
INSERT INTO public.deleted VALUES
	(6753036757814075668, 22, '00059fdb-6b55-e9c1-8d5f-c5795bfdcef1', '00059fdb-6bcf-fbc1-8d5f-c579b3d14893', 'null-marker', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}'),
	(2576201585596160109, 13, '00059fdb-6ffc-1941-8d5f-c579138ac784', '00059fdb-700b-5b81-8d5f-c579225f4ef7', 'deleted', '{"key": "CK6LYOZ7LNZ6PKWJRRGG", "name": "dev", "user": "2df6dbbbdc1f9d9e2c9779c8f5818fa8"}'),
	(1986548842017175840, 16, '00059fdb-7039-2241-8d5f-c57997eb2580', '00059fdb-7048-6481-8d5f-c579c23a3166', 'file', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}'),
	(5628137580013469958, 19, '00059fdd-2079-df41-8d5f-c579cad2a995', '00059fdd-2089-2181-8d5f-c579a53e2969', 'stacked', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}'),
	(3867586183066000975, 8, '00059fdd-254d-d587-8d5f-c579b4f0291b', '00059fdd-255d-17c8-8d5f-c579bda52f7e', 'moved/1', '{"job": "undo-lnaiqmpvnre6buwh", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}'),
	(3867586183066000975, 8, '00059fdd-254d-d589-8d5f-c5798cbedcec', '00059fdd-255d-17ca-8d5f-c57935f855ae', 'moved/2', '{"job": "undo-lnaiqmpvnre6buwh", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}'),
	(3867586183066000975, 11, '00059fdd-2623-7501-8d5f-c5794cb08cb6', '00059fdd-2651-3bc7-8d5f-c5795dcb4f3e', 'cancelled/1', '{"job": "delete-ujkwpcanya6acyvy", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}'),
	(3867586183066000975, 11, '00059fdd-2632-b741-8d5f-c5791cf41d53', '00059fdd-2651-3bc8-8d5f-c579464f5286', 'cancelled/2', '{"job": "delete-ujkwpcanya6acyvy", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}'),
	(3021346032339014770, 8, '00059fdd-26bc-0b81-8d5f-c57948058e16', '00059fde-d49a-6e81-8d5f-c5791250c36c', 'photos/1', '{"key": "CKYDLGT4DPZ3YLNQ7J6Y", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}'),
	(3021346032339014770, 8, '00059fdd-26cb-4dc1-8d5f-c579a8b3aea6', '00059fde-d4a9-b0c1-8d5f-c57957c0e9a2', 'photos/2', '{"key": "CKYDLGT4DPZ3YLNQ7J6Y", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}'),
	(3021346032339014770, 8, '00059fdd-26da-9001-8d5f-c579f2653080', '00059fde-d4b8-f301-8d5f-c579a56538d6', 'photos/3', '{"key": "CKYDLGT4DPZ3YLNQ7J6Y", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}'),
	(3021346032339014770, 8, '00059fdd-26e9-d241-8d5f-c579eab3ea9c', '00059fde-d4c8-3541-8d5f-c5796b67df4a', 'photos/4', '{"key": "CKYDLGT4DPZ3YLNQ7J6Y", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}'),
	(3021346032339014770, 8, '00059fdd-26f9-1481-8d5f-c579bbfbc3d0', '00059fde-d4d7-7781-8d5f-c5793d5ee84f', 'photos/5', '{"key": "CKYDLGT4DPZ3YLNQ7J6Y", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}'),
	(3021346032339014770, 8, '00059fdd-2708-56c1-8d5f-c579992665ac', '00059fde-d4e6-b9c1-8d5f-c57915d04e9a', 'photos/6', '{"key": "CKYDLGT4DPZ3YLNQ7J6Y", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}'),
	(3021346032339014770, 8, '00059fdd-2717-9901-8d5f-c57908280e2f', '00059fde-d4f5-fc01-8d5f-c5795bd212ff', 'photos/7', '{"key": "CKYDLGT4DPZ3YLNQ7J6Y", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}'),
	(3021346032339014770, 8, '00059fdd-2726-db41-8d5f-c579d94b77fd', '00059fde-d505-3e41-8d5f-c5797f541fa1', 'photos/8', '{"key": "CKYDLGT4DPZ3YLNQ7J6Y", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}'),
	(3021346032339014770, 8, '00059fdd-2736-1d81-8d5f-c579f5b49206', '00059fde-d514-8081-8d5f-c579764923a7', 'photos/9', '{"key": "CKYDLGT4DPZ3YLNQ7J6Y", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}'),
	(3021346032339014770, 9, '00059fdd-2745-5fc1-8d5f-c579380677be', '00059fde-d523-c2c1-8d5f-c579b6f3e943', 'photos/10', '{"key": "CKYDLGT4DPZ3YLNQ7J6Y", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}'),
	(3021346032339014770, 9, '00059fdd-2754-a201-8d5f-c5795a5611c8', '00059fde-d533-0501-8d5f-c5793cd68003', 'photos/11', '{"key": "CKYDLGT4DPZ3YLNQ7J6Y", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}'),
	(3021346032339014770, 9, '00059fdd-2763-e441-8d5f-c5793ac81a50', '00059fde-d542-4741-8d5f-c579bb99eaa2', 'photos/12', '{"key": "CKYDLGT4DPZ3YLNQ7J6Y", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}'),
	(1051614339146799748, 22, '00059fde-d931-5bc1-8d5f-c579b893d826', '00059fde-d98c-e941-8d5f-c5793b94dc5e', 'withdrawn', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}');
INSERT INTO public.extent_lists VALUES
	('01a2a43b-cb66-7de9-bad8-f84bcde936b5', 5243380, NULL, false),
	('01a2a43b-cb85-701d-9ffb-f8863433feef', 5243460, NULL, false),
	('01a2a43b-cb89-7bc6-a085-dd017dce490e', 14, NULL, true),
	('01a2a43b-cba5-748d-b66a-160d4225efd8', 4137, '2026-12-23 18:48:31.912262+00', false),
	('01a2a43b-cbbc-7283-801a-a0f81db4c606', 5242980, '2026-12-23 18:48:31.967084+00', false),
	('01a2a43b-cc20-7036-b7f0-fa00afda0e8b', 5242880, NULL, false);
INSERT INTO public.extents VALUES
	('01a2a43b-cb66-7de9-bad8-f84bcde936b5', '01a2a43b-cb41-7e64-bed8-b259d0a6f351', 1048676, 0, 1048676),
	('01a2a43b-cb66-7de9-bad8-f84bcde936b5', '01a2a43b-cb41-7e64-bed8-b259d0a6f351', 2097352, 0, 1048676),
	('01a2a43b-cb66-7de9-bad8-f84bcde936b5', '01a2a43b-cb41-7e64-bed8-b259d0a6f351', 3146028, 0, 1048676),
	('01a2a43b-cb66-7de9-bad8-f84bcde936b5', '01a2a43b-cb41-7e64-bed8-b259d0a6f351', 4194704, 0, 1048676),
	('01a2a43b-cb66-7de9-bad8-f84bcde936b5', '01a2a43b-cb41-7e64-bed8-b259d0a6f351', 5243380, 0, 1048676),
	('01a2a43b-cb85-701d-9ffb-f8863433feef', '01a2a43b-cb36-7795-a4c2-fe29d512c354', 40, 0, 40),
	('01a2a43b-cb85-701d-9ffb-f8863433feef', '01a2a43b-cb36-7795-a4c2-fe29d512c354', 5243460, 0, 40),
	('01a2a43b-cb85-701d-9ffb-f8863433feef', '01a2a43b-cb41-7e64-bed8-b259d0a6f351', 1048716, 0, 1048676),
	('01a2a43b-cb85-701d-9ffb-f8863433feef', '01a2a43b-cb41-7e64-bed8-b259d0a6f351', 2097392, 0, 1048676),
	('01a2a43b-cb85-701d-9ffb-f8863433feef', '01a2a43b-cb41-7e64-bed8-b259d0a6f351', 3146068, 0, 1048676),
	('01a2a43b-cb85-701d-9ffb-f8863433feef', '01a2a43b-cb41-7e64-bed8-b259d0a6f351', 4194744, 0, 1048676),
	('01a2a43b-cb85-701d-9ffb-f8863433feef', '01a2a43b-cb41-7e64-bed8-b259d0a6f351', 5243420, 0, 1048676),
	('01a2a43b-cb89-7bc6-a085-dd017dce490e', '01a2a43b-cb87-7a17-8aa7-226353bfdf3b', 4, 0, 4),
	('01a2a43b-cb89-7bc6-a085-dd017dce490e', '01a2a43b-cb89-7114-bee0-9c11d6a9b4b9', 8, 0, 4),
	('01a2a43b-cb89-7bc6-a085-dd017dce490e', '01a2a43b-cb8d-70e7-a6e7-e5fbf77214a2', 14, 0, 6),
	('01a2a43b-cba5-748d-b66a-160d4225efd8', '01a2a43b-cb36-7795-a4c2-fe29d512c354', 40, 0, 40),
	('01a2a43b-cba5-748d-b66a-160d4225efd8', '01a2a43b-cba2-73ed-8689-4f2cb229547b', 4137, 0, 4097),
	('01a2a43b-cbbc-7283-801a-a0f81db4c606', '01a2a43b-cb41-7e64-bed8-b259d0a6f351', 1048675, 1, 1048675),
	('01a2a43b-cbbc-7283-801a-a0f81db4c606', '01a2a43b-cb41-7e64-bed8-b259d0a6f351', 2097351, 0, 1048676),
	('01a2a43b-cbbc-7283-801a-a0f81db4c606', '01a2a43b-cb41-7e64-bed8-b259d0a6f351', 3146027, 0, 1048676),
	('01a2a43b-cbbc-7283-801a-a0f81db4c606', '01a2a43b-cb41-7e64-bed8-b259d0a6f351', 4194703, 0, 1048676),
	('01a2a43b-cbbc-7283-801a-a0f81db4c606', '01a2a43b-cb41-7e64-bed8-b259d0a6f351', 5242880, 0, 1048177),
	('01a2a43b-cbbc-7283-801a-a0f81db4c606', '01a2a43b-cbbf-7084-87e5-83e45f384541', 5242980, 0, 100),
	('01a2a43b-cc20-7036-b7f0-fa00afda0e8b', '01a2a43b-cb41-7e64-bed8-b259d0a6f351', 1048675, 1, 1048675),
	('01a2a43b-cc20-7036-b7f0-fa00afda0e8b', '01a2a43b-cb41-7e64-bed8-b259d0a6f351', 2097351, 0, 1048676),
	('01a2a43b-cc20-7036-b7f0-fa00afda0e8b', '01a2a43b-cb41-7e64-bed8-b259d0a6f351', 3146027, 0, 1048676),
	('01a2a43b-cc20-7036-b7f0-fa00afda0e8b', '01a2a43b-cb41-7e64-bed8-b259d0a6f351', 4194703, 0, 1048676),
	('01a2a43b-cc20-7036-b7f0-fa00afda0e8b', '01a2a43b-cb41-7e64-bed8-b259d0a6f351', 5242880, 0, 1048177);
INSERT INTO public.former_names VALUES
	('ck6lyoz7lnz6pkwjrrgg', 'CK6LYOZ7LNZ6PKWJRRGG', 'revoked access key CK6LYOZ7LNZ6PKWJRRGG of dev'),
	('2df6dbbbdc1f9d9e2c9779c8f5818fa8', '2df6dbbbdc1f9d9e2c9779c8f5818fa8', 'dev (removed)'),
	('dev', '2df6dbbbdc1f9d9e2c9779c8f5818fa8', 'dev (removed)'),
	('dev@example.com', '2df6dbbbdc1f9d9e2c9779c8f5818fa8', 'dev (removed)');
INSERT INTO public.goose_db_version VALUES
	(1, 0, true, '2026-12-23 18:48:30.480026'),
	(2, 1, true, '2026-12-23 18:48:30.484421'),
	(3, 2, true, '2026-12-23 18:48:30.503906'),
	(4, 3, true, '2026-12-23 18:48:30.521222'),
	(5, 4, true, '2026-12-23 18:48:30.534883'),
	(6, 5, true, '2026-12-23 18:48:30.545131'),
	(7, 6, true, '2026-12-23 18:48:30.554021');
INSERT INTO public.groups VALUES
	('2ff063bea7d9435bfb23acf9d255eaeb', 'Editors', 'editors');
INSERT INTO public.held_removals VALUES
	(4264765289845721275, '2020-03-02 13:05:53.000029+00', '00059fde-d8d5-ce47-5455-418a0c36972c', 'file');
INSERT INTO public.hidden VALUES
	(6753036757814075668, '00059fdb-6bcf-fbc1-8d5f-c579b3d14893', 'null-marker', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', NULL, NULL),
	(2576201585596160109, '00059fdb-6c2b-8941-8d5f-c5792aaa1ac5', 'undeleted', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '00059fdb-6fce-5281-8d5f-c579d52a32d5', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}'),
	(2576201585596160109, '00059fdb-700b-5b81-8d5f-c579225f4ef7', 'deleted', '{"key": "CK6LYOZ7LNZ6PKWJRRGG", "name": "dev", "user": "2df6dbbbdc1f9d9e2c9779c8f5818fa8"}', NULL, NULL),
	(1986548842017175840, '00059fdb-7048-6481-8d5f-c579c23a3166', 'file', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', NULL, NULL),
	(5628137580013469958, '00059fdd-2089-2181-8d5f-c579a53e2969', 'stacked', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', NULL, NULL),
	(3867586183066000975, '00059fdd-216e-0347-8d5f-c579da105a58', 'deleted/1', '{"job": "delete-tblt5xd2cp3uezak", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '00059fdd-2510-cc87-8d5f-c57922384ff7', '{"job": "undelete-nqvwllhyyhvpgue2", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}'),
	(3867586183066000975, '00059fdd-216e-0348-8d5f-c5793908d46a', 'deleted/2', '{"job": "delete-tblt5xd2cp3uezak", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '00059fdd-2510-cc88-8d5f-c5798dc37726', '{"job": "undelete-nqvwllhyyhvpgue2", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}'),
	(3867586183066000975, '00059fdd-216e-034a-8d5f-c5799c9baf2c', 'deleted/3', '{"job": "delete-tblt5xd2cp3uezak", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '00059fdd-2510-cc8a-8d5f-c579ecbd3953', '{"job": "undelete-nqvwllhyyhvpgue2", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}'),
	(3867586183066000975, '00059fdd-254d-d588-8d5f-c579296c8620', 'source/1', '{"job": "move-kkscgptdfqlski4a", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '00059fdd-255d-17c7-8d5f-c579d6046f54', '{"job": "undo-lnaiqmpvnre6buwh", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}'),
	(3867586183066000975, '00059fdd-254d-d58a-8d5f-c5790d3acee9', 'source/2', '{"job": "move-kkscgptdfqlski4a", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '00059fdd-255d-17c9-8d5f-c5799219e1c9', '{"job": "undo-lnaiqmpvnre6buwh", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}'),
	(3867586183066000975, '00059fdd-255d-17c8-8d5f-c579bda52f7e', 'moved/1', '{"job": "undo-lnaiqmpvnre6buwh", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', NULL, NULL),
	(3867586183066000975, '00059fdd-255d-17ca-8d5f-c57935f855ae', 'moved/2', '{"job": "undo-lnaiqmpvnre6buwh", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', NULL, NULL),
	(3867586183066000975, '00059fdd-2651-3bc7-8d5f-c5795dcb4f3e', 'cancelled/1', '{"job": "delete-ujkwpcanya6acyvy", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', NULL, NULL),
	(3867586183066000975, '00059fdd-2651-3bc8-8d5f-c579464f5286', 'cancelled/2', '{"job": "delete-ujkwpcanya6acyvy", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', NULL, NULL),
	(3021346032339014770, '00059fde-d49a-6e81-8d5f-c5791250c36c', 'photos/1', '{"key": "CKYDLGT4DPZ3YLNQ7J6Y", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', NULL, NULL),
	(3021346032339014770, '00059fde-d4a9-b0c1-8d5f-c57957c0e9a2', 'photos/2', '{"key": "CKYDLGT4DPZ3YLNQ7J6Y", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', NULL, NULL),
	(3021346032339014770, '00059fde-d4b8-f301-8d5f-c579a56538d6', 'photos/3', '{"key": "CKYDLGT4DPZ3YLNQ7J6Y", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', NULL, NULL),
	(3021346032339014770, '00059fde-d4c8-3541-8d5f-c5796b67df4a', 'photos/4', '{"key": "CKYDLGT4DPZ3YLNQ7J6Y", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', NULL, NULL),
	(3021346032339014770, '00059fde-d4d7-7781-8d5f-c5793d5ee84f', 'photos/5', '{"key": "CKYDLGT4DPZ3YLNQ7J6Y", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', NULL, NULL),
	(3021346032339014770, '00059fde-d4e6-b9c1-8d5f-c57915d04e9a', 'photos/6', '{"key": "CKYDLGT4DPZ3YLNQ7J6Y", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', NULL, NULL),
	(3021346032339014770, '00059fde-d4f5-fc01-8d5f-c5795bd212ff', 'photos/7', '{"key": "CKYDLGT4DPZ3YLNQ7J6Y", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', NULL, NULL),
	(3021346032339014770, '00059fde-d505-3e41-8d5f-c5797f541fa1', 'photos/8', '{"key": "CKYDLGT4DPZ3YLNQ7J6Y", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', NULL, NULL),
	(3021346032339014770, '00059fde-d514-8081-8d5f-c579764923a7', 'photos/9', '{"key": "CKYDLGT4DPZ3YLNQ7J6Y", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', NULL, NULL),
	(3021346032339014770, '00059fde-d523-c2c1-8d5f-c579b6f3e943', 'photos/10', '{"key": "CKYDLGT4DPZ3YLNQ7J6Y", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', NULL, NULL),
	(3021346032339014770, '00059fde-d533-0501-8d5f-c5793cd68003', 'photos/11', '{"key": "CKYDLGT4DPZ3YLNQ7J6Y", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', NULL, NULL),
	(3021346032339014770, '00059fde-d542-4741-8d5f-c579bb99eaa2', 'photos/12', '{"key": "CKYDLGT4DPZ3YLNQ7J6Y", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', NULL, NULL),
	(1051614339146799748, '00059fde-d98c-e941-8d5f-c5793b94dc5e', 'withdrawn', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', NULL, NULL);
INSERT INTO public.identities VALUES
	('https://id.invalid', '1024', '4557ff7ab73dea12d5b75bd7d0ca292c');
INSERT INTO public.job_batches VALUES
	('delete-tblt5xd2cp3uezak', 0, '{delete}', '\x0dff8b020102ff8c0001ff800000747f030101044974656d01ff8000010901034b6579010c00010453697a6501040001074f7574636f6d65010c000106526561736f6e010c0001065075626c696301020001085265706c61636573010200010944657374726f79656401ff82000105537465707301ff8a000104446f6e65010200000027ff810301010554616c6c7901ff82000102010546696c65730104000105427974657301040000001eff890201010f5b5d7265636f766572792e5374657001ff8a0001ff84000061ff83030101045374657001ff840001070106416374696f6e01060001064275636b6574010c0001034b6579010c000106536f7572636501ff8600010844657374726f797301ff860001064265666f726501ff88000105416674657201ff880000000fff850601010353657101ff860000002aff87030101085374616e64696e6701ff880001020102417401ff8600010744656c657465640102000000ff96ff8c0002010964656c657465642f310112010664656c65746504000101010205011000059fdd2130fa418d5fc579f51863670001011000059fdd216e03478d5fc579da105a5801010000010100010964656c657465642f320112010664656c65746504000101010205011000059fdd21403c818d5fc579f231da460001011000059fdd216e03488d5fc5793908d46a01010000010100'),
	('delete-tblt5xd2cp3uezak', 1, '{delete}', '\x0dff8b020102ff8c0001ff800000747f030101044974656d01ff8000010901034b6579010c00010453697a6501040001074f7574636f6d65010c000106526561736f6e010c0001065075626c696301020001085265706c61636573010200010944657374726f79656401ff82000105537465707301ff8a000104446f6e65010200000027ff810301010554616c6c7901ff82000102010546696c65730104000105427974657301040000001eff890201010f5b5d7265636f766572792e5374657001ff8a0001ff84000061ff83030101045374657001ff840001070106416374696f6e01060001064275636b6574010c0001034b6579010c000106536f7572636501ff8600010844657374726f797301ff860001064265666f726501ff88000105416674657201ff880000000fff850601010353657101ff860000002aff87030101085374616e64696e6701ff880001020102417401ff8600010744656c6574656401020000004dff8c0001010964656c657465642f330112010664656c65746504000101010205011000059fdd214f7ec18d5fc5796b1cf64b0001011000059fdd216e034a8d5fc5799c9baf2c01010000010100'),
	('undelete-nqvwllhyyhvpgue2', 0, '{undelete}', '\x0dff8b020102ff8c0001ff800000747f030101044974656d01ff8000010901034b6579010c00010453697a6501040001074f7574636f6d65010c000106526561736f6e010c0001065075626c696301020001085265706c61636573010200010944657374726f79656401ff82000105537465707301ff8a000104446f6e65010200000027ff810301010554616c6c7901ff82000102010546696c65730104000105427974657301040000001eff890201010f5b5d7265636f766572792e5374657001ff8a0001ff84000061ff83030101045374657001ff840001070106416374696f6e01060001064275636b6574010c0001034b6579010c000106536f7572636501ff8600010844657374726f797301ff860001064265666f726501ff88000105416674657201ff880000000fff850601010353657101ff860000002aff87030101085374616e64696e6701ff880001020102417401ff8600010744656c657465640102000000ffbeff8c0002010964656c657465642f3101120108756e64656c657465040001010101031000059fdd2130fa418d5fc579f518636702011000059fdd216e03478d5fc579da105a5801010001011000059fdd2130fa418d5fc579f51863670000010100010964656c657465642f3201120108756e64656c657465040001010101031000059fdd21403c818d5fc579f231da4602011000059fdd216e03488d5fc5793908d46a01010001011000059fdd21403c818d5fc579f231da460000010100'),
	('undelete-nqvwllhyyhvpgue2', 1, '{undelete}', '\x0dff8b020102ff8c0001ff800000747f030101044974656d01ff8000010901034b6579010c00010453697a6501040001074f7574636f6d65010c000106526561736f6e010c0001065075626c696301020001085265706c61636573010200010944657374726f79656401ff82000105537465707301ff8a000104446f6e65010200000027ff810301010554616c6c7901ff82000102010546696c65730104000105427974657301040000001eff890201010f5b5d7265636f766572792e5374657001ff8a0001ff84000061ff83030101045374657001ff840001070106416374696f6e01060001064275636b6574010c0001034b6579010c000106536f7572636501ff8600010844657374726f797301ff860001064265666f726501ff88000105416674657201ff880000000fff850601010353657101ff860000002aff87030101085374616e64696e6701ff880001020102417401ff8600010744656c65746564010200000061ff8c0001010964656c657465642f3301120108756e64656c657465040001010101031000059fdd214f7ec18d5fc5796b1cf64b02011000059fdd216e034a8d5fc5799c9baf2c01010001011000059fdd214f7ec18d5fc5796b1cf64b0000010100'),
	('copy-laayubb4x75uails', 0, '{copy,replaces}', '\x0dff8b020102ff8c0001ff800000747f030101044974656d01ff8000010901034b6579010c00010453697a6501040001074f7574636f6d65010c000106526561736f6e010c0001065075626c696301020001085265706c61636573010200010944657374726f79656401ff82000105537465707301ff8a000104446f6e65010200000027ff810301010554616c6c7901ff82000102010546696c65730104000105427974657301040000001eff890201010f5b5d7265636f766572792e5374657001ff8a0001ff84000061ff83030101045374657001ff840001070106416374696f6e01060001064275636b6574010c0001034b6579010c000106536f7572636501ff8600010844657374726f797301ff860001064265666f726501ff88000105416674657201ff880000000fff850601010353657101ff860000002aff87030101085374616e64696e6701ff880001020102417401ff8600010744656c6574656401020000006fff8c00010108736f757263652f3101100104636f707903010100010101040107617263686976650108636f706965642f31011000059fdd25200ec18d5fc579bab2845702011000059fdd2121b8018d5fc579d69fbebd0001011000059fdd253e93468d5fc579f890bbfb0000010100'),
	('move-kkscgptdfqlski4a', 0, '{move}', '\x0dff8b020102ff8c0001ff800000747f030101044974656d01ff8000010901034b6579010c00010453697a6501040001074f7574636f6d65010c000106526561736f6e010c0001065075626c696301020001085265706c61636573010200010944657374726f79656401ff82000105537465707301ff8a000104446f6e65010200000027ff810301010554616c6c7901ff82000102010546696c65730104000105427974657301040000001eff890201010f5b5d7265636f766572792e5374657001ff8a0001ff84000061ff83030101045374657001ff840001070106416374696f6e01060001064275636b6574010c0001034b6579010c000106536f7572636501ff8600010844657374726f797301ff860001064265666f726501ff88000105416674657201ff880000000fff850601010353657101ff860000002aff87030101085374616e64696e6701ff880001020102417401ff8600010744656c657465640102000000fe0104ff8c00020108736f757263652f31011001046d6f766504000102010401046a6f627301076d6f7665642f31011000059fdd25200ec18d5fc579bab28457020001011000059fdd254dd5878d5fc579b4f0291b0000010205011000059fdd25200ec18d5fc579bab284570001011000059fdd254dd5888d5fc579296c8620010100000101000108736f757263652f32011001046d6f766504000102010401046a6f627301076d6f7665642f32011000059fdd252f51018d5fc5797aeea429020001011000059fdd254dd5898d5fc5798cbedcec0000010205011000059fdd252f51018d5fc5797aeea4290001011000059fdd254dd58a8d5fc5790d3acee901010000010100'),
	('undo-lnaiqmpvnre6buwh', 0, '{move}', '\x0dff8b020102ff8c0001ff800000747f030101044974656d01ff8000010901034b6579010c00010453697a6501040001074f7574636f6d65010c000106526561736f6e010c0001065075626c696301020001085265706c61636573010200010944657374726f79656401ff82000105537465707301ff8a000104446f6e65010200000027ff810301010554616c6c7901ff82000102010546696c65730104000105427974657301040000001eff890201010f5b5d7265636f766572792e5374657001ff8a0001ff84000061ff83030101045374657001ff840001070106416374696f6e01060001064275636b6574010c0001034b6579010c000106536f7572636501ff8600010844657374726f797301ff860001064265666f726501ff88000105416674657201ff880000000fff850601010353657101ff860000002aff87030101085374616e64696e6701ff880001020102417401ff8600010744656c657465640102000000fe012cff8c00020108736f757263652f31011001046d6f7665040001020101031000059fdd25200ec18d5fc579bab2845702011000059fdd254dd5888d5fc579296c862001010001011000059fdd25200ec18d5fc579bab284570000010201046a6f627301076d6f7665642f3103011000059fdd254dd5878d5fc579b4f0291b0001011000059fdd255d17c88d5fc579bda52f7e010100000101000108736f757263652f32011001046d6f7665040001020101031000059fdd252f51018d5fc5797aeea42902011000059fdd254dd58a8d5fc5790d3acee901010001011000059fdd252f51018d5fc5797aeea4290000010201046a6f627301076d6f7665642f3203011000059fdd254dd5898d5fc5798cbedcec0001011000059fdd255d17ca8d5fc57935f855ae01010000010100'),
	('rollback-mqhugsnfa5ocvjt7', 1, '{restore,public,delete}', '\x0dff8b020102ff8c0001ff800000747f030101044974656d01ff8000010901034b6579010c00010453697a6501040001074f7574636f6d65010c000106526561736f6e010c0001065075626c696301020001085265706c61636573010200010944657374726f79656401ff82000105537465707301ff8a000104446f6e65010200000027ff810301010554616c6c7901ff82000102010546696c65730104000105427974657301040000001eff890201010f5b5d7265636f766572792e5374657001ff8a0001ff84000061ff83030101045374657001ff840001070106416374696f6e01060001064275636b6574010c0001034b6579010c000106536f7572636501ff8600010844657374726f797301ff860001064265666f726501ff88000105416674657201ff880000000fff850601010353657101ff860000002aff87030101085374616e64696e6701ff880001020102417401ff8600010744656c6574656401020000007dff8c00020108726f6c6c65642f3301100107726573746f72650201020001010103031000059fdd258ade818d5fc579258d20f802011000059fdd25d729c18d5fc579a9b1a8f400010000000108726f6c6c65642f34010e010664656c65746504000101010205011000059fdd25e66c018d5fc579ace9f51c0001000000'),
	('rollback-mqhugsnfa5ocvjt7', 2, '{lost}', '\x0dff8b020102ff8c0001ff800000747f030101044974656d01ff8000010901034b6579010c00010453697a6501040001074f7574636f6d65010c000106526561736f6e010c0001065075626c696301020001085265706c61636573010200010944657374726f79656401ff82000105537465707301ff8a000104446f6e65010200000027ff810301010554616c6c7901ff82000102010546696c65730104000105427974657301040000001eff890201010f5b5d7265636f766572792e5374657001ff8a0001ff84000061ff83030101045374657001ff840001070106416374696f6e01060001064275636b6574010c0001034b6579010c000106536f7572636501ff8600010844657374726f797301ff860001064265666f726501ff88000105416674657201ff880000000fff850601010353657101ff860000002aff87030101085374616e64696e6701ff880001020102417401ff8600010744656c6574656401020000004eff8c00010108726f6c6c65642f35010c01046c6f737401337468652076657273696f6e206f6620746861742074696d6520776173207075726765642c206f72206861732065787069726564030000'),
	('rollback-mqhugsnfa5ocvjt7', 0, '{restore}', '\x0dff8b020102ff8c0001ff800000747f030101044974656d01ff8000010901034b6579010c00010453697a6501040001074f7574636f6d65010c000106526561736f6e010c0001065075626c696301020001085265706c61636573010200010944657374726f79656401ff82000105537465707301ff8a000104446f6e65010200000027ff810301010554616c6c7901ff82000102010546696c65730104000105427974657301040000001eff890201010f5b5d7265636f766572792e5374657001ff8a0001ff84000061ff83030101045374657001ff840001070106416374696f6e01060001064275636b6574010c0001034b6579010c000106536f7572636501ff8600010844657374726f797301ff860001064265666f726501ff88000105416674657201ff880000000fff850601010353657101ff860000002aff87030101085374616e64696e6701ff880001020102417401ff8600010744656c657465640102000000ffb6ff8c00020108726f6c6c65642f3101100107726573746f7265040001010103031000059fdd256c5a018d5fc5798ad5c3ac02011000059fdd25b8a5418d5fc579b765deea0001011000059fdd261432c98d5fc579d44491ce00000101000108726f6c6c65642f3201100107726573746f7265040001010103031000059fdd257b9c418d5fc5792cce04b702011000059fdd25c7e7818d5fc57951fe14ba0001011000059fdd261432ca8d5fc579a8332c080000010100'),
	('delete-ujkwpcanya6acyvy', 1, '{delete}', '\x0dff8b020102ff8c0001ff800000747f030101044974656d01ff8000010901034b6579010c00010453697a6501040001074f7574636f6d65010c000106526561736f6e010c0001065075626c696301020001085265706c61636573010200010944657374726f79656401ff82000105537465707301ff8a000104446f6e65010200000027ff810301010554616c6c7901ff82000102010546696c65730104000105427974657301040000001eff890201010f5b5d7265636f766572792e5374657001ff8a0001ff84000061ff83030101045374657001ff840001070106416374696f6e01060001064275636b6574010c0001034b6579010c000106536f7572636501ff8600010844657374726f797301ff860001064265666f726501ff88000105416674657201ff880000000fff850601010353657101ff860000002aff87030101085374616e64696e6701ff880001020102417401ff8600010744656c65746564010200000039ff8c0001010b63616e63656c6c65642f330116010664656c65746504000101010205011000059fdd2641f9818d5fc57986da7c550001000000'),
	('delete-ujkwpcanya6acyvy', 0, '{delete}', '\x0dff8b020102ff8c0001ff800000747f030101044974656d01ff8000010901034b6579010c00010453697a6501040001074f7574636f6d65010c000106526561736f6e010c0001065075626c696301020001085265706c61636573010200010944657374726f79656401ff82000105537465707301ff8a000104446f6e65010200000027ff810301010554616c6c7901ff82000102010546696c65730104000105427974657301040000001eff890201010f5b5d7265636f766572792e5374657001ff8a0001ff84000061ff83030101045374657001ff840001070106416374696f6e01060001064275636b6574010c0001034b6579010c000106536f7572636501ff8600010844657374726f797301ff860001064265666f726501ff88000105416674657201ff880000000fff850601010353657101ff860000002aff87030101085374616e64696e6701ff880001020102417401ff8600010744656c657465640102000000ff9aff8c0002010b63616e63656c6c65642f310116010664656c65746504000101010205011000059fdd262375018d5fc5794cb08cb60001011000059fdd26513bc78d5fc5795dcb4f3e01010000010100010b63616e63656c6c65642f320116010664656c65746504000101010205011000059fdd2632b7418d5fc5791cf41d530001011000059fdd26513bc88d5fc579464f528601010000010100'),
	('empty-tgxb3xwlybjqxscw', 0, '{purge,destroys}', '\x0dff8b020102ff8c0001ff800000747f030101044974656d01ff8000010901034b6579010c00010453697a6501040001074f7574636f6d65010c000106526561736f6e010c0001065075626c696301020001085265706c61636573010200010944657374726f79656401ff82000105537465707301ff8a000104446f6e65010200000027ff810301010554616c6c7901ff82000102010546696c65730104000105427974657301040000001eff890201010f5b5d7265636f766572792e5374657001ff8a0001ff84000061ff83030101045374657001ff840001070106416374696f6e01060001064275636b6574010c0001034b6579010c000106536f7572636501ff8600010844657374726f797301ff860001064265666f726501ff88000105416674657201ff880000000fff850601010353657101ff860000002aff87030101085374616e64696e6701ff880001020102417401ff8600010744656c6574656401020000003bff8c000101087075726765642f3101100105707572676504010201100001010105031000059fdd267f02818d5fc579f65d51170200010000010100'),
	('delete-crawiryu5odip4nh', 1, '{delete,destroys}', '\x0dff8b020102ff8c0001ff800000747f030101044974656d01ff8000010901034b6579010c00010453697a6501040001074f7574636f6d65010c000106526561736f6e010c0001065075626c696301020001085265706c61636573010200010944657374726f79656401ff82000105537465707301ff8a000104446f6e65010200000027ff810301010554616c6c7901ff82000102010546696c65730104000105427974657301040000001eff890201010f5b5d7265636f766572792e5374657001ff8a0001ff84000061ff83030101045374657001ff840001070106416374696f6e01060001064275636b6574010c0001034b6579010c000106536f7572636501ff8600010844657374726f797301ff860001064265666f726501ff88000105416674657201ff880000000fff850601010353657101ff860000002aff87030101085374616e64696e6701ff880001020102417401ff8600010744656c6574656401020000004cff8c00010108646f6f6d65642f330110010664656c65746504010201100001010102041000059fded9d934818d5fc579f8f9ecab01011000059fded9d934818d5fc579f8f9ecab0001000000'),
	('delete-crawiryu5odip4nh', 0, '{delete,destroys}', '\x0dff8b020102ff8c0001ff800000747f030101044974656d01ff8000010901034b6579010c00010453697a6501040001074f7574636f6d65010c000106526561736f6e010c0001065075626c696301020001085265706c61636573010200010944657374726f79656401ff82000105537465707301ff8a000104446f6e65010200000027ff810301010554616c6c7901ff82000102010546696c65730104000105427974657301040000001eff890201010f5b5d7265636f766572792e5374657001ff8a0001ff84000061ff83030101045374657001ff840001070106416374696f6e01060001064275636b6574010c0001034b6579010c000106536f7572636501ff8600010844657374726f797301ff860001064265666f726501ff88000105416674657201ff880000000fff850601010353657101ff860000002aff87030101085374616e64696e6701ff880001020102417401ff8600010744656c657465640102000000ff9cff8c00020108646f6f6d65642f310110010664656c65746504010201100001010102041000059fded9bab0018d5fc57938da2aa601011000059fded9bab0018d5fc57938da2aa60001020100000101000108646f6f6d65642f320110010664656c65746504010201100001010102041000059fded9c9f2418d5fc579c394e16401011000059fded9c9f2418d5fc579c394e164000102010000010100');
INSERT INTO public.jobs VALUES
	('delete-tblt5xd2cp3uezak', 3867586183066000975, '2020-03-02 11:03:01.000001+00', '2020-03-02 11:03:01.000012+00', 'done', '{"id": "delete-tblt5xd2cp3uezak", "back": 0, "kind": "delete", "plan": {"delete": {"bytes": 27, "files": 3}}, "work": {"bytes": 27, "files": 3}, "actor": {"name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}, "front": 2, "state": "done", "bucket": "jobs", "passed": {"bytes": 0, "files": 0}, "batches": 2, "changed": {"bytes": 27, "files": 3}, "created": "2020-03-02T11:03:01.000001Z", "folders": ["deleted/"], "resumed": "2020-03-02T11:03:01.000004Z", "started": "2020-03-02T11:03:01.000004Z", "finished": "2020-03-02T11:03:01.000011Z", "reversible": true}'),
	('undelete-nqvwllhyyhvpgue2', 3867586183066000975, '2020-03-02 11:04:02.000001+00', '2020-03-02 11:04:02.000012+00', 'done', '{"by": "2f40b72e477c99feae41b3434b0102a1", "id": "undelete-nqvwllhyyhvpgue2", "back": 0, "kind": "undelete", "plan": {"undelete": {"bytes": 27, "files": 3}}, "work": {"bytes": 27, "files": 3}, "actor": {"name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}, "front": 2, "since": "2020-03-02T11:03:00Z", "state": "done", "until": "2020-03-02T11:04:01Z", "bucket": "jobs", "passed": {"bytes": 0, "files": 0}, "batches": 2, "by_name": "ada", "changed": {"bytes": 27, "files": 3}, "created": "2020-03-02T11:04:02.000001Z", "folders": ["deleted/"], "resumed": "2020-03-02T11:04:02.000004Z", "started": "2020-03-02T11:04:02.000004Z", "finished": "2020-03-02T11:04:02.000011Z", "reversible": true}'),
	('copy-laayubb4x75uails', 3867586183066000975, '2020-03-02 11:04:05.000001+00', '2020-03-02 11:04:05.000008+00', 'done', '{"id": "copy-laayubb4x75uails", "back": 0, "from": "source/", "into": "copied/", "keys": ["source/1"], "kind": "copy", "plan": {"copy": {"bytes": 8, "files": 1}, "replaces": {"bytes": 8, "files": 1}}, "work": {"bytes": 8, "files": 1}, "actor": {"name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}, "front": 1, "state": "done", "bucket": "jobs", "passed": {"bytes": 0, "files": 0}, "batches": 1, "changed": {"bytes": 8, "files": 1}, "created": "2020-03-02T11:04:05.000001Z", "resumed": "2020-03-02T11:04:05.000003Z", "started": "2020-03-02T11:04:05.000003Z", "finished": "2020-03-02T11:04:05.000007Z", "to_bucket": "archive", "reversible": true}'),
	('move-kkscgptdfqlski4a', 3867586183066000975, '2020-03-02 11:04:06.000001+00', '2020-03-02 11:04:07.000011+00', 'done', '{"id": "move-kkscgptdfqlski4a", "back": 0, "from": "source/", "into": "moved/", "kind": "move", "plan": {"move": {"bytes": 16, "files": 2}}, "work": {"bytes": 16, "files": 2}, "actor": {"name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}, "front": 1, "state": "done", "bucket": "jobs", "passed": {"bytes": 0, "files": 0}, "batches": 1, "changed": {"bytes": 16, "files": 2}, "created": "2020-03-02T11:04:06.000001Z", "folders": ["source/"], "resumed": "2020-03-02T11:04:06.000004Z", "started": "2020-03-02T11:04:06.000004Z", "finished": "2020-03-02T11:04:06.000011Z", "to_bucket": "jobs", "undone_by": "undo-lnaiqmpvnre6buwh", "reversible": true}'),
	('undo-lnaiqmpvnre6buwh', 3867586183066000975, '2020-03-02 11:04:07.000001+00', '2020-03-02 11:04:07.000013+00', 'done', '{"id": "undo-lnaiqmpvnre6buwh", "back": 0, "kind": "undo", "plan": {"move": {"bytes": 16, "files": 2}}, "work": {"bytes": 16, "files": 2}, "actor": {"name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}, "front": 1, "state": "done", "bucket": "jobs", "passed": {"bytes": 0, "files": 0}, "undoes": "move-kkscgptdfqlski4a", "batches": 1, "changed": {"bytes": 16, "files": 2}, "created": "2020-03-02T11:04:07.000001Z", "folders": ["source/"], "resumed": "2020-03-02T11:04:07.000004Z", "started": "2020-03-02T11:04:07.000004Z", "finished": "2020-03-02T11:04:07.000012Z", "to_bucket": "jobs", "reversible": true}'),
	('delete-crawiryu5odip4nh', 6485599217991361676, '2020-03-02 13:06:11.000001+00', '2020-03-02 13:06:11.000009+00', 'running', '{"id": "delete-crawiryu5odip4nh", "back": 0, "kind": "delete", "plan": {"delete": {"bytes": 24, "files": 3}, "destroys": {"bytes": 24, "files": 3}}, "work": {"bytes": 24, "files": 3}, "actor": {"name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}, "front": 1, "state": "running", "bucket": "interrupted", "passed": {"bytes": 0, "files": 0}, "batches": 2, "changed": {"bytes": 16, "files": 2}, "created": "2020-03-02T13:06:11.000001Z", "folders": [""], "resumed": "2020-03-02T13:06:11.000004Z", "started": "2020-03-02T13:06:11.000004Z"}'),
	('rollback-mqhugsnfa5ocvjt7', 3867586183066000975, '2020-03-02 11:04:19.000002+00', '2020-03-02 11:04:19.000012+00', 'paused', '{"id": "rollback-mqhugsnfa5ocvjt7", "to": "2020-03-02T11:04:12Z", "back": 0, "kind": "rollback", "plan": {"lost": {"bytes": 6, "files": 1}, "delete": {"bytes": 7, "files": 1}, "public": {"bytes": 8, "files": 1}, "restore": {"bytes": 24, "files": 3}}, "work": {"bytes": 31, "files": 4}, "actor": {"name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}, "front": 1, "state": "paused", "bucket": "jobs", "passed": {"bytes": 0, "files": 0}, "batches": 3, "changed": {"bytes": 16, "files": 2}, "created": "2020-03-02T11:04:19.000002Z", "folders": ["rolled/"], "resumed": "2020-03-02T11:04:19.000006Z", "started": "2020-03-02T11:04:19.000006Z", "reversible": true}'),
	('delete-ujkwpcanya6acyvy', 3867586183066000975, '2020-03-02 11:04:23.000001+00', '2020-03-02 11:04:23.000011+00', 'cancelled', '{"id": "delete-ujkwpcanya6acyvy", "back": 0, "kind": "delete", "plan": {"delete": {"bytes": 33, "files": 3}}, "work": {"bytes": 33, "files": 3}, "actor": {"name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}, "front": 1, "state": "cancelled", "bucket": "jobs", "passed": {"bytes": 0, "files": 0}, "batches": 2, "changed": {"bytes": 22, "files": 2}, "created": "2020-03-02T11:04:23.000001Z", "folders": ["cancelled/"], "resumed": "2020-03-02T11:04:23.000004Z", "started": "2020-03-02T11:04:23.000004Z", "finished": "2020-03-02T11:04:23.00001Z", "reversible": true}'),
	('empty-tgxb3xwlybjqxscw', 8393086065925724062, '2020-03-02 11:04:27.000001+00', '2020-03-02 11:04:27.000008+00', 'done', '{"id": "empty-tgxb3xwlybjqxscw", "back": 0, "kind": "empty", "plan": {"purge": {"bytes": 8, "files": 1}, "destroys": {"bytes": 8, "files": 1}}, "work": {"bytes": 8, "files": 1}, "actor": {"name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}, "front": 1, "state": "done", "bucket": "emptied", "passed": {"bytes": 0, "files": 0}, "batches": 1, "changed": {"bytes": 8, "files": 1}, "created": "2020-03-02T11:04:27.000001Z", "folders": [""], "resumed": "2020-03-02T11:04:27.000003Z", "started": "2020-03-02T11:04:27.000003Z", "finished": "2020-03-02T11:04:27.000007Z"}');
INSERT INTO public.links VALUES
	(2022743092047264226, 1051614339146799748, 'away', '{"plain": true, "bucket": "export-target", "region": "eu-north-1", "endpoint": "http://site.invalid", "access_key": "CKS2VXQ5FS6JSKIXZWKS", "sealed_secret": "WG+gd5YbJxCTlTsh9EX1PouQ02N64u0mJVcSz6O4JuOXfa3KhrGODAKCZfvnF+nn0sUj1C5d8O+zvcucvp45BrYgzQg="}', 6666831225, '2020-03-02 13:06:02.000037+00', '2020-03-02 13:06:02.000041+00', 1, false, '2020-03-02 13:06:02.000052+00', '', ''),
	(1455546091541241722, 5638525347363555705, 'away', '{"site": 1414873482, "bucket": "mirrored", "endpoint": "http://mirror.invalid", "access_key": "CKXT222CHOYEAKPNDFYT", "sealed_secret": "yTJKODx6rqADrif7dcwlbncuvkFcWFTfphRPh9hEsbdFBW4Xg1qm4QyCWzCR/q9EmKTlkstiGP8cPV8pHQzUre30wZs="}', 6666831225, '2020-03-02 13:06:02.000002+00', '2020-03-02 13:06:02.000007+00', 1, false, '2020-03-02 13:06:02.000017+00', 'the other site cannot be reached: it answered 503 Service Unavailable', ''),
	(7867861926257524078, 4571151687600612551, 'away', '{"site": 1414873482, "sync": true, "bucket": "synchronous", "endpoint": "http://mirror.invalid", "access_key": "CKXT222CHOYEAKPNDFYT", "sealed_secret": "xIcvCkbt+9YdYwEVUNaN2p0l7eZfceNvxKStVP1Vk6myNvabnCcv6v4ywrx0ClKUkSKC1a9OAO9mF3sWsB6sqJMDlBU="}', 6666831225, '2020-03-02 13:06:02.000022+00', '2020-03-02 13:06:02.000027+00', 0, false, '2020-03-02 13:06:02.000032+00', 'the other site cannot be reached: it answered 503 Service Unavailable', '');
INSERT INTO public.live VALUES
	(6430370030956050953, 4097, '00059fdb-699b-6881-8d5f-c57929a80c3b', 'in-s3', '1000612b322f27cd33460ae21bc9e2a1', '2f40b72e477c99feae41b3434b0102a1'),
	(4599158296038601032, 0, '00059fdb-69b9-ed01-8d5f-c579a3e322c4', 'empty', 'd41d8cd98f00b204e9800998ecf8427e', '2f40b72e477c99feae41b3434b0102a1'),
	(4599158296038601032, 4096, '00059fdb-69c9-2f41-8d5f-c57967bec4bd', 'in-row', 'c0da87f572f059fa31ce23ccacc3b63f', '2f40b72e477c99feae41b3434b0102a1'),
	(4599158296038601032, 4097, '00059fdb-69e7-b3c1-8d5f-c57918870858', 'in-file', '92cb3ce8c8b402539f27bdf229c14101', '2f40b72e477c99feae41b3434b0102a1'),
	(4599158296038601032, 1048676, '00059fdb-69f6-f601-8d5f-c579a30f8b23', 'two-blocks', '895a9be222dd7464de319cf1552d49c8', '2f40b72e477c99feae41b3434b0102a1'),
	(4599158296038601032, 7, '00059fdb-6a24-bcc1-8d5f-c5799dcc1d46', 'folder/', 'c807abc01c3358b2409f070c37c24516', '2f40b72e477c99feae41b3434b0102a1'),
	(4599158296038601032, 4, '00059fdb-6a33-ff01-8d5f-c579818ebeb6', 'a//b', '32e9eecebee81949778d8679ab5a0978', '2f40b72e477c99feae41b3434b0102a1'),
	(4599158296038601032, 6, '00059fdb-6a43-4141-8d5f-c579cb5029d2', 'a/../b', 'ab8571e2483e5507e054273d486f829c', '2f40b72e477c99feae41b3434b0102a1'),
	(4599158296038601032, 17, '00059fdb-6a52-8381-8d5f-c5796cef88eb', 'tab	quote''"\ +%&<', 'ea09581963dae05ee5ff04f80375b68f', '2f40b72e477c99feae41b3434b0102a1'),
	(4599158296038601032, 24, '00059fdb-6a61-c5c1-8d5f-c579c36fc8c5', '日本語/مرحبا.txt', 'dba256e723c6d47b2164553c70c87f36', '2f40b72e477c99feae41b3434b0102a1'),
	(4599158296038601032, 3, '00059fdb-6a71-0801-8d5f-c579db92b016', 'é', '5526861fbb1e71a1bda6ac364310a807', '2f40b72e477c99feae41b3434b0102a1'),
	(4599158296038601032, 2, '00059fdb-6a80-4a41-8d5f-c579ba75765b', 'é', '66ddcd97cfdeabb2f6fb8a999b4bc76f', '2f40b72e477c99feae41b3434b0102a1'),
	(4599158296038601032, 1024, '00059fdb-6a8f-8c81-8d5f-c579192c84ae', 'kkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkk', 'ac685d7cdabcf1579f488bdfb1659251', '2f40b72e477c99feae41b3434b0102a1'),
	(4599158296038601032, 2, '00059fdb-6a9e-cec1-8d5f-c5790996f0d1', 'described', '99914b932bd37a50b983c5e7c90ae93b', '2f40b72e477c99feae41b3434b0102a1'),
	(4599158296038601032, 50, '00059fdb-6aae-1101-8d5f-c5797f9fc9b3', 'checksums/crc32', 'ce7fe10eef62c6c60e127a8ebedea979', '2f40b72e477c99feae41b3434b0102a1'),
	(4599158296038601032, 50, '00059fdb-6abd-5341-8d5f-c579aa5818a3', 'checksums/crc32c', '95ed81acfe9f75cf8249a7b141b5cb2c', '2f40b72e477c99feae41b3434b0102a1'),
	(4599158296038601032, 50, '00059fdb-6acc-9581-8d5f-c579869e6783', 'checksums/crc64nvme', 'd0f11a27ba7a1d8c8594d0eeb4a08564', '2f40b72e477c99feae41b3434b0102a1'),
	(4599158296038601032, 50, '00059fdb-6adb-d7c1-8d5f-c579babd2102', 'checksums/sha1', 'ac153227fe899bd4706d2890ed6539f5', '2f40b72e477c99feae41b3434b0102a1'),
	(4599158296038601032, 50, '00059fdb-6aeb-1a01-8d5f-c579e822fc00', 'checksums/sha256', '12a2d5fe4ba288eedab59dc5e93ee20d', '2f40b72e477c99feae41b3434b0102a1'),
	(6753036757814075668, 21, '00059fdb-6b28-2301-8d5f-c579ab673fb2', 'null-first', 'a8244087dd36648c6600adbbab974d0e', '2f40b72e477c99feae41b3434b0102a1'),
	(2483129605772317527, 14, '00059fdd-1e26-c781-8d5f-c57978b0c9c9', 'log', '16ed6ea1738e4b5f8564eb2d81eeff35-2', '2f40b72e477c99feae41b3434b0102a1'),
	(6753036757814075668, 13, '00059fdb-6b92-f2c1-8d5f-c579b584a245', 'null-between', '6dc71b414b606fc41a901b2d6fbd5971', '2f40b72e477c99feae41b3434b0102a1'),
	(2483129605772317527, 4097, '00059fdd-1e54-8e41-8d5f-c579b400d23a', 'part-of-released', '2b2cb088d04fdeca20c812d4803ed6db', '2f40b72e477c99feae41b3434b0102a1'),
	(6753036757814075668, 15, '00059fdb-6bc0-b981-8d5f-c57993c92004', 'null-last', '3a2ba4c49fe1bf776534f20d427463d8', '2f40b72e477c99feae41b3434b0102a1'),
	(2576201585596160109, 12, '00059fdb-6c0d-04c1-8d5f-c5797ab64df5', 'undeleted', 'de6568cbe7d58a8371cb2af78da57bff', '2f40b72e477c99feae41b3434b0102a1'),
	(2576201585596160109, 13, '00059fdb-6fdd-94c1-8d5f-c579072e872b', 'purged', '3735b5727289dc04c897713ffb0eae36', '2f40b72e477c99feae41b3434b0102a1'),
	(2483129605772317527, 40, '00059fdd-1dbb-f7c1-8d5f-c579d8a383d5', 'head', '2194e8d15709f578b257fdbefa7d63cb', '2f40b72e477c99feae41b3434b0102a1'),
	(2483129605772317527, 1048676, '00059fdd-1dcb-3a01-8d5f-c579d0110c13', 'block', '03e09bff6737fd280a84e6662e14458a', '2f40b72e477c99feae41b3434b0102a1'),
	(2483129605772317527, 4097, '00059fdd-1dda-7c41-8d5f-c579b7784d0b', 'copy', '92cb3ce8c8b402539f27bdf229c14101', '2f40b72e477c99feae41b3434b0102a1'),
	(2483129605772317527, 5243380, '00059fdd-1de9-be81-8d5f-c579d526c2a6', 'large', '3be177a693efc223be9544880cf5b21c-5', '2f40b72e477c99feae41b3434b0102a1'),
	(2483129605772317527, 5243460, '00059fdd-1df9-00c1-8d5f-c579f3dbcd7d', 'nested', 'ed462c3ee2ddb1bade933e1cb7104b8a-3', '2f40b72e477c99feae41b3434b0102a1'),
	(2483129605772317527, 5242980, '00059fdd-1eb0-1bc1-8d5f-c5798b4907f5', 'multipart', 'e1eae64dd532d4f0315b199649314210-2', '2f40b72e477c99feae41b3434b0102a1'),
	(2968840862756801675, 11, '00059fdd-1f39-7001-8d5f-c57950d3b8b5', 'dated/report', '1cb5af17402c27f56e6e526852b5bded', '2f40b72e477c99feae41b3434b0102a1'),
	(2968840862756801675, 12, '00059fdd-1f48-b241-8d5f-c57993f31157', 'retagged', '3a48fcb966c980ea59ed3b848bae0b5e', '2f40b72e477c99feae41b3434b0102a1'),
	(4134562729794113353, 5, '00059fdd-1f76-7901-8d5f-c579eaf26bb8', 'first', '827ccb0eea8a706c4c34a16891f84e7b', '4557ff7ab73dea12d5b75bd7d0ca292c'),
	(1272887483267900851, 21, '00059fdd-1fa4-3fc1-8d5f-c579ab80cd5a', 'kept', 'a2ef23fe3588fa3dc77280efa63f84fb', '2f40b72e477c99feae41b3434b0102a1'),
	(350408488546552011, 29, '00059fdd-200f-0f81-8d5f-c5791851e242', 'private', '6c7af605246928afa9a9b60bed71e849', '2f40b72e477c99feae41b3434b0102a1'),
	(350408488546552011, 10, '00059fdd-201e-51c1-8d5f-c5794fbdb68f', 'public', '52d6ce48b58023dbc75550a39d307ee9', '2f40b72e477c99feae41b3434b0102a1'),
	(350408488546552011, 17, '00059fdd-202d-9401-8d5f-c579e5090a74', 'regranted', 'ca76117e78e80bcb0fa82a950d62e08a', '2f40b72e477c99feae41b3434b0102a1'),
	(350408488546552011, 12, '00059fdd-204c-1881-8d5f-c579438241c4', 'by-an-editor', '2a9348658f54a6197e0d029a354156d9', '4557ff7ab73dea12d5b75bd7d0ca292c'),
	(3226270287861014715, 8, '00059fdd-253e-9346-8d5f-c579f890bbfb', 'copied/1', '19b62163d66ba41f3b33e22bd3d1068e', '2f40b72e477c99feae41b3434b0102a1'),
	(3867586183066000975, 9, '00059fdd-2130-fa41-8d5f-c579f5186367', 'deleted/1', 'a96c6815752c9439bc1ee24ef28245e4', '2f40b72e477c99feae41b3434b0102a1'),
	(3867586183066000975, 9, '00059fdd-2140-3c81-8d5f-c579f231da46', 'deleted/2', '0ae74828c0672cf0e6b16ec16e02b05a', '2f40b72e477c99feae41b3434b0102a1'),
	(3867586183066000975, 9, '00059fdd-214f-7ec1-8d5f-c5796b1cf64b', 'deleted/3', 'ba2bd6687ac108b9af75d0a5842721af', '2f40b72e477c99feae41b3434b0102a1'),
	(3867586183066000975, 8, '00059fdd-2520-0ec1-8d5f-c579bab28457', 'source/1', '19b62163d66ba41f3b33e22bd3d1068e', '2f40b72e477c99feae41b3434b0102a1'),
	(3867586183066000975, 8, '00059fdd-252f-5101-8d5f-c5797aeea429', 'source/2', '2d6c888257e74941dc90bfeeb81e9f25', '2f40b72e477c99feae41b3434b0102a1'),
	(3867586183066000975, 7, '00059fdd-25d7-29c1-8d5f-c579a9b1a8f4', 'rolled/3', '8bd5fa0f9490e5d093ac6a9550c7e751', '2f40b72e477c99feae41b3434b0102a1'),
	(3867586183066000975, 7, '00059fdd-25e6-6c01-8d5f-c579ace9f51c', 'rolled/4', '8bd5fa0f9490e5d093ac6a9550c7e751', '2f40b72e477c99feae41b3434b0102a1'),
	(3867586183066000975, 7, '00059fdd-25f5-ae41-8d5f-c57965be5d8a', 'rolled/5', '8bd5fa0f9490e5d093ac6a9550c7e751', '2f40b72e477c99feae41b3434b0102a1'),
	(3867586183066000975, 8, '00059fdd-2614-32c9-8d5f-c579d44491ce', 'rolled/1', 'd382bd9a08ca648d33ccbb5f40223289', '2f40b72e477c99feae41b3434b0102a1'),
	(3867586183066000975, 8, '00059fdd-2614-32ca-8d5f-c579a8332c08', 'rolled/2', '33aeb4ce4ce0801938270d0a07bfa9a5', '2f40b72e477c99feae41b3434b0102a1'),
	(3867586183066000975, 11, '00059fdd-2641-f981-8d5f-c57986da7c55', 'cancelled/3', 'dd00f7bcbdaf21301b038308bd7d01ef', '2f40b72e477c99feae41b3434b0102a1'),
	(4264765289845721275, 28, '00059fde-d8d5-ce47-5455-418a0c36972c', 'file', 'abbf2f87ea8ce4367cc8cdeabdef1995', '2f40b72e477c99feae41b3434b0102a1'),
	(9067460003438562164, 4097, '00059fde-d8d5-ce69-5455-418ad8ac9cff', 'file', 'f73b35c7cfb49d6ca57f6be7456c6dfa', '2f40b72e477c99feae41b3434b0102a1'),
	(7250148915712255069, 22, '00059fde-d95f-22ad-8d5f-c579e381ca05', 'withdrawn', 'f0e709cfc9528216ae010429b4ad5da7', '2f40b72e477c99feae41b3434b0102a1'),
	(5638525347363555705, 18, '00059fde-d97d-a701-8d5f-c579dd3ea68c', 'unsent', '16158148a42420a4512be940698a571e', '2f40b72e477c99feae41b3434b0102a1'),
	(1051614339146799748, 18, '00059fde-d99c-2b81-8d5f-c57937c61274', 'unsent', '16158148a42420a4512be940698a571e', '2f40b72e477c99feae41b3434b0102a1'),
	(6485599217991361676, 8, '00059fde-d9d9-3481-8d5f-c579f8f9ecab', 'doomed/3', '2382a98b9dec6218fee5064c529ead30', '2f40b72e477c99feae41b3434b0102a1');
INSERT INTO public.lost VALUES
	(6753036757814075668, 8, '00059fdb-6bb1-7741-8d5f-c57937ef5828', '00059fdb-6bc0-b981-0000-000000000000', 'null-last'),
	(2576201585596160109, 9, '00059fdb-6c1c-4701-8d5f-c57943145a84', '00059fdb-6fdd-94c1-0000-000000000000', 'purged'),
	(1986548842017175840, 5, '00059fdb-7057-a6c1-8d5f-c5793a490b06', '00059fdd-1d8e-3101-0000-000000000000', 'file'),
	(2483129605772317527, 21, '00059fdd-1e36-09c1-8d5f-c579431dff86', '00059fdd-1e45-4c01-0000-000000000000', 'log'),
	(2483129605772317527, 4137, '00059fdd-1e63-d081-8d5f-c579d6001fa1', '00059fdd-1e73-12c1-0000-000000000000', 'released'),
	(3867586183066000975, 6, '00059fdd-259a-20c1-8d5f-c57944967890', '00059fdd-25f5-ae41-0000-000000000000', 'rolled/5'),
	(8393086065925724062, 8, '00059fdd-267f-0281-8d5f-c579f65d5117', '00059fdd-268e-44c6-0000-000000000000', 'purged/1'),
	(5638525347363555705, 23, '00059fde-d922-1981-8d5f-c579c79b4a3a', '00059fde-d96e-64c1-0000-000000000000', 'purged');
INSERT INTO public.memberships VALUES
	('2ff063bea7d9435bfb23acf9d255eaeb', '4557ff7ab73dea12d5b75bd7d0ca292c');
INSERT INTO public.outbox VALUES
	(1455546091541241722, 2079443569711247058, '2020-03-02 13:06:03.000003+00', '2020-03-02 13:06:03.000003+00', 0, '00059fde-d922-1981-8d5f-c579c79b4a3a', 'purged', NULL),
	(1455546091541241722, 1298447498710878189, '2020-03-02 13:06:04.000002+00', '2020-03-02 13:06:04.000002+00', 0, '00059fde-d97d-a701-8d5f-c579dd3ea68c', 'unsent', NULL),
	(2022743092047264226, 6505536172675826018, '2020-03-02 13:06:05.000002+00', '2020-03-02 13:06:05.000002+00', 0, '00059fde-d98c-e941-8d5f-c5793b94dc5e', 'withdrawn', NULL),
	(2022743092047264226, 3345944338397895263, '2020-03-02 13:06:06.000002+00', '2020-03-02 13:06:06.000002+00', 0, '00059fde-d99c-2b81-8d5f-c57937c61274', 'unsent', NULL);
INSERT INTO public.parts VALUES
	('00059fdd-1ebf-5e01-8d5f-c57908dadac5', 5242880, 1162151860, '2020-03-02 11:02:17.000001+00', 1, 5, '7c89ac019652af9cdd967f901e7cd1ee', '{"value": "F6jEaQ==", "algorithm": "CRC32"}', NULL, '01a2a43b-cc20-7036-b7f0-fa00afda0e8b'),
	('00059fdd-1ebf-5e01-8d5f-c57908dadac5', 4097, 2890849288, '2020-03-02 11:02:18.000001+00', 3, 1, 'e1f04bbd8e4f43696e19c00412a314d2', '{"value": "bow3yg==", "algorithm": "CRC32"}', '01a2a43b-cc22-7481-aeb3-eba0d644532b', NULL);
INSERT INTO public.passes OVERRIDING SYSTEM VALUE VALUES
	(1, '2020-03-02 11:01:55.000001+00', '2020-03-02 11:01:55.000005+00', 1, 0, 1, 'reaper', 'command', 'node-1', '', '{"in": "stand-in", "bucket": "stand-in", "cursor": {"after": "file"}}'),
	(2, '2020-03-02 13:05:53.000066+00', '2020-03-02 13:05:53.000072+00', 0, 0, 0, 'expiry', 'timer', 'node-1', '', '{"in": "settings "}'),
	(3, '2020-03-02 13:05:53.000075+00', '2020-03-02 13:05:53.000078+00', 0, 0, 0, 'reconciler', 'timer', 'node-1', '', 'null'),
	(4, '2020-03-02 13:05:53.000081+00', '2020-03-02 13:05:53.000083+00', 0, 0, 0, 'collector', 'timer', 'node-1', '', 'null'),
	(5, '2020-03-02 13:05:53.000086+00', '2020-03-02 13:05:53.00009+00', 1, 0, 0, 'repairs', 'timer', 'node-1', '', '"01a2a43b-cdeb-77a3-8de8-0a00917c951b"'),
	(7, '2020-03-02 13:05:53.000098+00', '2020-03-02 13:05:53.0001+00', 0, 0, 0, 'sampler', 'timer', 'node-1', '', 'null'),
	(9, '2020-03-02 13:05:53.000108+00', '2020-03-02 13:05:53.00011+00', 0, 0, 0, 'webhook', 'timer', 'node-1', '', 'null'),
	(10, '2020-03-02 13:05:53.000113+00', '2020-03-02 13:05:53.000114+00', 0, 0, 0, 'activity-retention', 'timer', 'node-1', '', 'null'),
	(11, '2020-03-02 13:06:06.000011+00', '2020-03-02 13:06:06.000013+00', 0, 0, 0, 'jobs', 'timer', 'node-1', '', 'null'),
	(12, '2020-03-02 13:06:06.000021+00', '2020-03-02 13:06:06.000023+00', 0, 0, 0, 'bursts', 'backlog', 'node-1', '', 'null'),
	(13, '2020-03-02 13:06:06.000033+00', NULL, 3, 1060866, 82, 'scrub', 'timer', 'node-1', '', '{"last": "01a2a43b-ceb5-7bf4-8234-5afec2474f99", "after": "01a2a43b-ca7a-7d0a-af55-51709d908818", "offset": 1048576, "within": "01a2a43b-ca84-7a70-8fd9-d35c9347320d"}');
INSERT INTO public.plain_copies VALUES
	(2022743092047264226, '00059fde-d931-5bc1-8d5f-c579b893d826', 'withdrawn', 'f0e709cfc9528216ae010429b4ad5da7');
INSERT INTO public.responses VALUES
	(1800, '2020-03-02 09:00:00+00', 's3', 0, 0, '{0,0,0,1,1,0,0,0,0,0,0,0,0,0,0,0}'),
	(60, '2020-03-02 13:06:00+00', 's3', 1, 0, '{65,96,18,18,4,0,0,0,0,0,0,0,0,0,0,0}'),
	(1800, '2020-03-02 13:00:00+00', 's3', 1, 0, '{65,96,18,18,4,0,0,0,0,0,0,0,0,0,0,0}');
INSERT INTO public.samples VALUES
	('2020-03-02 13:05:00+00', '{"flow": {"bytes_freed": 8223, "markers_made": 31, "reaped_in_band": 0, "reaped_in_background": 1}, "lone": 3, "bytes": 17853464, "deleted": 20, "markers": 25, "objects": 54, "versions": 86, "stored_bytes": 17853811, "upload_bytes": 5246977, "physical_bytes": 2124061}');
INSERT INTO public.second_factors VALUES
	('2f40b72e477c99feae41b3434b0102a1', 'CM47CXY6YL5U4LWEKLWD', '\x8bb9159ed8b71d1d07191c3a509245254679a6533bbceef089e8c6a368e80e3a86ac9629409fdc1713fa24558554cc8e48334ee962e8268617ac1d32', '{5bd20facb06df7c4c0ed509f0192c458387019ab4552b4949db82e8fdcb70ea3,9c72315b0cb805f8be5e472c60c15c816b4a0cc0469bc791cbbff5f40674ccef,6f87abc2554f651a698b561e5d319475db7166f7e97a19ccd235379325930f30,476b66d8d2d028fcc9d7e43ab09aa30996f79669bc7f3ee2a5a82941cdfffdb8,4297a97ed4882b26a384d2b2ca5be365324466fe5804d6d1a412c97a860d1073,2264fcf5051c861e82772f9a741d3fb6bfbd75d2017d38f4cfbf646c3ed26c9a,a599c4b2e8d60dcd42f6753bf4dda361eca639eac83e3383a5deac7cb1dfc3ae,1b0534b1f61d1feb37fc0756d86bc4bf3e75c40182b5619ac881b66e22d12768,eb07f89ab3249ee848e3e06bf34f559a4054ef66c71ff189e9f70700dd78372f}', 0, 0, NULL, '2026-12-23 18:48:31.090635+00');
INSERT INTO public.sessions VALUES
	('8cf298dffaf22a071b7b399974fe9357387a38884cdb43a74c9ff4aa099d322d', '2f40b72e477c99feae41b3434b0102a1', '192.0.2.7', 'A browser', '2026-12-23 18:48:31.095207+00', '2026-12-23 18:48:31.095207+00', '2200-01-01 00:00:00+00');
INSERT INTO public.shares VALUES
	('00059fdd-204c-1883-8d5f-c579c1596042', 4599158296038601032, '00059fdb-69c9-2f41-8d5f-c57967bec4bd', '2200-01-01 00:00:00+00', true, 'in-row', '{"name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '\x5d7e9e897cde1ae73492f24e448cf1b127d7f0db9eb8ee5b20788584066ec24a'),
	('00059fdd-204c-1884-8d5f-c579a1ac2228', 350408488546552011, '00059fdd-200f-0f81-8d5f-c5791851e242', '2200-01-01 00:00:00+00', false, 'private', '{"name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '\x7327f6be60abcffcdb4a6fac928811ee6456654555f5b49378f885104680593f');
INSERT INTO public.site VALUES
	('8d5fc57980417f1ef4c9ba6141e6432d', '2026-12-23 18:48:30.554021+00', '{"name": "site.invalid", "sync_timeout": 10000000000, "tombstone_ttl": 2592000000000000, "reconcile_every": 3600000000000}', NULL, '\x6e149be9d9b7d82eba7c03b39f50ff7403316e5085d912656fc6c26047fb70dc');
INSERT INTO public.tombstones VALUES
	(5638525347363555705, 6666831225, '2020-03-02 13:06:03.000002+00', '00059fde-d922-1981-8d5f-c579c79b4a3a', 'purged');
INSERT INTO public.traffic VALUES
	(6430370030956050953, 2, 4097, 0, '2020-03-02', '2f40b72e477c99feae41b3434b0102a1'),
	(3226270287861014715, 3, 85, 0, '2020-03-02', '2f40b72e477c99feae41b3434b0102a1'),
	(2483129605772317527, 22, 1057846, 1701, '2020-03-02', '2f40b72e477c99feae41b3434b0102a1'),
	(4599158296038601032, 22, 1066402, 0, '2020-03-02', '2f40b72e477c99feae41b3434b0102a1'),
	(8393086065925724062, 3, 83, 0, '2020-03-02', '2f40b72e477c99feae41b3434b0102a1'),
	(7250148915712255069, 9, 22, 1012, '2020-03-02', '2f40b72e477c99feae41b3434b0102a1'),
	(1051614339146799748, 5, 115, 0, '2020-03-02', '2f40b72e477c99feae41b3434b0102a1'),
	(350408488546552011, 7, 143, 0, '2020-03-02', '2f40b72e477c99feae41b3434b0102a1'),
	(1272887483267900851, 3, 96, 0, '2020-03-02', '2f40b72e477c99feae41b3434b0102a1'),
	(2576201585596160109, 11, 122, 0, '2020-03-02', '2f40b72e477c99feae41b3434b0102a1'),
	(3867586183066000975, 20, 216, 0, '2020-03-02', '2f40b72e477c99feae41b3434b0102a1'),
	(4134562729794113353, 2, 5, 0, '2020-03-02', '4557ff7ab73dea12d5b75bd7d0ca292c'),
	(5628137580013469958, 9, 94, 0, '2020-03-02', '2f40b72e477c99feae41b3434b0102a1'),
	(5638525347363555705, 5, 116, 0, '2020-03-02', '2f40b72e477c99feae41b3434b0102a1'),
	(4264765289845721275, 7, 3513, 2730, '2020-03-02', '2f40b72e477c99feae41b3434b0102a1'),
	(3021346032339014770, 26, 174, 0, '2020-03-02', '2f40b72e477c99feae41b3434b0102a1'),
	(9067460003438562164, 8, 8013, 3054, '2020-03-02', '2f40b72e477c99feae41b3434b0102a1'),
	(2968840862756801675, 8, 1802, 0, '2020-03-02', '2f40b72e477c99feae41b3434b0102a1'),
	(1986548842017175840, 6, 96, 0, '2020-03-02', '2f40b72e477c99feae41b3434b0102a1'),
	(6753036757814075668, 15, 463, 0, '2020-03-02', '2f40b72e477c99feae41b3434b0102a1'),
	(4571151687600612551, 2, 75, 0, '2020-03-02', '2f40b72e477c99feae41b3434b0102a1'),
	(6485599217991361676, 4, 24, 0, '2020-03-02', '2f40b72e477c99feae41b3434b0102a1');
INSERT INTO public.uploads VALUES
	('00059fdd-1ebf-5e01-8d5f-c57908dadac5', 2483129605772317527, 'unfinished', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '{"acl": [{"to": "everyone", "permission": "READ"}, {"to": "user:2f40b72e477c99feae41b3434b0102a1", "permission": "FULL_CONTROL"}], "tags": {"take": "3"}, "metadata": {"type": "video/mp4"}, "algorithm": "CRC32", "full_object": true}'),
	('00059fdd-1edd-e282-8d5f-c5796987aa13', 2483129605772317527, 'from-the-console', '2f40b72e477c99feae41b3434b0102a1', '{"name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '{"metadata": {}, "file_size": 1073741824}');
INSERT INTO public.users VALUES
	('2f40b72e477c99feae41b3434b0102a1', 'ada', 'ad@example.com', 'ada', 'ad@example.com', true, '$argon2id$v=19$m=19456,t=2,p=1$XM3dlu2ERZyIo+Y4MWDOzw$AHGdSVkBOX5BR1v989lEgNjDtYEWgJVe+x1uLOTY2uk', false, '2026-12-23 18:48:30.867439+00'),
	('4557ff7ab73dea12d5b75bd7d0ca292c', 'ben', 'be@example.com', 'ben', 'be@example.com', false, '$argon2id$v=19$m=19456,t=2,p=1$I7skWfST+Up/lasZA/4CDQ$DVY4sVDie4+A2hrzM/2ucLNbu+Z6rBaqZxM9X33ncho', false, '2026-12-23 18:48:30.96291+00'),
	('6feaa624e43da7a2b1a4710c657fbd70', 'zoë', 'zo@example.com', 'zoë', 'zo@example.com', false, '$argon2id$v=19$m=19456,t=2,p=1$cANEn6nhBLhs8HqM464qww$qdaMCu3rV3Nozm5ZY9Fv/SqMeCNfgjoxqSA+QHgMMQs', false, '2026-12-23 18:48:31.076757+00'),
	('38e62b881276dfe4c130f5684c82c653', 'cleo', 'cl@example.com', 'cleo', 'cl@example.com', false, '$argon2id$v=19$m=19456,t=2,p=1$3tE4PMSs9r5tXoXSdlp1tw$m8AJ9Lp/MvPceUEfjQiEvvE7pnCYvSq0TUnLUExdHxA', true, '2026-12-23 18:48:31.039635+00');
INSERT INTO public.versions VALUES
	(6430370030956050953, 4097, 1032174409, 1, 0, '00059fdb-699b-6881-8d5f-c57929a80c3b', true, false, false, 'in-s3', '1000612b322f27cd33460ae21bc9e2a1', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-ca3d-789b-8cfa-4b6190573679', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4599158296038601032, 0, 0, 0, 0, '00059fdb-69b9-ed01-8d5f-c579a3e322c4', true, false, false, 'empty', 'd41d8cd98f00b204e9800998ecf8427e', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4599158296038601032, 4096, 648967008, 1, 0, '00059fdb-69c9-2f41-8d5f-c57967bec4bd', true, false, false, 'in-row', 'c0da87f572f059fa31ce23ccacc3b63f', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-ca6c-7de9-a6c6-469e7245685d', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4599158296038601032, 4097, 1699722106, 1, 0, '00059fdb-69e7-b3c1-8d5f-c57918870858', true, false, false, 'in-file', '92cb3ce8c8b402539f27bdf229c14101', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-ca7a-7d0a-af55-51709d908818', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4599158296038601032, 1048676, 264535327, 1, 0, '00059fdb-69f6-f601-8d5f-c579a30f8b23', true, false, false, 'two-blocks', '895a9be222dd7464de319cf1552d49c8', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-ca84-7a70-8fd9-d35c9347320d', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4599158296038601032, 7, 301846594, 1, 0, '00059fdb-6a24-bcc1-8d5f-c5799dcc1d46', true, false, false, 'folder/', 'c807abc01c3358b2409f070c37c24516', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-ca9c-7686-80d1-f9296cc9a909', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4599158296038601032, 4, 1548419521, 1, 0, '00059fdb-6a33-ff01-8d5f-c579818ebeb6', true, false, false, 'a//b', '32e9eecebee81949778d8679ab5a0978', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-ca9e-7e5f-8a26-778cff528d21', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4599158296038601032, 6, 2967254724, 1, 0, '00059fdb-6a43-4141-8d5f-c579cb5029d2', true, false, false, 'a/../b', 'ab8571e2483e5507e054273d486f829c', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-caa0-730a-ad52-bdb941edac52', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4599158296038601032, 17, 3098725359, 1, 0, '00059fdb-6a52-8381-8d5f-c5796cef88eb', true, false, false, 'tab	quote''"\ +%&<', 'ea09581963dae05ee5ff04f80375b68f', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-caa2-76ac-b96a-72ca021e7810', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4599158296038601032, 24, 1302748550, 1, 0, '00059fdb-6a61-c5c1-8d5f-c579c36fc8c5', true, false, false, '日本語/مرحبا.txt', 'dba256e723c6d47b2164553c70c87f36', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-caa3-7893-bdf0-09374ff4f83c', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4599158296038601032, 3, 3658336305, 1, 0, '00059fdb-6a71-0801-8d5f-c579db92b016', true, false, false, 'é', '5526861fbb1e71a1bda6ac364310a807', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-caa5-71e0-aa21-cafd8f80f8e2', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4599158296038601032, 2, 464227804, 1, 0, '00059fdb-6a80-4a41-8d5f-c579ba75765b', true, false, false, 'é', '66ddcd97cfdeabb2f6fb8a999b4bc76f', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-caa7-7271-a2a9-c5cf7f87b8f2', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4599158296038601032, 1024, 88260433, 1, 0, '00059fdb-6a8f-8c81-8d5f-c579192c84ae', true, false, false, 'kkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkk', 'ac685d7cdabcf1579f488bdfb1659251', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-caa8-7d3b-9db4-3807fac8dd87', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4599158296038601032, 2, 695980202, 1, 0, '00059fdb-6a9e-cec1-8d5f-c5790996f0d1', true, false, false, 'described', '99914b932bd37a50b983c5e7c90ae93b', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-caac-742e-a484-124de3c2c3c5', NULL, '{"type": "application/json", "user": {"author": "Ada"}, "cache": "max-age=60", "expires": "Wed, 01 Jan 2031 00:00:00 GMT", "encoding": "br", "language": "fr", "disposition": "attachment; filename=\"a.json\""}', NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4599158296038601032, 50, 185964688, 1, 0, '00059fdb-6aae-1101-8d5f-c5797f9fc9b3', true, false, false, 'checksums/crc32', 'ce7fe10eef62c6c60e127a8ebedea979', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-caae-740d-a69b-d8544e01f62e', NULL, NULL, NULL, NULL, '{"value": "MitFsA==", "algorithm": "CRC32"}', NULL, NULL, NULL, NULL),
	(4599158296038601032, 50, 946322006, 1, 0, '00059fdb-6abd-5341-8d5f-c579aa5818a3', true, false, false, 'checksums/crc32c', '95ed81acfe9f75cf8249a7b141b5cb2c', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-caaf-7a0d-9954-c899e03d8c21', NULL, NULL, NULL, NULL, '{"value": "OGe6Vg==", "algorithm": "CRC32C"}', NULL, NULL, NULL, NULL),
	(4599158296038601032, 50, 2943165250, 1, 0, '00059fdb-6acc-9581-8d5f-c579869e6783', true, false, false, 'checksums/crc64nvme', 'd0f11a27ba7a1d8c8594d0eeb4a08564', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-cab0-7ef6-99f1-4540b09bd04c', NULL, NULL, NULL, NULL, '{"value": "8gSZgdv6Pbo=", "algorithm": "CRC64NVME"}', NULL, NULL, NULL, NULL),
	(2576201585596160109, 0, 0, 0, 0, '00059fdb-700b-5b81-8d5f-c579225f4ef7', false, true, false, 'deleted', '', '2df6dbbbdc1f9d9e2c9779c8f5818fa8', '{"key": "CK6LYOZ7LNZ6PKWJRRGG", "name": "dev", "user": "2df6dbbbdc1f9d9e2c9779c8f5818fa8"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4599158296038601032, 50, 632063331, 1, 0, '00059fdb-6adb-d7c1-8d5f-c579babd2102', true, false, false, 'checksums/sha1', 'ac153227fe899bd4706d2890ed6539f5', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-cab2-725c-8bfa-98d4dfafdf91', NULL, NULL, NULL, NULL, '{"value": "ClYsTqcSyuwmdMPT5oRcQs2aan4=", "algorithm": "SHA1"}', NULL, NULL, NULL, NULL),
	(4599158296038601032, 50, 646929881, 1, 0, '00059fdb-6aeb-1a01-8d5f-c579e822fc00', true, false, false, 'checksums/sha256', '12a2d5fe4ba288eedab59dc5e93ee20d', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-cab3-7655-b284-42a31afc5546', NULL, NULL, NULL, NULL, '{"value": "bfjk9GshYjd/soVlgPTigdbj+jsOLb4Q1iUoi4juC9M=", "algorithm": "SHA256"}', NULL, NULL, NULL, NULL),
	(6753036757814075668, 22, 3409516363, 1, 0, '00059fdb-6b09-9e81-8d5f-c579cf9c5753', true, false, false, 'null-first', 'a2147721c699ae7d2009d6ff7ea2b059', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-caba-7419-8e65-bfa4552b4bfa', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 09:00:28.000001+00'),
	(6753036757814075668, 21, 1292423199, 1, 0, '00059fdb-6b28-2301-8d5f-c579ab673fb2', false, false, false, 'null-first', 'a8244087dd36648c6600adbbab974d0e', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-cabf-7bc1-946c-a0bfedf03b88', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(6753036757814075668, 23, 31008076, 1, 0, '00059fdb-6b37-6541-8d5f-c57975006022', false, false, false, 'null-between', 'a0b214717832d51c583619bb24a6d6d8', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-cac6-7dd5-80e9-db8213ffd027', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 09:00:33.000001+00'),
	(6753036757814075668, 15, 1450204199, 1, 0, '00059fdb-6b74-6e41-8d5f-c57903d9248e', true, false, false, 'null-between', '35aa3663e781470e8d6d87465909afc4', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-cacf-7d4d-a4b9-fa07f989a5f3', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 09:00:35.000001+00'),
	(6753036757814075668, 13, 2702769315, 1, 0, '00059fdb-6b92-f2c1-8d5f-c579b584a245', false, false, false, 'null-between', '6dc71b414b606fc41a901b2d6fbd5971', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-cad3-72a9-8699-20d518638a3d', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(6753036757814075668, 20, 2902329779, 1, 0, '00059fdb-6b46-a781-8d5f-c57982f09bf0', false, false, false, 'null-last', 'cd65ffe770a840f632cdbe17d81c14e8', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-cac8-7603-9322-3ac98b64d822', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 09:00:37.000001+00'),
	(6753036757814075668, 15, 2083358197, 1, 0, '00059fdb-6bc0-b981-8d5f-c57993c92004', true, false, false, 'null-last', '3a2ba4c49fe1bf776534f20d427463d8', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-cad7-7bd6-b7fe-0fb964c42033', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(6753036757814075668, 22, 3466049057, 1, 0, '00059fdb-6b55-e9c1-8d5f-c5795bfdcef1', false, false, false, 'null-marker', '92784d0d2d9143d4217d4acef90a274f', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-cacb-7a51-a3ba-a008a61b62f1', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 09:00:39.000001+00'),
	(6753036757814075668, 0, 0, 0, 0, '00059fdb-6bcf-fbc1-8d5f-c579b3d14893', true, true, false, 'null-marker', '', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(2576201585596160109, 12, 1716063083, 1, 0, '00059fdb-6c0d-04c1-8d5f-c5797ab64df5', false, false, false, 'undeleted', 'de6568cbe7d58a8371cb2af78da57bff', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-caeb-7973-a183-5da86df64ecb', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 09:00:45.000001+00'),
	(2576201585596160109, 13, 477811189, 1, 0, '00059fdb-6fdd-94c1-8d5f-c579072e872b', false, false, false, 'purged', '3735b5727289dc04c897713ffb0eae36', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-cafd-7359-a6a7-5e04efcba9b4', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(2576201585596160109, 13, 1667339552, 1, 0, '00059fdb-6ffc-1941-8d5f-c579138ac784', false, false, false, 'deleted', 'e84ecdc7be1fdf9ddccc92131b72b724', '2df6dbbbdc1f9d9e2c9779c8f5818fa8', '{"key": "CK6LYOZ7LNZ6PKWJRRGG", "name": "dev", "user": "2df6dbbbdc1f9d9e2c9779c8f5818fa8"}', '01a2a43b-cb04-7071-9b48-c103c7c6e915', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 09:01:50.000001+00'),
	(1986548842017175840, 16, 579608138, 1, 0, '00059fdb-7039-2241-8d5f-c57997eb2580', false, false, false, 'file', 'cb549e1b43e771023cd4f46af704f319', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-cb0b-7a95-b0f1-dc9e0a5cb0eb', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 09:01:54.000001+00'),
	(1986548842017175840, 0, 0, 0, 0, '00059fdb-7048-6481-8d5f-c57967bb11c8', false, true, true, 'file', '', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(2483129605772317527, 40, 1263243170, 1, 0, '00059fdd-1dbb-f7c1-8d5f-c579d8a383d5', false, false, false, 'head', '2194e8d15709f578b257fdbefa7d63cb', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-cb36-7795-a4c2-fe29d512c354', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(2483129605772317527, 1048676, 1598357687, 1, 0, '00059fdd-1dcb-3a01-8d5f-c579d0110c13', false, false, false, 'block', '03e09bff6737fd280a84e6662e14458a', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-cb41-7e64-bed8-b259d0a6f351', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(2483129605772317527, 4097, 1699722106, 1, 0, '00059fdd-1dda-7c41-8d5f-c579b7784d0b', false, false, false, 'copy', '92cb3ce8c8b402539f27bdf229c14101', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-ca7a-7d0a-af55-51709d908818', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(2483129605772317527, 5243380, 2207335106, 5, 5, '00059fdd-1de9-be81-8d5f-c579d526c2a6', false, false, false, 'large', '3be177a693efc223be9544880cf5b21c-5', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', NULL, '01a2a43b-cb66-7de9-bad8-f84bcde936b5', NULL, NULL, NULL, NULL, '{"sources": [{"key": "block", "size": 1048676, "bucket": "assembled", "version": "00059fdd1dcb3a018d5fc579d0110c13"}, {"key": "block", "size": 1048676, "bucket": "assembled", "version": "00059fdd1dcb3a018d5fc579d0110c13"}, {"key": "block", "size": 1048676, "bucket": "assembled", "version": "00059fdd1dcb3a018d5fc579d0110c13"}, {"key": "block", "size": 1048676, "bucket": "assembled", "version": "00059fdd1dcb3a018d5fc579d0110c13"}, {"key": "block", "size": 1048676, "bucket": "assembled", "version": "00059fdd1dcb3a018d5fc579d0110c13"}]}', NULL, NULL, NULL),
	(2483129605772317527, 5243460, 244031412, 7, 7, '00059fdd-1df9-00c1-8d5f-c579f3dbcd7d', false, false, false, 'nested', 'ed462c3ee2ddb1bade933e1cb7104b8a-3', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', NULL, '01a2a43b-cb85-701d-9ffb-f8863433feef', NULL, NULL, NULL, NULL, '{"sources": [{"key": "head", "size": 40, "bucket": "assembled", "version": "00059fdd1dbbf7c18d5fc579d8a383d5"}, {"key": "large", "size": 5243380, "bucket": "assembled", "version": "00059fdd1de9be818d5fc579d526c2a6"}, {"key": "head", "size": 40, "bucket": "assembled", "version": "00059fdd1dbbf7c18d5fc579d8a383d5"}]}', NULL, NULL, NULL),
	(2483129605772317527, 4, 2721553421, 1, 0, '00059fdd-1e08-4301-8d5f-c579395cf421', false, false, false, 'log', '5bbf5a52328e7439ae6e719dfe712200', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-cb87-7a17-8aa7-226353bfdf3b', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:02:05.000001+00'),
	(2483129605772317527, 8, 4239168420, 2, 2, '00059fdd-1e17-8541-8d5f-c579276968f8', false, false, false, 'log', '3bb00262f2eb00a09398e3611f7697e2-2', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', NULL, '01a2a43b-cb89-7bc6-a085-dd017dce490e', NULL, NULL, NULL, NULL, '{"sources": [{"key": "log", "size": 4, "bucket": "assembled", "version": "00059fdd1e0843018d5fc579395cf421"}, {"size": 4}]}', NULL, NULL, '2020-03-02 11:02:06.000001+00'),
	(2483129605772317527, 14, 933721100, 3, 3, '00059fdd-1e26-c781-8d5f-c57978b0c9c9', false, false, false, 'log', '16ed6ea1738e4b5f8564eb2d81eeff35-2', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', NULL, '01a2a43b-cb89-7bc6-a085-dd017dce490e', NULL, NULL, NULL, NULL, '{"sources": [{"key": "log", "size": 8, "bucket": "assembled", "version": "00059fdd1e1785418d5fc579276968f8"}, {"size": 6}]}', NULL, NULL, '2020-03-02 11:02:07.000001+00'),
	(2483129605772317527, 4097, 4079937000, 1, 0, '00059fdd-1e54-8e41-8d5f-c579b400d23a', false, false, false, 'part-of-released', '2b2cb088d04fdeca20c812d4803ed6db', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-cba2-73ed-8689-4f2cb229547b', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(2483129605772317527, 5242980, 3131028692, 6, 0, '00059fdd-1eb0-1bc1-8d5f-c5798b4907f5', false, false, false, 'multipart', 'e1eae64dd532d4f0315b199649314210-2', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', NULL, '01a2a43b-cbbc-7283-801a-a0f81db4c606', NULL, NULL, NULL, '{"value": "zwv3Zwef4nDuOu8FXllJ/22BqRQSwOl05wVBY8HOlrI=-2", "algorithm": "SHA256"}', '{"parts": [{"size": 5242880, "number": 1, "checksum": {"value": "IeM1bjhmDrSo+x5Sfn9coIiMzkZMT+TFDzygONP6Wyg=", "algorithm": "SHA256"}}, {"size": 100, "number": 2, "checksum": {"value": "JpE+K36qHEmoEsa8X3woLmmRddg6WHh8Xpn3XlyD6lk=", "algorithm": "SHA256"}}], "upload": "00059fdd1e8255018d5fc579f4732f07"}', NULL, NULL, NULL),
	(2968840862756801675, 11, 3112472189, 1, 0, '00059fdd-1f39-7001-8d5f-c57950d3b8b5', false, false, false, 'dated/report', '1cb5af17402c27f56e6e526852b5bded', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-cc8f-7d41-a271-bdbf30290fd5', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(2968840862756801675, 12, 1867252789, 1, 0, '00059fdd-1f48-b241-8d5f-c57993f31157', false, false, false, 'retagged', '3a48fcb966c980ea59ed3b848bae0b5e', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-cc91-75e1-8266-b5c234d4d5d6', NULL, NULL, NULL, '{"empty": "", "cost centre": "Zürich"}', NULL, NULL, NULL, '00059fdd-1f57-f481-8d5f-c579e324536b', NULL),
	(4134562729794113353, 5, 416359221, 1, 0, '00059fdd-1f76-7901-8d5f-c579eaf26bb8', true, false, false, 'first', '827ccb0eea8a706c4c34a16891f84e7b', '4557ff7ab73dea12d5b75bd7d0ca292c', '{"key": "CKHLMTLP2TTI7QRP6FQS", "name": "ben", "user": "4557ff7ab73dea12d5b75bd7d0ca292c"}', '01a2a43b-cc96-7aad-b9ff-c1ac7d4738d0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1272887483267900851, 21, 337546460, 1, 0, '00059fdd-1fa4-3fc1-8d5f-c579ab80cd5a', false, false, false, 'kept', 'a2ef23fe3588fa3dc77280efa63f84fb', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-cc9e-7252-9702-779f229eb5fb', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(350408488546552011, 29, 2078599235, 1, 0, '00059fdd-200f-0f81-8d5f-c5791851e242', false, false, false, 'private', '6c7af605246928afa9a9b60bed71e849', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-ccad-75de-af99-09ef86f258ee', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(350408488546552011, 10, 3787728445, 1, 0, '00059fdd-201e-51c1-8d5f-c5794fbdb68f', false, false, false, 'public', '52d6ce48b58023dbc75550a39d307ee9', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-ccaf-7d91-9220-997c0db6ce46', NULL, NULL, '[{"to": "everyone", "permission": "READ"}, {"to": "user:2f40b72e477c99feae41b3434b0102a1", "permission": "FULL_CONTROL"}]', NULL, NULL, NULL, NULL, NULL, NULL),
	(350408488546552011, 17, 3841330430, 1, 0, '00059fdd-202d-9401-8d5f-c579e5090a74', false, false, false, 'regranted', 'ca76117e78e80bcb0fa82a950d62e08a', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-ccb1-730e-8112-3116c2c0b92a', NULL, NULL, '[{"to": "user:6feaa624e43da7a2b1a4710c657fbd70", "permission": "FULL_CONTROL"}]', NULL, NULL, NULL, '00059fdd-203c-d641-8d5f-c5798a083cea', NULL, NULL),
	(350408488546552011, 12, 1970317607, 1, 0, '00059fdd-204c-1881-8d5f-c579438241c4', false, false, false, 'by-an-editor', '2a9348658f54a6197e0d029a354156d9', '4557ff7ab73dea12d5b75bd7d0ca292c', '{"key": "CKHLMTLP2TTI7QRP6FQS", "name": "ben", "user": "4557ff7ab73dea12d5b75bd7d0ca292c"}', '01a2a43b-ccb4-7c81-b2ec-dd4f019dfb43', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5628137580013469958, 19, 2584144994, 1, 0, '00059fdd-2079-df41-8d5f-c579cad2a995', false, false, false, 'stacked', 'e16d41b0c939cf4c5102604d8db781be', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-ccbb-7e0e-bbc1-703b6163ce0a', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:02:46.000001+00'),
	(5628137580013469958, 0, 0, 0, 0, '00059fdd-2089-2181-8d5f-c579a53e2969', false, true, false, 'stacked', '', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5628137580013469958, 0, 0, 0, 0, '00059fdd-2098-63c1-8d5f-c5795cbc6966', false, true, false, 'never-written', '', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5628137580013469958, 0, 0, 0, 0, '00059fdd-20a7-a601-8d5f-c57907671777', false, true, false, 'stacked', '', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5628137580013469958, 0, 0, 0, 0, '00059fdd-20b6-e841-8d5f-c579a206f8e9', false, true, false, 'never-written', '', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5628137580013469958, 0, 0, 0, 0, '00059fdd-20c6-2a81-8d5f-c579033187c1', false, true, false, 'stacked', '', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5628137580013469958, 0, 0, 0, 0, '00059fdd-20d5-6cc1-8d5f-c579420fa609', false, true, false, 'never-written', '', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3226270287861014715, 10, 4268702413, 1, 0, '00059fdd-2121-b801-8d5f-c579d69fbebd', false, false, false, 'copied/1', 'a421c0da06f424443921bdaf790f99d1', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-cccb-7700-b7fc-3820772f71f8', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:05.000006+00'),
	(3867586183066000975, 9, 540369960, 1, 0, '00059fdd-2130-fa41-8d5f-c579f5186367', false, false, false, 'deleted/1', 'a96c6815752c9439bc1ee24ef28245e4', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-cccc-7c2a-a729-72f595db0513', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:03:01.000007+00'),
	(3867586183066000975, 9, 862296028, 1, 0, '00059fdd-2140-3c81-8d5f-c579f231da46', false, false, false, 'deleted/2', '0ae74828c0672cf0e6b16ec16e02b05a', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-ccce-7363-9be7-a99e8f804406', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:03:01.000008+00'),
	(3867586183066000975, 9, 3238925535, 1, 0, '00059fdd-214f-7ec1-8d5f-c5796b1cf64b', false, false, false, 'deleted/3', 'ba2bd6687ac108b9af75d0a5842721af', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-cccf-743e-a2f1-0d69a0b8d029', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:03:01.00001+00'),
	(3226270287861014715, 8, 1285273364, 1, 0, '00059fdd-253e-9346-8d5f-c579f890bbfb', false, false, false, 'copied/1', '19b62163d66ba41f3b33e22bd3d1068e', '2f40b72e477c99feae41b3434b0102a1', '{"job": "copy-laayubb4x75uails", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-ccec-7081-8c52-2991de45a60d', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3867586183066000975, 8, 1285273364, 1, 0, '00059fdd-2520-0ec1-8d5f-c579bab28457', false, false, false, 'source/1', '19b62163d66ba41f3b33e22bd3d1068e', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-ccec-7081-8c52-2991de45a60d', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:06.000008+00'),
	(3867586183066000975, 8, 1607156960, 1, 0, '00059fdd-252f-5101-8d5f-c5797aeea429', false, false, false, 'source/2', '2d6c888257e74941dc90bfeeb81e9f25', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-ccee-70d8-b4e1-519e791b8ecc', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:06.00001+00'),
	(3867586183066000975, 8, 1285273364, 1, 0, '00059fdd-254d-d587-8d5f-c579b4f0291b', false, false, false, 'moved/1', '19b62163d66ba41f3b33e22bd3d1068e', '2f40b72e477c99feae41b3434b0102a1', '{"job": "move-kkscgptdfqlski4a", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-ccec-7081-8c52-2991de45a60d', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:07.000008+00'),
	(3867586183066000975, 8, 1607156960, 1, 0, '00059fdd-254d-d589-8d5f-c5798cbedcec', false, false, false, 'moved/2', '2d6c888257e74941dc90bfeeb81e9f25', '2f40b72e477c99feae41b3434b0102a1', '{"job": "move-kkscgptdfqlski4a", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-ccee-70d8-b4e1-519e791b8ecc', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:07.00001+00'),
	(3867586183066000975, 0, 0, 0, 0, '00059fdd-255d-17c8-8d5f-c579bda52f7e', false, true, false, 'moved/1', '', '2f40b72e477c99feae41b3434b0102a1', '{"job": "undo-lnaiqmpvnre6buwh", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3867586183066000975, 0, 0, 0, 0, '00059fdd-255d-17ca-8d5f-c57935f855ae', false, true, false, 'moved/2', '', '2f40b72e477c99feae41b3434b0102a1', '{"job": "undo-lnaiqmpvnre6buwh", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3867586183066000975, 8, 4055564973, 1, 0, '00059fdd-256c-5a01-8d5f-c5798ad5c3ac', false, false, false, 'rolled/1', 'd382bd9a08ca648d33ccbb5f40223289', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-cd0b-7aa0-b7a2-3e1b973eee94', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:13.000001+00'),
	(3867586183066000975, 8, 3807113561, 1, 0, '00059fdd-257b-9c41-8d5f-c5792cce04b7', false, false, false, 'rolled/2', '33aeb4ce4ce0801938270d0a07bfa9a5', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-cd0d-7095-bf40-cd54fd90e78f', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:14.000001+00'),
	(3867586183066000975, 8, 276853338, 1, 0, '00059fdd-258a-de81-8d5f-c579258d20f8', false, false, false, 'rolled/3', '8e1dc958714af767880975f53b212d5d', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-cd0e-770e-9b2d-4f718b47f0c1', NULL, NULL, '[{"to": "everyone", "permission": "READ"}, {"to": "user:2f40b72e477c99feae41b3434b0102a1", "permission": "FULL_CONTROL"}]', NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:15.000001+00'),
	(7250148915712255069, 22, 1717926712, 1, 0, '00059fde-d95f-22ad-8d5f-c579e381ca05', true, false, false, 'withdrawn', 'f0e709cfc9528216ae010429b4ad5da7', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-ce95-78f4-bc4c-37e5d0b2af76', NULL, '{"type": "binary/octet-stream", "user": {"cairn-source": "912db26e1e3cb55f", "cairn-version": "00059fded9315bc18d5fc579b893d826"}}', NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(6485599217991361676, 8, 725526459, 1, 0, '00059fde-d9d9-3481-8d5f-c579f8f9ecab', true, false, false, 'doomed/3', '2382a98b9dec6218fee5064c529ead30', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-cee3-7d49-bb1f-7141c94d3d54', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3867586183066000975, 7, 2119990736, 1, 0, '00059fdd-25d7-29c1-8d5f-c579a9b1a8f4', false, false, false, 'rolled/3', '8bd5fa0f9490e5d093ac6a9550c7e751', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-cd13-7b1a-b409-ed6a3249c86f', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3867586183066000975, 7, 2119990736, 1, 0, '00059fdd-25e6-6c01-8d5f-c579ace9f51c', false, false, false, 'rolled/4', '8bd5fa0f9490e5d093ac6a9550c7e751', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-cd14-7e32-bbf7-92676f95e2db', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3867586183066000975, 7, 2119990736, 1, 0, '00059fdd-25f5-ae41-8d5f-c57965be5d8a', false, false, false, 'rolled/5', '8bd5fa0f9490e5d093ac6a9550c7e751', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-cd16-7131-8ec9-f102fc827f60', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3867586183066000975, 7, 2119990736, 1, 0, '00059fdd-25b8-a541-8d5f-c579b765deea', false, false, false, 'rolled/1', '8bd5fa0f9490e5d093ac6a9550c7e751', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-cd10-7cd6-9302-1b83952cb843', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:19.000009+00'),
	(3867586183066000975, 7, 2119990736, 1, 0, '00059fdd-25c7-e781-8d5f-c57951fe14ba', false, false, false, 'rolled/2', '8bd5fa0f9490e5d093ac6a9550c7e751', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-cd12-72fa-b2ee-64efaca48f42', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:19.00001+00'),
	(3867586183066000975, 8, 4055564973, 1, 0, '00059fdd-2614-32c9-8d5f-c579d44491ce', false, false, false, 'rolled/1', 'd382bd9a08ca648d33ccbb5f40223289', '2f40b72e477c99feae41b3434b0102a1', '{"job": "rollback-mqhugsnfa5ocvjt7", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-cd0b-7aa0-b7a2-3e1b973eee94', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:13.000001+00'),
	(3867586183066000975, 8, 3807113561, 1, 0, '00059fdd-2614-32ca-8d5f-c579a8332c08', false, false, false, 'rolled/2', '33aeb4ce4ce0801938270d0a07bfa9a5', '2f40b72e477c99feae41b3434b0102a1', '{"job": "rollback-mqhugsnfa5ocvjt7", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-cd0d-7095-bf40-cd54fd90e78f', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:14.000001+00'),
	(3867586183066000975, 11, 1238356293, 1, 0, '00059fdd-2641-f981-8d5f-c57986da7c55', false, false, false, 'cancelled/3', 'dd00f7bcbdaf21301b038308bd7d01ef', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-cd28-7431-8d96-d3ff1ab52b2c', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3867586183066000975, 11, 2834604466, 1, 0, '00059fdd-2623-7501-8d5f-c5794cb08cb6', false, false, false, 'cancelled/1', '52682bfa165ad7d7387110ffb2a8d1c5', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-cd25-7cbe-8c7a-5e991b53fdf5', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:23.000007+00'),
	(3867586183066000975, 11, 3148108358, 1, 0, '00059fdd-2632-b741-8d5f-c5791cf41d53', false, false, false, 'cancelled/2', 'e1c3adfd42eb0e42eb3af7c269840fe1', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-cd27-7044-815b-f8dbabf11af7', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:23.000008+00'),
	(3867586183066000975, 0, 0, 0, 0, '00059fdd-2651-3bc7-8d5f-c5795dcb4f3e', false, true, false, 'cancelled/1', '', '2f40b72e477c99feae41b3434b0102a1', '{"job": "delete-ujkwpcanya6acyvy", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3867586183066000975, 0, 0, 0, 0, '00059fdd-2651-3bc8-8d5f-c579464f5286', false, true, false, 'cancelled/2', '', '2f40b72e477c99feae41b3434b0102a1', '{"job": "delete-ujkwpcanya6acyvy", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3021346032339014770, 8, 1303294070, 1, 0, '00059fdd-26bc-0b81-8d5f-c57948058e16', false, false, false, 'photos/1', '82b56f19914b386f7544396c82983f7d', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-cd3c-7ced-b343-d705cc31d06c', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:04:42.000001+00'),
	(3021346032339014770, 0, 0, 0, 0, '00059fde-d49a-6e81-8d5f-c5791250c36c', false, true, false, 'photos/1', '', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKYDLGT4DPZ3YLNQ7J6Y", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3021346032339014770, 8, 1593721730, 1, 0, '00059fdd-26cb-4dc1-8d5f-c579a8b3aea6', false, false, false, 'photos/2', '5a07d5f4226766410d96ecce43822ac7', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-cd3e-715f-967f-f89ad923ae57', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:04:43.000001+00'),
	(3021346032339014770, 0, 0, 0, 0, '00059fde-d4a9-b0c1-8d5f-c57957c0e9a2', false, true, false, 'photos/2', '', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKYDLGT4DPZ3YLNQ7J6Y", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3021346032339014770, 8, 2895495297, 1, 0, '00059fdd-26da-9001-8d5f-c579f2653080', false, false, false, 'photos/3', '38b297ee5376aef8273d4de2f381d1d6', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-cd3f-7367-914e-3ed2bde62d6b', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:04:44.000001+00'),
	(3021346032339014770, 0, 0, 0, 0, '00059fde-d4b8-f301-8d5f-c579a56538d6', false, true, false, 'photos/3', '', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKYDLGT4DPZ3YLNQ7J6Y", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3021346032339014770, 8, 2019533930, 1, 0, '00059fdd-26e9-d241-8d5f-c579eab3ea9c', false, false, false, 'photos/4', 'd5dffaa1c1420a262e2b5927858d1d2e', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-cd40-7532-8444-2b77a804f0b1', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:04:45.000001+00'),
	(3021346032339014770, 0, 0, 0, 0, '00059fde-d4c8-3541-8d5f-c5796b67df4a', false, true, false, 'photos/4', '', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKYDLGT4DPZ3YLNQ7J6Y", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3021346032339014770, 8, 2318673769, 1, 0, '00059fdd-26f9-1481-8d5f-c579bbfbc3d0', false, false, false, 'photos/5', '27ef40b8ae8195dcb51e2c23b2f300be', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-cd41-77de-b518-157f73bef5df', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:04:46.000001+00'),
	(3021346032339014770, 0, 0, 0, 0, '00059fde-d4d7-7781-8d5f-c5793d5ee84f', false, true, false, 'photos/5', '', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKYDLGT4DPZ3YLNQ7J6Y", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3021346032339014770, 8, 2573522077, 1, 0, '00059fdd-2708-56c1-8d5f-c579992665ac', false, false, false, 'photos/6', '84fc1d17bb4829bb8517106dbbc1eb12', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-cd42-7965-b0ed-3cd0166b482c', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:04:47.000001+00'),
	(3021346032339014770, 0, 0, 0, 0, '00059fde-d4e6-b9c1-8d5f-c57915d04e9a', false, true, false, 'photos/6', '', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKYDLGT4DPZ3YLNQ7J6Y", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3021346032339014770, 8, 1796167582, 1, 0, '00059fdd-2717-9901-8d5f-c57908280e2f', false, false, false, 'photos/7', 'c65301a6dc809ec76090ee2c0856990f', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-cd43-7c32-b2b6-2c713fbbab26', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:04:48.000001+00'),
	(3021346032339014770, 8, 891055034, 1, 0, '00059fdd-2726-db41-8d5f-c579d94b77fd', false, false, false, 'photos/8', '833ac5d2cfc830966cf3b820d5123038', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-cd44-7e5e-ad03-de3e35e95b85', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:04:49.000001+00'),
	(3021346032339014770, 8, 3346524345, 1, 0, '00059fdd-2736-1d81-8d5f-c579f5b49206', false, false, false, 'photos/9', 'f210aea0933a713337a4afe5ae48c528', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-cd46-7057-82bf-ce3449355834', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:04:50.000001+00'),
	(3021346032339014770, 9, 904529845, 1, 0, '00059fdd-2745-5fc1-8d5f-c579380677be', false, false, false, 'photos/10', 'aa70b83c766733acedb8a8febc893288', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-cd47-7159-9faf-28bc10aac813', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:04:51.000001+00'),
	(3021346032339014770, 9, 3347154102, 1, 0, '00059fdd-2754-a201-8d5f-c5795a5611c8', false, false, false, 'photos/11', 'afe2f719efee5538df0e7104ebf94377', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-cd48-7601-ad43-fb561d060834', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:04:52.000001+00'),
	(3021346032339014770, 9, 3570497346, 1, 0, '00059fdd-2763-e441-8d5f-c5793ac81a50', false, false, false, 'photos/12', '616fe723d6d3857a863b0d6ede7f8059', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-cd49-7efb-a83e-6cc28e34942b', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:04:53.000001+00'),
	(3021346032339014770, 0, 0, 0, 0, '00059fde-d4f5-fc01-8d5f-c5795bd212ff', false, true, false, 'photos/7', '', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKYDLGT4DPZ3YLNQ7J6Y", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3021346032339014770, 0, 0, 0, 0, '00059fde-d505-3e41-8d5f-c5797f541fa1', false, true, false, 'photos/8', '', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKYDLGT4DPZ3YLNQ7J6Y", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3021346032339014770, 0, 0, 0, 0, '00059fde-d514-8081-8d5f-c579764923a7', false, true, false, 'photos/9', '', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKYDLGT4DPZ3YLNQ7J6Y", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3021346032339014770, 0, 0, 0, 0, '00059fde-d523-c2c1-8d5f-c579b6f3e943', false, true, false, 'photos/10', '', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKYDLGT4DPZ3YLNQ7J6Y", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3021346032339014770, 0, 0, 0, 0, '00059fde-d533-0501-8d5f-c5793cd68003', false, true, false, 'photos/11', '', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKYDLGT4DPZ3YLNQ7J6Y", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3021346032339014770, 0, 0, 0, 0, '00059fde-d542-4741-8d5f-c579bb99eaa2', false, true, false, 'photos/12', '', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKYDLGT4DPZ3YLNQ7J6Y", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4264765289845721275, 28, 4150954229, 1, 0, '00059fde-d8d5-ce47-5455-418a0c36972c', false, false, false, 'file', 'abbf2f87ea8ce4367cc8cdeabdef1995', '2f40b72e477c99feae41b3434b0102a1', '{"name": "ada", "user": "eba8a4f818c3256dcbeca9e511d42112"}', '01a2a43b-cd8a-7199-a65f-e6183b679aec', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:05:53.000018+00'),
	(9067460003438562164, 4097, 2543518148, 1, 0, '00059fde-d8d5-ce69-5455-418ad8ac9cff', false, false, false, 'file', 'f73b35c7cfb49d6ca57f6be7456c6dfa', '2f40b72e477c99feae41b3434b0102a1', '{"name": "ada", "user": "eba8a4f818c3256dcbeca9e511d42112"}', '01a2a43b-cdeb-77a3-8de8-0a00917c951b', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:05:53.000053+00'),
	(5638525347363555705, 18, 3681205577, 1, 0, '00059fde-d97d-a701-8d5f-c579dd3ea68c', false, false, false, 'unsent', '16158148a42420a4512be940698a571e', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-ceae-7f30-b353-406cc3c5ff2e', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1051614339146799748, 22, 1717926712, 1, 0, '00059fde-d931-5bc1-8d5f-c579b893d826', false, false, false, 'withdrawn', 'f0e709cfc9528216ae010429b4ad5da7', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-ce54-754b-9446-fccdcb716483', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:06:05.000001+00'),
	(1051614339146799748, 0, 0, 0, 0, '00059fde-d98c-e941-8d5f-c5793b94dc5e', false, true, false, 'withdrawn', '', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1051614339146799748, 18, 3681205577, 1, 0, '00059fde-d99c-2b81-8d5f-c57937c61274', false, false, false, 'unsent', '16158148a42420a4512be940698a571e', '2f40b72e477c99feae41b3434b0102a1', '{"key": "CKS2VXQ5FS6JSKIXZWKS", "name": "ada", "user": "2f40b72e477c99feae41b3434b0102a1"}', '01a2a43b-ceb5-7bf4-8234-5afec2474f99', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.wanted_blobs VALUES
	('01a2a43b-cdeb-77a3-8de8-0a00917c951b', 9067460003438562164, '2020-03-02 13:05:53.000088+00', 0, '');
INSERT INTO public.webhook VALUES
	(true, '\x062660f2e702838b9d3478619fba7a78f4f0b3d4f83b102f11eb69351d60843f0a42f65ab4fa46ab3bb431aa514654c13c0eb7847b507c57', '\x1dbe2643facb43ecb89c783f7ad1bf034da120f528da0d692c0c17b35088290f3c67fb6e60469236af76d4923e17665988f0d81e3a9d', '2020-03-02 13:05:53.000004+00', 'it answered 503 Service Unavailable');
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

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
    proven_for bigint[],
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
    owner text NOT NULL,
    labels text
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
	('CKYG3TXLQIAO7445CSWE', '6fb0f7bab2dbcb840a17478e9e288863', '', '\x6b6579316e149be9d9b7d82e9fc7e4de487e07474d6e42e665a0497e27354472b942becfb72c0abe73086387c96b163d4e1e7096ea1a017998a62568ba42f1952ad7ec7838d075156dd0ba7ac2afd703', '{}', false, '2026-12-24 12:11:23.091754+00', NULL, NULL),
	('CKP7MJO5N34AWDNXBEWD', '97c0cba1ad6345e30d26eb720612070f', '', '\x6b6579316e149be9d9b7d82e22d47135f75d4670d04884863ef7a459e5c2757014f0f93ecaa9d9a2887c9c482413ed538ecdc1bf875d4bcff7ad464cb008e17409cc359d7497b03165085024044e8c2c', '{}', false, '2026-12-24 12:11:23.123248+00', NULL, NULL),
	('CKM3GF6TTRCBBOVL3PDY', '791569338a2381088f075872fbe4bfdc', 'reports', '\x6b6579316e149be9d9b7d82e5a3fbe4672661f0aff17511b18d739a37dc7c524fe3874de75429cdec5eef29c30d06de076a49e54f499fdc00320132ce6581302cf51e7d0dc171f83436d39678c0a60a3', '{"buckets": ["content"], "read_only": true}', false, '2026-12-24 12:11:23.139158+00', '2125-12-24 12:11:23+00', NULL),
	('CKWTHQFTU53IHLCC2VQM', '791569338a2381088f075872fbe4bfdc', 'old laptop', '\x6b6579316e149be9d9b7d82e5af9250ab798f69a853902f15808d8b6fca30a4f35acffb3161e5918c94831fce14a303704d7e32a728f35b36db497ce346ceccad4d4dcbdd18e142ae4407b7a76c83d0b', '{}', true, '2026-12-24 12:11:23.143194+00', NULL, NULL),
	('CKVVGFCRDAZ5TJBWJBSB', '791569338a2381088f075872fbe4bfdc', '', '\x6b6579316e149be9d9b7d82ef4b0957a3ecbb02bcd4c02ce698a4c88f65ce3a3172cd04d1da6e82d0487080a1bc88680a08c498ca96863e31b76642fd05d2df75b17d3d94eb9027913437496a602b3dc', '{}', false, '2026-12-24 12:11:22.953906+00', NULL, '2026-12-24 12:11:23.615222+00'),
	('CKBA7G27RA43Q2GCAJ3M', 'bf93374ea4a104ddc01aff4dc38b0cc2', '', '\x6b6579316e149be9d9b7d82e1da705f33ece24a4c25e4920c8362c1f57a17a2060639a61e1d2cc447a7bf5ca7c1d7712d700186a4ba0403843faf3b52edb0eaffbfe77a251ababa30b3046737f2743ac', '{}', false, '2026-12-24 12:11:23.026477+00', NULL, '2026-12-24 12:11:24.236805+00'),
	('CKVHQ5XDCYAU635IY4JD', '791569338a2381088f075872fbe4bfdc', 'nightly', '\x6b6579316e149be9d9b7d82e5c9b7b4cd4665317495f05b3ef17f68fb77a0b6460ddc96357eceacb9da9a107bf498a4924929d04a1dd8d94876eb92e8d09b7830a9a51723bc7a4190025f5e525739964', '{"cannot_destroy": true}', false, '2026-12-24 12:11:23.142015+00', NULL, '2026-12-24 12:11:24.497865+00');
INSERT INTO public.activity VALUES
	(0, 0, '00059fdb-697c-e403-67dd-66350d09bce5', 'pause-worker', '', '{"name": "command line"}', '', NULL, NULL, 'reaper'),
	(0, 0, '00059fdb-697c-e404-67dd-66353c536d25', 'pause-worker', '', '{"name": "command line"}', '', NULL, NULL, 'scrub'),
	(0, 0, '00066360-1b19-d389-67dd-6635504156a6', 'add-user', '', '{"name": "command line"}', '', NULL, NULL, 'ada <ad@example.com>, as an admin'),
	(0, 0, '00066360-1b19-e2ef-67dd-6635af737b62', 'add-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CKVVGFCRDAZ5TJBWJBSB of ada: full access in all buckets'),
	(0, 0, '00066360-1b1a-f2e8-67dd-6635b99c67d8', 'add-user', '', '{"name": "command line"}', '', NULL, NULL, 'ben <be@example.com>'),
	(0, 0, '00066360-1b1a-fa61-67dd-6635cc15dfa4', 'add-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CKBA7G27RA43Q2GCAJ3M of ben: full access in all buckets'),
	(0, 0, '00066360-1b1b-f1f3-67dd-6635a86ac1c2', 'add-user', '', '{"name": "command line"}', '', NULL, NULL, 'cleo <cl@example.com>'),
	(0, 0, '00066360-1b1b-f967-67dd-6635f09e8fb5', 'add-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CKYG3TXLQIAO7445CSWE of cleo: full access in all buckets'),
	(0, 0, '00066360-1b1c-6c79-67dd-66350fabaa5a', 'add-user', '', '{"name": "command line"}', '', NULL, NULL, 'zoë <zo@example.com>'),
	(0, 0, '00066360-1b1c-74b8-67dd-6635671727c7', 'add-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CKP7MJO5N34AWDNXBEWD of zoë: full access in all buckets'),
	(0, 0, '00066360-1b1c-7ad3-67dd-663580067b35', 'change-user', '', '{"name": "command line"}', '', NULL, NULL, 'cleo: disabled'),
	(0, 0, '00066360-1b1c-7f48-67dd-663520ee6ffd', 'add-group', '', '{"name": "command line"}', '', NULL, NULL, 'Editors'),
	(0, 0, '00066360-1b1c-869d-67dd-6635f9b3bcd0', 'change-group', '', '{"name": "command line"}', '', NULL, NULL, 'Editors: ben added'),
	(0, 0, '00066360-1b1c-8f22-67dd-6635e8c47121', 'enrol-second-factor', '', '{"name": "command line"}', '', NULL, NULL, 'ada'),
	(0, 0, '00066360-1b1c-981b-67dd-6635689d86d0', 'use-recovery-code', '', '{"name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '192.0.2.7', NULL, NULL, 'ada: 9 left'),
	(0, 0, '00066360-1b1c-9f5a-67dd-66350d3528d2', 'sign-in', '', '{"name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '192.0.2.7', NULL, NULL, 'ada'),
	(0, 0, '00066360-1b1c-ae90-67dd-66357d165d56', 'change-user', '', '{"name": "ben", "user": "bf93374ea4a104ddc01aff4dc38b0cc2"}', '192.0.2.7', NULL, NULL, 'ben: linked to https://id.invalid as 1024'),
	(0, 0, '00066360-1b1c-ba26-67dd-66356f1a675c', 'add-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CKM3GF6TTRCBBOVL3PDY (reports) of ada: read only in content, until 2125-12-24T12:11:23Z'),
	(0, 0, '00066360-1b1c-bedc-67dd-663517ff6765', 'add-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CKVHQ5XDCYAU635IY4JD (nightly) of ada: cannot destroy in all buckets'),
	(0, 0, '00066360-1b1c-c2ce-67dd-6635c1284322', 'add-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CKWTHQFTU53IHLCC2VQM (old laptop) of ada: full access in all buckets'),
	(0, 0, '00066360-1b1c-c99f-67dd-663577afda70', 'change-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CKWTHQFTU53IHLCC2VQM (old laptop) of ada: disabled'),
	(1873945475549107196, 0, '00059fdb-698c-2641-67dd-6635dd25f6d2', 'create-bucket', '', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', NULL, NULL, 'elsewhere'),
	(1873945475549107196, 4097, '00059fdb-699b-6881-67dd-66355a6d9309', 'create', 'in-s3', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdb-699b-6881-67dd-66355a6d9308', NULL, ''),
	(9086418115457562082, 0, '00059fdb-69aa-aac1-67dd-6635797df61a', 'create-bucket', '', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', NULL, NULL, 'content'),
	(9086418115457562082, 0, '00059fdb-69b9-ed01-67dd-6635c6237884', 'create', 'empty', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdb-69b9-ed01-67dd-6635c6237883', NULL, ''),
	(9086418115457562082, 4096, '00059fdb-69c9-2f41-67dd-663554f07ed8', 'create', 'in-row', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdb-69c9-2f41-67dd-663554f07ed7', NULL, ''),
	(9086418115457562082, 4097, '00059fdb-69d8-7181-67dd-6635ba427da2', 'create', 'in-file', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdb-69d8-7181-67dd-6635ba427da1', NULL, ''),
	(9086418115457562082, 4097, '00059fdb-69e7-b3c1-67dd-663594e3aa38', 'overwrite', 'in-file', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdb-69e7-b3c1-67dd-663594e3aa37', '00059fdb-69d8-7181-67dd-6635ba427da1', ''),
	(9086418115457562082, 1048676, '00059fdb-69f6-f601-67dd-66350df4a75b', 'create', 'two-blocks', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdb-69f6-f601-67dd-66350df4a75a', NULL, ''),
	(9086418115457562082, 4097, '00059fdb-6a06-3841-67dd-66356691fadc', 'create', 'gone', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdb-6a06-3841-67dd-66356691fadb', NULL, ''),
	(9086418115457562082, 4097, '00059fdb-6a15-7a81-67dd-6635e90be424', 'delete', 'gone', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdb-6a06-3841-67dd-66356691fadb', '00059fdb-6a06-3841-67dd-66356691fadb', ''),
	(9086418115457562082, 7, '00059fdb-6a24-bcc1-67dd-6635c99b329c', 'create', 'folder/', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdb-6a24-bcc1-67dd-6635c99b329b', NULL, ''),
	(9086418115457562082, 4, '00059fdb-6a33-ff01-67dd-6635f872bc94', 'create', 'a//b', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdb-6a33-ff01-67dd-6635f872bc93', NULL, ''),
	(9086418115457562082, 6, '00059fdb-6a43-4141-67dd-6635dd4d2681', 'create', 'a/../b', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdb-6a43-4141-67dd-6635dd4d2680', NULL, ''),
	(9086418115457562082, 17, '00059fdb-6a52-8381-67dd-6635efa19998', 'create', 'tab	quote''"\ +%&<', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdb-6a52-8381-67dd-6635efa19997', NULL, ''),
	(9086418115457562082, 24, '00059fdb-6a61-c5c1-67dd-66357eec214b', 'create', '日本語/مرحبا.txt', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdb-6a61-c5c1-67dd-66357eec214a', NULL, ''),
	(9086418115457562082, 3, '00059fdb-6a71-0801-67dd-66353f7b6294', 'create', 'é', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdb-6a71-0801-67dd-66353f7b6293', NULL, ''),
	(9086418115457562082, 2, '00059fdb-6a80-4a41-67dd-66351cc5dfce', 'create', 'é', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdb-6a80-4a41-67dd-66351cc5dfcd', NULL, ''),
	(9086418115457562082, 1024, '00059fdb-6a8f-8c81-67dd-66358b9bbf19', 'create', 'kkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkk', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdb-6a8f-8c81-67dd-66358b9bbf18', NULL, ''),
	(9086418115457562082, 2, '00059fdb-6a9e-cec1-67dd-663575098354', 'create', 'described', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdb-6a9e-cec1-67dd-663575098353', NULL, ''),
	(9086418115457562082, 50, '00059fdb-6aae-1101-67dd-66353977563c', 'create', 'checksums/crc32c', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdb-6aae-1101-67dd-66353977563b', NULL, ''),
	(9086418115457562082, 50, '00059fdb-6abd-5341-67dd-6635823afa86', 'create', 'checksums/crc64nvme', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdb-6abd-5341-67dd-6635823afa85', NULL, ''),
	(9086418115457562082, 50, '00059fdb-6acc-9581-67dd-66350f5e17ca', 'create', 'checksums/sha256', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdb-6acc-9581-67dd-66350f5e17c9', NULL, ''),
	(9086418115457562082, 50, '00059fdb-6adb-d7c1-67dd-6635a1005173', 'create', 'checksums/md5', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdb-6adb-d7c1-67dd-6635a1005172', NULL, ''),
	(9086418115457562082, 50, '00059fdb-6aeb-1a01-67dd-6635ddf26c38', 'create', 'checksums/xxhash64', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdb-6aeb-1a01-67dd-6635ddf26c37', NULL, ''),
	(9086418115457562082, 50, '00059fdb-6afa-5c41-67dd-66355193d947', 'create', 'checksums/xxhash3', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdb-6afa-5c41-67dd-66355193d946', NULL, ''),
	(9086418115457562082, 50, '00059fdb-6b09-9e81-67dd-663530563d95', 'create', 'checksums/xxhash128', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdb-6b09-9e81-67dd-663530563d94', NULL, ''),
	(9086418115457562082, 50, '00059fdb-6b18-e0c1-67dd-6635e307a0a2', 'create', 'checksums/crc32', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdb-6b18-e0c1-67dd-6635e307a0a1', NULL, ''),
	(9086418115457562082, 50, '00059fdb-6b28-2301-67dd-6635c70be2e8', 'create', 'checksums/sha1', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdb-6b28-2301-67dd-6635c70be2e7', NULL, ''),
	(9086418115457562082, 50, '00059fdb-6b37-6541-67dd-66353440b62e', 'create', 'checksums/sha512', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdb-6b37-6541-67dd-66353440b62d', NULL, ''),
	(4526452699638753754, 0, '00059fdb-6b46-a781-67dd-66352e69b350', 'create-bucket', '', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', NULL, NULL, 'suspended'),
	(4526452699638753754, 22, '00059fdb-6b55-e9c1-67dd-6635b6734832', 'create', 'null-first', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdb-6b55-e9c1-67dd-6635b6734831', NULL, ''),
	(4526452699638753754, 0, '00059fdb-6b65-2c01-67dd-66352af968e2', 'set-versioning', '', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(4526452699638753754, 21, '00059fdb-6b74-6e41-67dd-6635082340be', 'overwrite', 'null-first', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdb-6b74-6e41-67dd-6635082340bd', NULL, ''),
	(4526452699638753754, 23, '00059fdb-6b83-b081-67dd-66359be2ac25', 'create', 'null-between', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdb-6b83-b081-67dd-66359be2ac24', NULL, ''),
	(4526452699638753754, 20, '00059fdb-6b92-f2c1-67dd-66359db6bf2d', 'create', 'null-last', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdb-6b92-f2c1-67dd-66359db6bf2c', NULL, ''),
	(4526452699638753754, 22, '00059fdb-6ba2-3501-67dd-6635d900c2c7', 'create', 'null-marker', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdb-6ba2-3501-67dd-6635d900c2c6', NULL, ''),
	(4526452699638753754, 0, '00059fdb-6bb1-7741-67dd-6635ca967ddd', 'set-versioning', '', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', NULL, NULL, 'suspended'),
	(4526452699638753754, 15, '00059fdb-6bc0-b981-67dd-66356fe0b8fe', 'overwrite', 'null-between', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdb-6bc0-b981-67dd-66356fe0b8fd', NULL, ''),
	(4526452699638753754, 0, '00059fdb-6bcf-fbc1-67dd-66357a1ff183', 'set-versioning', '', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(4526452699638753754, 13, '00059fdb-6bdf-3e01-67dd-66353270565f', 'overwrite', 'null-between', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdb-6bdf-3e01-67dd-66353270565e', NULL, ''),
	(4526452699638753754, 0, '00059fdb-6bee-8041-67dd-66359606cef1', 'set-versioning', '', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', NULL, NULL, 'suspended'),
	(4526452699638753754, 8, '00059fdb-6bfd-c281-67dd-66358e246363', 'overwrite', 'null-last', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdb-6bfd-c281-67dd-66358e246362', NULL, ''),
	(4526452699638753754, 15, '00059fdb-6c0d-04c1-67dd-6635e43df8f2', 'overwrite', 'null-last', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdb-6c0d-04c1-67dd-6635e43df8f1', '00059fdb-6bfd-c281-67dd-66358e246362', ''),
	(4526452699638753754, 22, '00059fdb-6c1c-4701-67dd-663560a48439', 'delete', 'null-marker', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdb-6c1c-4701-67dd-663560a48438', NULL, ''),
	(4329075295386879287, 0, '00059fdb-6c2b-8941-67dd-663530c67fd5', 'create-bucket', '', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', NULL, NULL, 'history'),
	(4329075295386879287, 0, '00059fdb-6c3a-cb81-67dd-6635e59d241e', 'set-versioning', '', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(4329075295386879287, 0, '00059fdb-6c4a-0dc1-67dd-663563273f92', 'set-bucket-acl', '', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', NULL, NULL, 'granted WRITE to signed-in'),
	(4329075295386879287, 12, '00059fdb-6c59-5001-67dd-66356e918c1d', 'create', 'undeleted', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdb-6c59-5001-67dd-66356e918c1c', NULL, ''),
	(4329075295386879287, 9, '00059fdb-6c68-9241-67dd-6635e8e1fc38', 'create', 'purged', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdb-6c68-9241-67dd-6635e8e1fc37', NULL, ''),
	(4329075295386879287, 12, '00059fdb-6c77-d481-67dd-6635ab6a4d9d', 'delete', 'undeleted', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdb-6c77-d481-67dd-6635ab6a4d9c', NULL, ''),
	(4329075295386879287, 12, '00059fdb-701a-9dc1-67dd-66356e4c6491', 'undelete', 'undeleted', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdb-6c59-5001-67dd-66356e918c1c', NULL, ''),
	(4329075295386879287, 13, '00059fdb-7029-e001-67dd-6635e8ae9dbf', 'overwrite', 'purged', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdb-7029-e001-67dd-6635e8ae9dbe', NULL, ''),
	(4329075295386879287, 9, '00059fdb-7039-2241-67dd-6635fa930bb4', 'purge', 'purged', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdb-6c68-9241-67dd-6635e8e1fc37', '00059fdb-6c68-9241-67dd-6635e8e1fc37', ''),
	(0, 0, '00066360-1b27-3172-67dd-6635fc96fab3', 'add-user', '', '{"name": "command line"}', '', NULL, NULL, 'dev <dev@example.com>'),
	(0, 0, '00066360-1b27-3b5e-67dd-6635523fa34a', 'add-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CK34ESYX5LG5IWARY7KV of dev: full access in all buckets'),
	(4329075295386879287, 13, '00059fdb-7048-6481-67dd-663522782521', 'create', 'deleted', '{"key": "CK34ESYX5LG5IWARY7KV", "name": "dev", "user": "ae0934e67fb459af05b9662cc2366631"}', '127.0.0.1', '00059fdb-7048-6481-67dd-663522782520', NULL, ''),
	(6772859875447175162, 0, '00059fdd-257b-9c46-67dd-66350cf16236', 'start-job', '', '{"name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '', NULL, NULL, 'undelete-z4lv5o7zbtiutqzu'),
	(4329075295386879287, 13, '00059fdb-7057-a6c1-67dd-6635a6dc0d6b', 'delete', 'deleted', '{"key": "CK34ESYX5LG5IWARY7KV", "name": "dev", "user": "ae0934e67fb459af05b9662cc2366631"}', '127.0.0.1', '00059fdb-7057-a6c1-67dd-6635a6dc0d6a', NULL, ''),
	(0, 0, '00066360-1b27-6478-67dd-66354d04c791', 'remove-user', '', '{"name": "command line"}', '', NULL, NULL, 'dev <dev@example.com>'),
	(3681204760878879812, 0, '00059fdb-7066-e901-67dd-66357bac2ae2', 'create-bucket', '', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', NULL, NULL, 'stand-in'),
	(3681204760878879812, 0, '00059fdb-7076-2b41-67dd-66350598e8af', 'set-versioning', '', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(3681204760878879812, 16, '00059fdb-7085-6d81-67dd-6635a571bfbb', 'create', 'file', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdb-7085-6d81-67dd-6635a571bfba', NULL, ''),
	(3681204760878879812, 16, '00059fdb-7094-afc1-67dd-66352af6e9f7', 'delete', 'file', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdb-7094-afc1-67dd-66352af6e9f6', NULL, ''),
	(3681204760878879812, 5, '00059fdb-70a3-f201-67dd-6635bd1d3c5e', 'create', 'file', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdb-70a3-f201-67dd-6635bd1d3c5d', NULL, ''),
	(3681204760878879812, 0, '00059fdd-1dcb-3a03-67dd-663510394994', 'reap', '', '{"name": "reaper"}', '', NULL, NULL, '1 extraneous markers'),
	(3681204760878879812, 5, '00059fdd-1dda-7c41-67dd-663592cefdc2', 'purge', 'file', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdb-70a3-f201-67dd-6635bd1d3c5d', '00059fdb-70a3-f201-67dd-6635bd1d3c5d', ''),
	(256971548800035590, 0, '00059fdd-1de9-be81-67dd-66358ee84162', 'create-bucket', '', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', NULL, NULL, 'assembled'),
	(256971548800035590, 0, '00059fdd-1df9-00c1-67dd-6635bdab1a22', 'set-versioning', '', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(256971548800035590, 40, '00059fdd-1e08-4301-67dd-6635d958ff7a', 'create', 'head', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-1e08-4301-67dd-6635d958ff79', NULL, ''),
	(256971548800035590, 1048676, '00059fdd-1e17-8541-67dd-663522881c29', 'create', 'block', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-1e17-8541-67dd-663522881c28', NULL, ''),
	(256971548800035590, 4097, '00059fdd-1e26-c781-67dd-6635ba31c4cb', 'create', 'copy', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-1e26-c781-67dd-6635ba31c4ca', NULL, 'copied from content/in-file'),
	(256971548800035590, 5243380, '00059fdd-1e36-09c1-67dd-6635c936f65c', 'create', 'large', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-1e36-09c1-67dd-6635c936f65b', NULL, 'composed of 5 sources'),
	(256971548800035590, 5243460, '00059fdd-1e45-4c01-67dd-6635231c8df2', 'create', 'nested', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-1e45-4c01-67dd-6635231c8df1', NULL, 'composed of 3 sources'),
	(256971548800035590, 4, '00059fdd-1e54-8e41-67dd-66351fe6f879', 'create', 'log', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-1e54-8e41-67dd-66351fe6f878', NULL, ''),
	(256971548800035590, 8, '00059fdd-1e63-d081-67dd-66356ae61ff8', 'overwrite', 'log', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-1e63-d081-67dd-66356ae61ff7', NULL, ''),
	(256971548800035590, 14, '00059fdd-1e73-12c1-67dd-6635c4705ece', 'overwrite', 'log', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-1e73-12c1-67dd-6635c4705ecd', NULL, ''),
	(256971548800035590, 21, '00059fdd-1e82-5501-67dd-66358378eaae', 'overwrite', 'log', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-1e82-5501-67dd-66358378eaad', NULL, ''),
	(256971548800035590, 21, '00059fdd-1e91-9741-67dd-66354004378f', 'purge', 'log', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-1e82-5501-67dd-66358378eaad', '00059fdd-1e82-5501-67dd-66358378eaad', ''),
	(256971548800035590, 4097, '00059fdd-1ea0-d981-67dd-663520dd43be', 'create', 'part-of-released', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-1ea0-d981-67dd-663520dd43bd', NULL, ''),
	(256971548800035590, 4137, '00059fdd-1eb0-1bc1-67dd-66350f4b5586', 'create', 'released', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-1eb0-1bc1-67dd-66350f4b5585', NULL, 'composed of 2 sources'),
	(256971548800035590, 4137, '00059fdd-1ebf-5e01-67dd-6635de061c4b', 'purge', 'released', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-1eb0-1bc1-67dd-66350f4b5585', '00059fdd-1eb0-1bc1-67dd-66350f4b5585', ''),
	(256971548800035590, 5242980, '00059fdd-1efc-6701-67dd-663503835828', 'create', 'multipart', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-1efc-6701-67dd-663503835827', NULL, 'multipart upload'),
	(731214483230195877, 0, '00059fdd-1f39-7001-67dd-6635affa3045', 'create-bucket', '', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', NULL, NULL, 'settings'),
	(731214483230195877, 0, '00059fdd-1f48-b241-67dd-663570db85ce', 'set-versioning', '', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(731214483230195877, 0, '00059fdd-1f57-f481-67dd-66351341d2a5', 'set-expiry', '', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', NULL, NULL, 'rules: filtered, dated, leftovers, switched off, spelled out'),
	(731214483230195877, 0, '00059fdd-1f67-36c1-67dd-663536b7d146', 'set-cors', '', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', NULL, NULL, ''),
	(731214483230195877, 0, '00059fdd-1f76-7901-67dd-6635537c8e54', 'set-bucket-tags', '', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', NULL, NULL, ''),
	(731214483230195877, 0, '00059fdd-1f85-bb41-67dd-6635fb94ba4a', 'set-ownership', '', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', NULL, NULL, 'ObjectWriter'),
	(731214483230195877, 0, '00059fdd-1f94-fd81-67dd-663550c28d73', 'set-public-access-block', '', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', NULL, NULL, 'nothing is blocked'),
	(731214483230195877, 11, '00059fdd-1fa4-3fc1-67dd-6635e7de430a', 'create', 'dated/report', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-1fa4-3fc1-67dd-6635e7de4309', NULL, ''),
	(731214483230195877, 12, '00059fdd-1fb3-8201-67dd-663569ece4bf', 'create', 'retagged', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-1fb3-8201-67dd-663569ece4be', NULL, ''),
	(731214483230195877, 0, '00059fdd-1fc2-c441-67dd-6635396c9ac4', 'set-tags', 'retagged', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-1fb3-8201-67dd-663569ece4be', NULL, ''),
	(3815842361098446861, 0, '00059fdd-1fd2-0681-67dd-6635119c885e', 'create-bucket', '', '{"key": "CKBA7G27RA43Q2GCAJ3M", "name": "ben", "user": "bf93374ea4a104ddc01aff4dc38b0cc2"}', '127.0.0.1', NULL, NULL, 'limited'),
	(3815842361098446861, 5, '00059fdd-1fe1-48c1-67dd-66354ace9d8b', 'create', 'first', '{"key": "CKBA7G27RA43Q2GCAJ3M", "name": "ben", "user": "bf93374ea4a104ddc01aff4dc38b0cc2"}', '127.0.0.1', '00059fdd-1fe1-48c1-67dd-66354ace9d8a', NULL, ''),
	(3815842361098446861, 0, '00059fdd-1fe1-48c3-67dd-66357b83d1f5', 'set-quota', '', '{"name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '', NULL, NULL, '10 bytes, 2 objects (0 is no limit)'),
	(6517510151672677643, 0, '00059fdd-1ff0-8b01-67dd-6635bf170c12', 'create-bucket', '', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', NULL, NULL, 'guarded'),
	(6517510151672677643, 0, '00059fdd-1fff-cd41-67dd-6635b0dc97bd', 'set-versioning', '', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(6517510151672677643, 21, '00059fdd-200f-0f81-67dd-663566a8169c', 'create', 'kept', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-200f-0f81-67dd-663566a8169b', NULL, ''),
	(6517510151672677643, 0, '00059fdd-200f-0f84-67dd-6635cdfffed0', 'set-mfa-delete', '', '{"name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '', NULL, NULL, 'true, versioning enabled'),
	(8954335221258359727, 0, '00059fdd-201e-51c1-67dd-66351c759866', 'create-bucket', '', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', NULL, NULL, 'deleted-bucket'),
	(8954335221258359727, 8, '00059fdd-202d-9401-67dd-6635a8df1e22', 'create', 'file', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-202d-9401-67dd-6635a8df1e21', NULL, ''),
	(8954335221258359727, 8, '00059fdd-203c-d641-67dd-66354d6d7e5d', 'purge', 'file', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-202d-9401-67dd-6635a8df1e21', '00059fdd-202d-9401-67dd-6635a8df1e21', ''),
	(8954335221258359727, 0, '00059fdd-204c-1881-67dd-66352dda16d0', 'delete-bucket', '', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', NULL, NULL, 'deleted-bucket'),
	(3762294770556282489, 0, '00059fdd-205b-5ac1-67dd-6635e9a0cf21', 'create-bucket', '', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', NULL, NULL, 'granted'),
	(3762294770556282489, 0, '00059fdd-206a-9d01-67dd-66356785ec88', 'set-versioning', '', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(3762294770556282489, 29, '00059fdd-2079-df41-67dd-6635a7822c2f', 'create', 'private', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-2079-df41-67dd-6635a7822c2e', NULL, ''),
	(3762294770556282489, 0, '00059fdd-2079-df44-67dd-6635e99da943', 'set-bucket-acl', '', '{"name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '', NULL, NULL, 'granted READ with files to group:2e38b676e132def86f159947cf7dbdb4; granted WRITE to group:2e38b676e132def86f159947cf7dbdb4; granted READ to domain:example.com; granted READ_ACP to signed-in; granted WRITE_ACP to user:6fb0f7bab2dbcb840a17478e9e288863'),
	(3762294770556282489, 10, '00059fdd-2089-2181-67dd-66359a69022b', 'create', 'public', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-2089-2181-67dd-66359a69022a', NULL, ''),
	(3762294770556282489, 17, '00059fdd-2098-63c1-67dd-6635c01919ce', 'create', 'regranted', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-2098-63c1-67dd-6635c01919cd', NULL, ''),
	(3762294770556282489, 0, '00059fdd-20a7-a601-67dd-66359d08bd56', 'set-acl', 'regranted', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-2098-63c1-67dd-6635c01919cd', NULL, 'granted FULL_CONTROL to user:97c0cba1ad6345e30d26eb720612070f'),
	(3762294770556282489, 12, '00059fdd-20b6-e841-67dd-66356e94d070', 'create', 'by-an-editor', '{"key": "CKBA7G27RA43Q2GCAJ3M", "name": "ben", "user": "bf93374ea4a104ddc01aff4dc38b0cc2"}', '127.0.0.1', '00059fdd-20b6-e841-67dd-66356e94d06f', NULL, ''),
	(9086418115457562082, 0, '00059fdd-20b6-e844-67dd-66357a1377d7', 'share', 'in-row', '{"name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '', '00059fdb-69c9-2f41-67dd-663554f07ed7', NULL, 'until 2021-03-03T11:02:49Z'),
	(3762294770556282489, 0, '00059fdd-20b6-e846-67dd-6635463f217b', 'share', 'private', '{"name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '', '00059fdd-2079-df41-67dd-6635a7822c2e', NULL, 'until 2021-03-03T11:02:49Z'),
	(8577631081756069335, 0, '00059fdd-20c6-2a81-67dd-6635c1c086ae', 'create-bucket', '', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', NULL, NULL, 'markers'),
	(8577631081756069335, 0, '00059fdd-20d5-6cc1-67dd-6635c8781736', 'set-versioning', '', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(8577631081756069335, 0, '00059fdd-20d5-6cc2-67dd-663509bd2680', 'set-reaping', '', '{"name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '', NULL, NULL, 'in band false, background true, minimum age 876000h0m0s, keep 1'),
	(8577631081756069335, 19, '00059fdd-20e4-af01-67dd-66355b6fe391', 'create', 'stacked', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-20e4-af01-67dd-66355b6fe390', NULL, ''),
	(8577631081756069335, 19, '00059fdd-20f3-f141-67dd-6635bc733f5b', 'delete', 'stacked', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-20f3-f141-67dd-6635bc733f5a', NULL, ''),
	(8577631081756069335, 0, '00059fdd-2103-3381-67dd-6635e7fe8174', 'mark', 'never-written', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-2103-3381-67dd-6635e7fe8173', NULL, ''),
	(8577631081756069335, 0, '00059fdd-2112-75c1-67dd-66356b0d5f9a', 'mark', 'stacked', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-2112-75c1-67dd-66356b0d5f99', NULL, ''),
	(8577631081756069335, 0, '00059fdd-2121-b801-67dd-6635e106eeeb', 'mark', 'never-written', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-2121-b801-67dd-6635e106eeea', NULL, ''),
	(8577631081756069335, 0, '00059fdd-2130-fa41-67dd-6635bc1801ff', 'mark', 'stacked', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-2130-fa41-67dd-6635bc1801fe', NULL, ''),
	(8577631081756069335, 0, '00059fdd-2140-3c81-67dd-6635c34aac3f', 'mark', 'never-written', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-2140-3c81-67dd-6635c34aac3e', NULL, ''),
	(6772859875447175162, 0, '00059fdd-214f-7ec1-67dd-663520940493', 'create-bucket', '', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', NULL, NULL, 'jobs'),
	(6772859875447175162, 0, '00059fdd-215e-c101-67dd-66350bac35a5', 'set-versioning', '', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(9076522043753364487, 0, '00059fdd-216e-0341-67dd-6635e082b531', 'create-bucket', '', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', NULL, NULL, 'archive'),
	(9076522043753364487, 0, '00059fdd-217d-4581-67dd-66356af0df12', 'set-versioning', '', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(9076522043753364487, 10, '00059fdd-218c-87c1-67dd-6635ce2d2ee7', 'create', 'copied/1', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-218c-87c1-67dd-6635ce2d2ee6', NULL, ''),
	(6772859875447175162, 9, '00059fdd-219b-ca01-67dd-66359a64103c', 'create', 'deleted/1', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-219b-ca01-67dd-66359a64103b', NULL, ''),
	(6772859875447175162, 9, '00059fdd-21ab-0c41-67dd-6635ce585c1b', 'create', 'deleted/2', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-21ab-0c41-67dd-6635ce585c1a', NULL, ''),
	(6772859875447175162, 9, '00059fdd-21ba-4e81-67dd-66357d3c37e3', 'create', 'deleted/3', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-21ba-4e81-67dd-66357d3c37e2', NULL, ''),
	(6772859875447175162, 0, '00059fdd-21d8-d306-67dd-6635edf5a6d0', 'start-job', '', '{"name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '', NULL, NULL, 'delete-vjrsbxjowoqbafys'),
	(6772859875447175162, 9, '00059fdd-21d8-d307-67dd-6635b4460a6a', 'delete', 'deleted/1', '{"job": "delete-vjrsbxjowoqbafys", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '', '00059fdd-21d8-d307-67dd-6635b4460a69', NULL, ''),
	(6772859875447175162, 9, '00059fdd-21d8-d308-67dd-6635b4460a6b', 'delete', 'deleted/2', '{"job": "delete-vjrsbxjowoqbafys", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '', '00059fdd-21d8-d308-67dd-6635e71f6f11', NULL, ''),
	(6772859875447175162, 9, '00059fdd-21d8-d30b-67dd-6635a433ec3c', 'delete', 'deleted/3', '{"job": "delete-vjrsbxjowoqbafys", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '', '00059fdd-21d8-d30b-67dd-6635a433ec3b', NULL, ''),
	(6772859875447175162, 0, '00059fdd-25c7-e786-67dd-66356f736582', 'start-job', '', '{"name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '', NULL, NULL, 'undo-uadc7jb4q4j4btvu'),
	(6772859875447175162, 8, '00059fdd-25c7-e787-67dd-66350940baf5', 'undelete', 'source/1', '{"job": "undo-uadc7jb4q4j4btvu", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '', '00059fdd-258a-de81-67dd-6635059f094f', NULL, ''),
	(6772859875447175162, 8, '00059fdd-25c7-e788-67dd-66350940baf6', 'delete', 'moved/1', '{"job": "undo-uadc7jb4q4j4btvu", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '', '00059fdd-25c7-e788-67dd-66356085289c', NULL, ''),
	(6772859875447175162, 8, '00059fdd-25c7-e789-67dd-66350940baf7', 'undelete', 'source/2', '{"job": "undo-uadc7jb4q4j4btvu", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '', '00059fdd-259a-20c1-67dd-6635b895cbd0', NULL, ''),
	(6772859875447175162, 8, '00059fdd-25c7-e78a-67dd-66350940baf8', 'delete', 'moved/2', '{"job": "undo-uadc7jb4q4j4btvu", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '', '00059fdd-25c7-e78a-67dd-6635370c8699', NULL, ''),
	(6772859875447175162, 8, '00059fdd-25d7-29c1-67dd-663551b0fcd2', 'create', 'rolled/1', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-25d7-29c1-67dd-663551b0fcd1', NULL, ''),
	(6772859875447175162, 8, '00059fdd-25e6-6c01-67dd-66354468051b', 'create', 'rolled/2', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-25e6-6c01-67dd-66354468051a', NULL, ''),
	(6772859875447175162, 8, '00059fdd-25f5-ae41-67dd-663531c92e8f', 'create', 'rolled/3', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-25f5-ae41-67dd-663531c92e8e', NULL, ''),
	(6772859875447175162, 6, '00059fdd-2604-f081-67dd-66352cbfee26', 'create', 'rolled/5', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-2604-f081-67dd-66352cbfee25', NULL, ''),
	(6772859875447175162, 7, '00059fdd-2623-7501-67dd-66352a8ba54d', 'overwrite', 'rolled/1', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-2623-7501-67dd-66352a8ba54c', NULL, ''),
	(6772859875447175162, 7, '00059fdd-2632-b741-67dd-6635eca1ba74', 'overwrite', 'rolled/2', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-2632-b741-67dd-6635eca1ba73', NULL, ''),
	(6772859875447175162, 7, '00059fdd-2641-f981-67dd-66355dc6ce2f', 'overwrite', 'rolled/3', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-2641-f981-67dd-66355dc6ce2e', NULL, ''),
	(6772859875447175162, 7, '00059fdd-2651-3bc1-67dd-6635cd2a1738', 'create', 'rolled/4', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-2651-3bc1-67dd-6635cd2a1737', NULL, ''),
	(6772859875447175162, 7, '00059fdd-2660-7e01-67dd-663595aa71b2', 'overwrite', 'rolled/5', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-2660-7e01-67dd-663595aa71b1', NULL, ''),
	(6772859875447175162, 6, '00059fdd-266f-c041-67dd-663501021e7b', 'purge', 'rolled/5', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-2604-f081-67dd-66352cbfee25', '00059fdd-2604-f081-67dd-66352cbfee25', ''),
	(6772859875447175162, 0, '00059fdd-267f-0288-67dd-66350a5eda70', 'start-job', '', '{"name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '', NULL, NULL, 'rollback-q5yrmbfrp7ss6ekh'),
	(6772859875447175162, 8, '00059fdd-267f-0289-67dd-6635786ee182', 'overwrite', 'rolled/1', '{"job": "rollback-q5yrmbfrp7ss6ekh", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '', '00059fdd-267f-0289-67dd-6635786ee181', NULL, 'copied from version 00059fdd25d729c167dd663551b0fcd1'),
	(6772859875447175162, 8, '00059fdd-267f-028a-67dd-6635786ee183', 'overwrite', 'rolled/2', '{"job": "rollback-q5yrmbfrp7ss6ekh", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '', '00059fdd-267f-028a-67dd-6635fcbf38fb', NULL, 'copied from version 00059fdd25e66c0167dd66354468051a'),
	(6772859875447175162, 0, '00059fdd-267f-028e-67dd-6635a8d9b51c', 'pause-job', '', '{"name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '', NULL, NULL, 'rollback-q5yrmbfrp7ss6ekh'),
	(6772859875447175162, 11, '00059fdd-268e-44c1-67dd-6635926affe8', 'create', 'cancelled/1', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-268e-44c1-67dd-6635926affe7', NULL, ''),
	(6772859875447175162, 11, '00059fdd-269d-8701-67dd-6635b1f7154d', 'create', 'cancelled/2', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-269d-8701-67dd-6635b1f7154c', NULL, ''),
	(6772859875447175162, 11, '00059fdd-26ac-c941-67dd-66354cd215f7', 'create', 'cancelled/3', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-26ac-c941-67dd-66354cd215f6', NULL, ''),
	(6772859875447175162, 0, '00059fdd-26bc-0b86-67dd-66358a3b16a2', 'start-job', '', '{"name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '', NULL, NULL, 'delete-f5hemq5o2tq5byae'),
	(6772859875447175162, 11, '00059fdd-26bc-0b87-67dd-6635a86b89cf', 'delete', 'cancelled/1', '{"job": "delete-f5hemq5o2tq5byae", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '', '00059fdd-26bc-0b87-67dd-6635a86b89ce', NULL, ''),
	(6772859875447175162, 11, '00059fdd-26bc-0b88-67dd-6635a86b89d0', 'delete', 'cancelled/2', '{"job": "delete-f5hemq5o2tq5byae", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '', '00059fdd-26bc-0b88-67dd-66351d685d52', NULL, ''),
	(6772859875447175162, 0, '00059fdd-26bc-0b8d-67dd-66356d02b2ee', 'cancel-job', '', '{"name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '', NULL, NULL, 'delete-f5hemq5o2tq5byae'),
	(6501492558498100901, 0, '00059fdd-26cb-4dc1-67dd-66353ffb1e74', 'create-bucket', '', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', NULL, NULL, 'emptied'),
	(6501492558498100901, 0, '00059fdd-26da-9001-67dd-66351be9ba67', 'set-versioning', '', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(6501492558498100901, 8, '00059fdd-26e9-d241-67dd-6635a0dc8bc2', 'create', 'purged/1', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-26e9-d241-67dd-6635a0dc8bc1', NULL, ''),
	(6501492558498100901, 0, '00059fdd-26f9-1485-67dd-6635c347b95c', 'start-job', '', '{"name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '', NULL, NULL, 'empty-aeirmmdca37bdyvf'),
	(6501492558498100901, 8, '00059fdd-26f9-1486-67dd-6635cb98a5ef', 'purge', 'purged/1', '{"job": "empty-aeirmmdca37bdyvf", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '', '00059fdd-26e9-d241-67dd-6635a0dc8bc1', '00059fdd-26e9-d241-67dd-6635a0dc8bc1', ''),
	(5515630140941597343, 0, '00059fdd-2708-56c1-67dd-663598de52c5', 'create-bucket', '', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', NULL, NULL, 'raided'),
	(5515630140941597343, 0, '00059fdd-2717-9901-67dd-663599ad6450', 'set-versioning', '', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(5515630140941597343, 8, '00059fdd-2726-db41-67dd-663507fc89d0', 'create', 'photos/1', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-2726-db41-67dd-663507fc89cf', NULL, ''),
	(5515630140941597343, 8, '00059fdd-2736-1d81-67dd-66358ee8d0ec', 'create', 'photos/2', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-2736-1d81-67dd-66358ee8d0eb', NULL, ''),
	(6772859875447175162, 9, '00059fdd-257b-9c47-67dd-663555bd7689', 'undelete', 'deleted/1', '{"job": "undelete-z4lv5o7zbtiutqzu", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '', '00059fdd-219b-ca01-67dd-66359a64103b', NULL, ''),
	(6772859875447175162, 9, '00059fdd-257b-9c48-67dd-663555bd768a', 'undelete', 'deleted/2', '{"job": "undelete-z4lv5o7zbtiutqzu", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '', '00059fdd-21ab-0c41-67dd-6635ce585c1a', NULL, ''),
	(6772859875447175162, 9, '00059fdd-257b-9c4b-67dd-66350d061806', 'undelete', 'deleted/3', '{"job": "undelete-z4lv5o7zbtiutqzu", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '', '00059fdd-21ba-4e81-67dd-66357d3c37e2', NULL, ''),
	(6772859875447175162, 8, '00059fdd-258a-de81-67dd-6635059f0950', 'create', 'source/1', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-258a-de81-67dd-6635059f094f', NULL, ''),
	(6772859875447175162, 8, '00059fdd-259a-20c1-67dd-6635b895cbd1', 'create', 'source/2', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-259a-20c1-67dd-6635b895cbd0', NULL, ''),
	(6772859875447175162, 0, '00059fdd-25a9-6305-67dd-66357ee8ce7a', 'start-job', '', '{"name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '', NULL, NULL, 'copy-swynn5oz3eajvcgx'),
	(9076522043753364487, 8, '00059fdd-25a9-6306-67dd-6635fec01be8', 'overwrite', 'copied/1', '{"job": "copy-swynn5oz3eajvcgx", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '', '00059fdd-25a9-6306-67dd-6635fec01be7', NULL, 'copied from jobs/source/1'),
	(6772859875447175162, 0, '00059fdd-25b8-a546-67dd-6635d0796e51', 'start-job', '', '{"name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '', NULL, NULL, 'move-32x2wikc2dd5hvcq'),
	(6772859875447175162, 8, '00059fdd-25b8-a547-67dd-663537903964', 'create', 'moved/1', '{"job": "move-32x2wikc2dd5hvcq", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '', '00059fdd-25b8-a547-67dd-663537903963', NULL, 'copied from jobs/source/1'),
	(6772859875447175162, 8, '00059fdd-25b8-a548-67dd-663537903965', 'delete', 'source/1', '{"job": "move-32x2wikc2dd5hvcq", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '', '00059fdd-25b8-a548-67dd-6635328671c2', NULL, 'moved to jobs/moved/1'),
	(6772859875447175162, 8, '00059fdd-25b8-a549-67dd-663537903966', 'create', 'moved/2', '{"job": "move-32x2wikc2dd5hvcq", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '', '00059fdd-25b8-a549-67dd-6635709cfe44', NULL, 'copied from jobs/source/2'),
	(6772859875447175162, 8, '00059fdd-25b8-a54a-67dd-663537903967', 'delete', 'source/2', '{"job": "move-32x2wikc2dd5hvcq", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '', '00059fdd-25b8-a54a-67dd-663559421cf3', NULL, 'moved to jobs/moved/2'),
	(5975681470229555260, 22, '00059fde-d9c9-f270-67dd-663579733aa2', 'create', 'withdrawn', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fde-d9c9-f270-67dd-663579733aa1', NULL, ''),
	(8462660698226767915, 0, '00059fde-da16-3d81-67dd-66358e4a29e1', 'create-bucket', '', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', NULL, NULL, 'interrupted'),
	(8462660698226767915, 8, '00059fde-da25-7fc1-67dd-6635535266a8', 'create', 'doomed/1', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fde-da25-7fc1-67dd-6635535266a7', NULL, ''),
	(8462660698226767915, 8, '00059fde-da34-c201-67dd-66358b2bf013', 'create', 'doomed/2', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fde-da34-c201-67dd-66358b2bf012', NULL, ''),
	(8462660698226767915, 8, '00059fde-da44-0441-67dd-66357f0e632e', 'create', 'doomed/3', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fde-da44-0441-67dd-66357f0e632d', NULL, ''),
	(8462660698226767915, 0, '00059fde-da53-4686-67dd-663503709784', 'start-job', '', '{"name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '', NULL, NULL, 'delete-6nyfho4kkmcailen'),
	(8462660698226767915, 8, '00059fde-da53-4687-67dd-6635ef8782ff', 'delete', 'doomed/1', '{"job": "delete-6nyfho4kkmcailen", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '', '00059fde-da25-7fc1-67dd-6635535266a7', '00059fde-da25-7fc1-67dd-6635535266a7', ''),
	(8462660698226767915, 8, '00059fde-da53-4688-67dd-6635ef878300', 'delete', 'doomed/2', '{"job": "delete-6nyfho4kkmcailen", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '', '00059fde-da34-c201-67dd-66358b2bf012', '00059fde-da34-c201-67dd-66358b2bf012', ''),
	(5515630140941597343, 8, '00059fdd-2745-5fc1-67dd-663542fb7e52', 'create', 'photos/3', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-2745-5fc1-67dd-663542fb7e51', NULL, ''),
	(5515630140941597343, 8, '00059fdd-2754-a201-67dd-66352c1ce741', 'create', 'photos/4', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-2754-a201-67dd-66352c1ce740', NULL, ''),
	(5515630140941597343, 8, '00059fdd-2763-e441-67dd-66356b64ee3a', 'create', 'photos/5', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-2763-e441-67dd-66356b64ee39', NULL, ''),
	(5515630140941597343, 8, '00059fdd-2773-2681-67dd-6635b3a9a028', 'create', 'photos/6', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-2773-2681-67dd-6635b3a9a027', NULL, ''),
	(5515630140941597343, 8, '00059fdd-2782-68c1-67dd-6635bc92f197', 'create', 'photos/7', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-2782-68c1-67dd-6635bc92f196', NULL, ''),
	(5515630140941597343, 8, '00059fdd-2791-ab01-67dd-66358fe838fa', 'create', 'photos/8', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-2791-ab01-67dd-66358fe838f9', NULL, ''),
	(5515630140941597343, 8, '00059fdd-27a0-ed41-67dd-6635e0fca8fd', 'create', 'photos/9', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-27a0-ed41-67dd-6635e0fca8fc', NULL, ''),
	(5515630140941597343, 9, '00059fdd-27b0-2f81-67dd-6635674b9c48', 'create', 'photos/10', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-27b0-2f81-67dd-6635674b9c47', NULL, ''),
	(5515630140941597343, 9, '00059fdd-27bf-71c1-67dd-663519e0627b', 'create', 'photos/11', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-27bf-71c1-67dd-663519e0627a', NULL, ''),
	(5515630140941597343, 9, '00059fdd-27ce-b401-67dd-6635c201001e', 'create', 'photos/12', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fdd-27ce-b401-67dd-6635c201001d', NULL, ''),
	(0, 0, '00059fde-d4f5-fc02-67dd-6635e14fa5f6', 'set-webhook', '', '{"name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '', NULL, NULL, 'http://hooks.invalid'),
	(5515630140941597343, 8, '00059fde-d505-3e41-67dd-663539c557c7', 'delete', 'photos/1', '{"key": "CKVHQ5XDCYAU635IY4JD", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fde-d505-3e41-67dd-663539c557c6', NULL, ''),
	(5515630140941597343, 8, '00059fde-d514-8081-67dd-6635306e1fc1', 'delete', 'photos/2', '{"key": "CKVHQ5XDCYAU635IY4JD", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fde-d514-8081-67dd-6635306e1fc0', NULL, ''),
	(5515630140941597343, 8, '00059fde-d523-c2c1-67dd-6635e56f2f3e', 'delete', 'photos/3', '{"key": "CKVHQ5XDCYAU635IY4JD", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fde-d523-c2c1-67dd-6635e56f2f3d', NULL, ''),
	(5515630140941597343, 8, '00059fde-d533-0501-67dd-6635db5a30eb', 'delete', 'photos/4', '{"key": "CKVHQ5XDCYAU635IY4JD", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fde-d533-0501-67dd-6635db5a30ea', NULL, ''),
	(5515630140941597343, 8, '00059fde-d542-4741-67dd-663525e86b9e', 'delete', 'photos/5', '{"key": "CKVHQ5XDCYAU635IY4JD", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fde-d542-4741-67dd-663525e86b9d', NULL, ''),
	(5515630140941597343, 8, '00059fde-d551-8981-67dd-66356f46feda', 'delete', 'photos/6', '{"key": "CKVHQ5XDCYAU635IY4JD", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fde-d551-8981-67dd-66356f46fed9', NULL, ''),
	(5515630140941597343, 8, '00059fde-d560-cbc1-67dd-66352ec3e1a3', 'delete', 'photos/7', '{"key": "CKVHQ5XDCYAU635IY4JD", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fde-d560-cbc1-67dd-66352ec3e1a2', NULL, ''),
	(5515630140941597343, 8, '00059fde-d570-0e01-67dd-66357a6f0a04', 'delete', 'photos/8', '{"key": "CKVHQ5XDCYAU635IY4JD", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fde-d570-0e01-67dd-66357a6f0a03', NULL, ''),
	(5515630140941597343, 8, '00059fde-d57f-5041-67dd-6635239d4ad5', 'delete', 'photos/9', '{"key": "CKVHQ5XDCYAU635IY4JD", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fde-d57f-5041-67dd-6635239d4ad4', NULL, ''),
	(5515630140941597343, 9, '00059fde-d58e-9281-67dd-6635b9b92041', 'delete', 'photos/10', '{"key": "CKVHQ5XDCYAU635IY4JD", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fde-d58e-9281-67dd-6635b9b92040', NULL, ''),
	(5515630140941597343, 9, '00059fde-d59d-d4c1-67dd-6635fe53e56b', 'delete', 'photos/11', '{"key": "CKVHQ5XDCYAU635IY4JD", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fde-d59d-d4c1-67dd-6635fe53e56a', NULL, ''),
	(5515630140941597343, 9, '00059fde-d5ad-1701-67dd-6635aeef8f2a', 'delete', 'photos/12', '{"key": "CKVHQ5XDCYAU635IY4JD", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fde-d5ad-1701-67dd-6635aeef8f29', NULL, ''),
	(3360503891642428245, 0, '00059fde-d940-9e0a-67dd-66356a988c0b', 'create-bucket', '', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', NULL, NULL, 'promoted'),
	(3360503891642428245, 0, '00059fde-d940-9e0b-67dd-6635ae7c4f00', 'attach-secondary', '', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', NULL, NULL, 'mirror.invalid'),
	(3360503891642428245, 0, '00059fde-d940-9e14-67dd-663524e11f80', 'replicate', '', '{"name": "replication"}', '', NULL, NULL, '1 changes from another site'),
	(3360503891642428245, 0, '00059fde-d940-9e22-67dd-66358d942f3d', 'promote', '', '{"name": "command line"}', '', NULL, NULL, 'epoch 2'),
	(388868514150685428, 0, '00059fde-d940-9e2f-67dd-6635b4c73b22', 'create-bucket', '', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', NULL, NULL, 'secondary'),
	(388868514150685428, 0, '00059fde-d940-9e30-67dd-663574e00683', 'attach-secondary', '', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', NULL, NULL, 'mirror.invalid'),
	(388868514150685428, 0, '00059fde-d940-9e3a-67dd-663509450008', 'replicate', '', '{"name": "replication"}', '', NULL, NULL, '1 changes from another site'),
	(0, 0, '00059fde-d940-9e8e-67dd-663595173e1d', 'pause-worker', '', '{"name": "command line"}', '', NULL, NULL, 'repairs'),
	(7261388267624886102, 0, '00059fde-d94f-e041-67dd-6635a5d07aed', 'create-bucket', '', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', NULL, NULL, 'mirrored'),
	(7261388267624886102, 0, '00059fde-d95f-2281-67dd-66352299b948', 'set-versioning', '', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(1566487543414706436, 0, '00059fde-d96e-64c1-67dd-663566a45b04', 'create-bucket', '', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', NULL, NULL, 'exported'),
	(1566487543414706436, 0, '00059fde-d97d-a701-67dd-66356c6fc05e', 'set-versioning', '', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(7261388267624886102, 23, '00059fde-d98c-e941-67dd-6635f9931178', 'create', 'purged', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fde-d98c-e941-67dd-6635f9931177', NULL, ''),
	(1566487543414706436, 22, '00059fde-d99c-2b81-67dd-66350b451478', 'create', 'withdrawn', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fde-d99c-2b81-67dd-66350b451477', NULL, ''),
	(1233280653967913629, 0, '00059fde-d9ab-6dc1-67dd-66353a56b7ab', 'create-bucket', '', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', NULL, NULL, 'synchronous'),
	(1233280653967913629, 0, '00059fde-d9ba-b001-67dd-6635facab9e4', 'set-versioning', '', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(5975681470229555260, 0, '00059fde-d9c9-f241-67dd-66358c7d60d7', 'create-bucket', '', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', NULL, NULL, 'export-target'),
	(7261388267624886102, 0, '00059fde-d9c9-f245-67dd-6635c010a986', 'add-link', '', '{"name": "command line"}', '', NULL, NULL, 'away, to mirrored at http://mirror.invalid'),
	(1233280653967913629, 0, '00059fde-d9c9-f25a-67dd-6635f69bfa51', 'add-link', '', '{"name": "command line"}', '', NULL, NULL, 'away, to synchronous at http://mirror.invalid'),
	(5975681470229555260, 0, '00059fde-d9c9-f267-67dd-663559b6a616', 'create', '.cairn-trial-7LG5CWVSMOQA3VEVC4OSQD3DEV', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fde-d9c9-f267-67dd-663559b6a615', NULL, ''),
	(5975681470229555260, 0, '00059fde-d9c9-f269-67dd-6635843855ee', 'delete', '.cairn-trial-7LG5CWVSMOQA3VEVC4OSQD3DEV', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fde-d9c9-f267-67dd-663559b6a615', '00059fde-d9c9-f267-67dd-663559b6a615', ''),
	(1566487543414706436, 0, '00059fde-d9c9-f26b-67dd-663586849d0d', 'add-link', '', '{"name": "command line"}', '', NULL, NULL, 'away, to export-target at http://site.invalid'),
	(7261388267624886102, 23, '00059fde-d9d9-3481-67dd-66356258abf4', 'purge', 'purged', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fde-d98c-e941-67dd-6635f9931177', '00059fde-d98c-e941-67dd-6635f9931177', ''),
	(7261388267624886102, 18, '00059fde-d9e8-76c1-67dd-663518a5000a', 'create', 'unsent', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fde-d9e8-76c1-67dd-663518a50009', NULL, ''),
	(1566487543414706436, 22, '00059fde-d9f7-b901-67dd-6635312c1cee', 'delete', 'withdrawn', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fde-d9f7-b901-67dd-6635312c1ced', NULL, ''),
	(1566487543414706436, 18, '00059fde-da06-fb41-67dd-66354e5fdfc4', 'create', 'unsent', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '127.0.0.1', '00059fde-da06-fb41-67dd-66354e5fdfc3', NULL, ''),
	(0, 0, '00059fde-da06-fb6d-67dd-66359dbe9221', 'resume-worker', '', '{"name": "command line"}', '', NULL, NULL, 'scrub');
INSERT INTO public.activity_minutes VALUES
	(9086418115457562082, '2020-03-02 09:00:00+00', 1, '00059fdb-69aa-aac1-67dd-6635797df61a', '00059fdb-69aa-aac1-67dd-6635797df61a', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'create-bucket', '', ''),
	(4526452699638753754, '2020-03-02 09:00:00+00', 1, '00059fdb-6b46-a781-67dd-66352e69b350', '00059fdb-6b46-a781-67dd-66352e69b350', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'create-bucket', '', ''),
	(4329075295386879287, '2020-03-02 09:00:00+00', 1, '00059fdb-6c2b-8941-67dd-663530c67fd5', '00059fdb-6c2b-8941-67dd-663530c67fd5', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'create-bucket', '', ''),
	(4329075295386879287, '2020-03-02 09:00:00+00', 1, '00059fdb-6c3a-cb81-67dd-6635e59d241e', '00059fdb-6c3a-cb81-67dd-6635e59d241e', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'set-versioning', '', ''),
	(1873945475549107196, '2020-03-02 09:00:00+00', 1, '00059fdb-698c-2641-67dd-6635dd25f6d2', '00059fdb-698c-2641-67dd-6635dd25f6d2', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'create-bucket', '', ''),
	(9086418115457562082, '2020-03-02 09:00:00+00', 24, '00059fdb-69b9-ed01-67dd-6635c6237884', '00059fdb-6b37-6541-67dd-66353440b62e', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'create', 'a/../b', '日本語/مرحبا.txt'),
	(4526452699638753754, '2020-03-02 09:00:00+00', 4, '00059fdb-6b55-e9c1-67dd-6635b6734832', '00059fdb-6ba2-3501-67dd-6635d900c2c7', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'create', 'null-between', 'null-marker'),
	(4329075295386879287, '2020-03-02 09:00:00+00', 2, '00059fdb-6c59-5001-67dd-66356e918c1d', '00059fdb-6c68-9241-67dd-6635e8e1fc38', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'create', 'purged', 'undeleted'),
	(4329075295386879287, '2020-03-02 09:00:00+00', 1, '00059fdb-6c4a-0dc1-67dd-663563273f92', '00059fdb-6c4a-0dc1-67dd-663563273f92', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'set-bucket-acl', '', ''),
	(4329075295386879287, '2020-03-02 09:00:00+00', 1, '00059fdb-6c77-d481-67dd-6635ab6a4d9d', '00059fdb-6c77-d481-67dd-6635ab6a4d9d', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'delete', 'undeleted', 'undeleted'),
	(4526452699638753754, '2020-03-02 09:00:00+00', 5, '00059fdb-6b74-6e41-67dd-6635082340be', '00059fdb-6c0d-04c1-67dd-6635e43df8f2', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'overwrite', 'null-between', 'null-last'),
	(4526452699638753754, '2020-03-02 09:00:00+00', 4, '00059fdb-6b65-2c01-67dd-66352af968e2', '00059fdb-6bee-8041-67dd-66359606cef1', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'set-versioning', '', ''),
	(9086418115457562082, '2020-03-02 09:00:00+00', 1, '00059fdb-6a15-7a81-67dd-6635e90be424', '00059fdb-6a15-7a81-67dd-6635e90be424', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'delete', 'gone', 'gone'),
	(4526452699638753754, '2020-03-02 09:00:00+00', 1, '00059fdb-6c1c-4701-67dd-663560a48439', '00059fdb-6c1c-4701-67dd-663560a48439', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'delete', 'null-marker', 'null-marker'),
	(9086418115457562082, '2020-03-02 09:00:00+00', 1, '00059fdb-69e7-b3c1-67dd-663594e3aa38', '00059fdb-69e7-b3c1-67dd-663594e3aa38', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'overwrite', 'in-file', 'in-file'),
	(1873945475549107196, '2020-03-02 09:00:00+00', 1, '00059fdb-699b-6881-67dd-66355a6d9309', '00059fdb-699b-6881-67dd-66355a6d9309', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'create', 'in-s3', 'in-s3'),
	(4329075295386879287, '2020-03-02 09:01:00+00', 1, '00059fdb-7029-e001-67dd-6635e8ae9dbf', '00059fdb-7029-e001-67dd-6635e8ae9dbf', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'overwrite', 'purged', 'purged'),
	(3681204760878879812, '2020-03-02 09:01:00+00', 1, '00059fdb-7085-6d81-67dd-6635a571bfbb', '00059fdb-7085-6d81-67dd-6635a571bfbb', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'create', 'file', 'file'),
	(4329075295386879287, '2020-03-02 09:01:00+00', 1, '00059fdb-7039-2241-67dd-6635fa930bb4', '00059fdb-7039-2241-67dd-6635fa930bb4', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'purge', 'purged', 'purged'),
	(3681204760878879812, '2020-03-02 09:01:00+00', 1, '00059fdb-7094-afc1-67dd-66352af6e9f7', '00059fdb-7094-afc1-67dd-66352af6e9f7', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'delete', 'file', 'file'),
	(4329075295386879287, '2020-03-02 09:01:00+00', 1, '00059fdb-7057-a6c1-67dd-6635a6dc0d6b', '00059fdb-7057-a6c1-67dd-6635a6dc0d6b', false, '{"key": "CK34ESYX5LG5IWARY7KV", "name": "dev", "user": "ae0934e67fb459af05b9662cc2366631"}', 'delete', 'deleted', 'deleted'),
	(3681204760878879812, '2020-03-02 09:01:00+00', 1, '00059fdb-7066-e901-67dd-66357bac2ae2', '00059fdb-7066-e901-67dd-66357bac2ae2', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'create-bucket', '', ''),
	(4329075295386879287, '2020-03-02 09:01:00+00', 1, '00059fdb-701a-9dc1-67dd-66356e4c6491', '00059fdb-701a-9dc1-67dd-66356e4c6491', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'undelete', 'undeleted', 'undeleted'),
	(4329075295386879287, '2020-03-02 09:01:00+00', 1, '00059fdb-7048-6481-67dd-663522782521', '00059fdb-7048-6481-67dd-663522782521', false, '{"key": "CK34ESYX5LG5IWARY7KV", "name": "dev", "user": "ae0934e67fb459af05b9662cc2366631"}', 'create', 'deleted', 'deleted'),
	(3681204760878879812, '2020-03-02 09:01:00+00', 1, '00059fdb-7076-2b41-67dd-66350598e8af', '00059fdb-7076-2b41-67dd-66350598e8af', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'set-versioning', '', ''),
	(3681204760878879812, '2020-03-02 09:02:00+00', 1, '00059fdb-70a3-f201-67dd-6635bd1d3c5e', '00059fdb-70a3-f201-67dd-6635bd1d3c5e', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'create', 'file', 'file'),
	(731214483230195877, '2020-03-02 11:02:00+00', 1, '00059fdd-1f94-fd81-67dd-663550c28d73', '00059fdd-1f94-fd81-67dd-663550c28d73', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'set-public-access-block', '', ''),
	(256971548800035590, '2020-03-02 11:02:00+00', 9, '00059fdd-1e08-4301-67dd-6635d958ff7a', '00059fdd-1efc-6701-67dd-663503835828', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'create', 'block', 'released'),
	(3762294770556282489, '2020-03-02 11:02:00+00', 1, '00059fdd-205b-5ac1-67dd-6635e9a0cf21', '00059fdd-205b-5ac1-67dd-6635e9a0cf21', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'create-bucket', '', ''),
	(731214483230195877, '2020-03-02 11:02:00+00', 1, '00059fdd-1f39-7001-67dd-6635affa3045', '00059fdd-1f39-7001-67dd-6635affa3045', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'create-bucket', '', ''),
	(3815842361098446861, '2020-03-02 11:02:00+00', 1, '00059fdd-1fd2-0681-67dd-6635119c885e', '00059fdd-1fd2-0681-67dd-6635119c885e', false, '{"key": "CKBA7G27RA43Q2GCAJ3M", "name": "ben", "user": "bf93374ea4a104ddc01aff4dc38b0cc2"}', 'create-bucket', '', ''),
	(256971548800035590, '2020-03-02 11:02:00+00', 3, '00059fdd-1e63-d081-67dd-66356ae61ff8', '00059fdd-1e82-5501-67dd-66358378eaae', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'overwrite', 'log', 'log'),
	(731214483230195877, '2020-03-02 11:02:00+00', 1, '00059fdd-1f85-bb41-67dd-6635fb94ba4a', '00059fdd-1f85-bb41-67dd-6635fb94ba4a', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'set-ownership', '', ''),
	(731214483230195877, '2020-03-02 11:02:00+00', 2, '00059fdd-1fa4-3fc1-67dd-6635e7de430a', '00059fdd-1fb3-8201-67dd-663569ece4bf', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'create', 'dated/report', 'retagged'),
	(8577631081756069335, '2020-03-02 11:02:00+00', 1, '00059fdd-20e4-af01-67dd-66355b6fe391', '00059fdd-20e4-af01-67dd-66355b6fe391', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'create', 'stacked', 'stacked'),
	(1233280653967913629, '2020-03-02 13:06:00+00', 1, '00059fde-d9c9-f25a-67dd-6635f69bfa51', '00059fde-d9c9-f25a-67dd-6635f69bfa51', true, '{"name": "command line"}', 'add-link', '', ''),
	(3762294770556282489, '2020-03-02 11:02:00+00', 1, '00059fdd-206a-9d01-67dd-66356785ec88', '00059fdd-206a-9d01-67dd-66356785ec88', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'set-versioning', '', ''),
	(731214483230195877, '2020-03-02 11:02:00+00', 1, '00059fdd-1f57-f481-67dd-66351341d2a5', '00059fdd-1f57-f481-67dd-66351341d2a5', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'set-expiry', '', ''),
	(8577631081756069335, '2020-03-02 11:02:00+00', 1, '00059fdd-20c6-2a81-67dd-6635c1c086ae', '00059fdd-20c6-2a81-67dd-6635c1c086ae', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'create-bucket', '', ''),
	(256971548800035590, '2020-03-02 11:02:00+00', 2, '00059fdd-1e91-9741-67dd-66354004378f', '00059fdd-1ebf-5e01-67dd-6635de061c4b', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'purge', 'log', 'released'),
	(256971548800035590, '2020-03-02 11:02:00+00', 1, '00059fdd-1de9-be81-67dd-66358ee84162', '00059fdd-1de9-be81-67dd-66358ee84162', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'create-bucket', '', ''),
	(731214483230195877, '2020-03-02 11:02:00+00', 1, '00059fdd-1f67-36c1-67dd-663536b7d146', '00059fdd-1f67-36c1-67dd-663536b7d146', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'set-cors', '', ''),
	(8577631081756069335, '2020-03-02 11:02:00+00', 1, '00059fdd-20f3-f141-67dd-6635bc733f5b', '00059fdd-20f3-f141-67dd-6635bc733f5b', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'delete', 'stacked', 'stacked'),
	(8577631081756069335, '2020-03-02 11:02:00+00', 1, '00059fdd-20d5-6cc1-67dd-6635c8781736', '00059fdd-20d5-6cc1-67dd-6635c8781736', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'set-versioning', '', ''),
	(6517510151672677643, '2020-03-02 11:02:00+00', 1, '00059fdd-1fff-cd41-67dd-6635b0dc97bd', '00059fdd-1fff-cd41-67dd-6635b0dc97bd', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'set-versioning', '', ''),
	(3762294770556282489, '2020-03-02 11:02:00+00', 1, '00059fdd-20b6-e846-67dd-6635463f217b', '00059fdd-20b6-e846-67dd-6635463f217b', false, '{"name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'share', 'private', 'private'),
	(731214483230195877, '2020-03-02 11:02:00+00', 1, '00059fdd-1f76-7901-67dd-6635537c8e54', '00059fdd-1f76-7901-67dd-6635537c8e54', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'set-bucket-tags', '', ''),
	(3762294770556282489, '2020-03-02 11:02:00+00', 3, '00059fdd-2079-df41-67dd-6635a7822c2f', '00059fdd-2098-63c1-67dd-6635c01919ce', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'create', 'private', 'regranted'),
	(6772859875447175162, '2020-03-02 11:02:00+00', 1, '00059fdd-214f-7ec1-67dd-663520940493', '00059fdd-214f-7ec1-67dd-663520940493', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'create-bucket', '', ''),
	(3681204760878879812, '2020-03-02 11:02:00+00', 1, '00059fdd-1dda-7c41-67dd-663592cefdc2', '00059fdd-1dda-7c41-67dd-663592cefdc2', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'purge', 'file', 'file'),
	(3815842361098446861, '2020-03-02 11:02:00+00', 1, '00059fdd-1fe1-48c3-67dd-66357b83d1f5', '00059fdd-1fe1-48c3-67dd-66357b83d1f5', false, '{"name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'set-quota', '', ''),
	(6517510151672677643, '2020-03-02 11:02:00+00', 1, '00059fdd-1ff0-8b01-67dd-6635bf170c12', '00059fdd-1ff0-8b01-67dd-6635bf170c12', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'create-bucket', '', ''),
	(3762294770556282489, '2020-03-02 11:02:00+00', 1, '00059fdd-2079-df44-67dd-6635e99da943', '00059fdd-2079-df44-67dd-6635e99da943', false, '{"name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'set-bucket-acl', '', ''),
	(8577631081756069335, '2020-03-02 11:02:00+00', 1, '00059fdd-20d5-6cc2-67dd-663509bd2680', '00059fdd-20d5-6cc2-67dd-663509bd2680', false, '{"name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'set-reaping', '', ''),
	(3815842361098446861, '2020-03-02 11:02:00+00', 1, '00059fdd-1fe1-48c1-67dd-66354ace9d8b', '00059fdd-1fe1-48c1-67dd-66354ace9d8b', false, '{"key": "CKBA7G27RA43Q2GCAJ3M", "name": "ben", "user": "bf93374ea4a104ddc01aff4dc38b0cc2"}', 'create', 'first', 'first'),
	(3762294770556282489, '2020-03-02 11:02:00+00', 1, '00059fdd-20b6-e841-67dd-66356e94d070', '00059fdd-20b6-e841-67dd-66356e94d070', false, '{"key": "CKBA7G27RA43Q2GCAJ3M", "name": "ben", "user": "bf93374ea4a104ddc01aff4dc38b0cc2"}', 'create', 'by-an-editor', 'by-an-editor'),
	(3762294770556282489, '2020-03-02 11:02:00+00', 1, '00059fdd-20a7-a601-67dd-66359d08bd56', '00059fdd-20a7-a601-67dd-66359d08bd56', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'set-acl', 'regranted', 'regranted'),
	(8577631081756069335, '2020-03-02 11:02:00+00', 5, '00059fdd-2103-3381-67dd-6635e7fe8174', '00059fdd-2140-3c81-67dd-6635c34aac3f', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'mark', 'never-written', 'stacked'),
	(256971548800035590, '2020-03-02 11:02:00+00', 1, '00059fdd-1df9-00c1-67dd-6635bdab1a22', '00059fdd-1df9-00c1-67dd-6635bdab1a22', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'set-versioning', '', ''),
	(3681204760878879812, '2020-03-02 11:02:00+00', 1, '00059fdd-1dcb-3a03-67dd-663510394994', '00059fdd-1dcb-3a03-67dd-663510394994', true, '{"name": "reaper"}', 'reap', '', ''),
	(731214483230195877, '2020-03-02 11:02:00+00', 1, '00059fdd-1f48-b241-67dd-663570db85ce', '00059fdd-1f48-b241-67dd-663570db85ce', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'set-versioning', '', ''),
	(6517510151672677643, '2020-03-02 11:02:00+00', 1, '00059fdd-200f-0f81-67dd-663566a8169c', '00059fdd-200f-0f81-67dd-663566a8169c', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'create', 'kept', 'kept'),
	(731214483230195877, '2020-03-02 11:02:00+00', 1, '00059fdd-1fc2-c441-67dd-6635396c9ac4', '00059fdd-1fc2-c441-67dd-6635396c9ac4', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'set-tags', 'retagged', 'retagged'),
	(9086418115457562082, '2020-03-02 11:02:00+00', 1, '00059fdd-20b6-e844-67dd-66357a1377d7', '00059fdd-20b6-e844-67dd-66357a1377d7', false, '{"name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'share', 'in-row', 'in-row'),
	(6517510151672677643, '2020-03-02 11:02:00+00', 1, '00059fdd-200f-0f84-67dd-6635cdfffed0', '00059fdd-200f-0f84-67dd-6635cdfffed0', false, '{"name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'set-mfa-delete', '', ''),
	(9076522043753364487, '2020-03-02 11:03:00+00', 1, '00059fdd-217d-4581-67dd-66356af0df12', '00059fdd-217d-4581-67dd-66356af0df12', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'set-versioning', '', ''),
	(6772859875447175162, '2020-03-02 11:03:00+00', 1, '00059fdd-215e-c101-67dd-66350bac35a5', '00059fdd-215e-c101-67dd-66350bac35a5', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'set-versioning', '', ''),
	(9076522043753364487, '2020-03-02 11:03:00+00', 1, '00059fdd-216e-0341-67dd-6635e082b531', '00059fdd-216e-0341-67dd-6635e082b531', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'create-bucket', '', ''),
	(6772859875447175162, '2020-03-02 11:03:00+00', 3, '00059fdd-219b-ca01-67dd-66359a64103c', '00059fdd-21ba-4e81-67dd-66357d3c37e3', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'create', 'deleted/1', 'deleted/3'),
	(9076522043753364487, '2020-03-02 11:03:00+00', 1, '00059fdd-218c-87c1-67dd-6635ce2d2ee7', '00059fdd-218c-87c1-67dd-6635ce2d2ee7', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'create', 'copied/1', 'copied/1'),
	(6772859875447175162, '2020-03-02 11:03:00+00', 3, '00059fdd-21d8-d307-67dd-6635b4460a6a', '00059fdd-21d8-d30b-67dd-6635a433ec3c', false, '{"name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'delete', 'deleted/1', 'deleted/3'),
	(6772859875447175162, '2020-03-02 11:03:00+00', 1, '00059fdd-21d8-d306-67dd-6635edf5a6d0', '00059fdd-21d8-d306-67dd-6635edf5a6d0', false, '{"name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'start-job', '', ''),
	(6772859875447175162, '2020-03-02 11:04:00+00', 2, '00059fdd-267f-0289-67dd-6635786ee182', '00059fdd-267f-028a-67dd-6635786ee183', true, '{"name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'overwrite', 'rolled/1', 'rolled/2'),
	(5515630140941597343, '2020-03-02 11:04:00+00', 1, '00059fdd-2708-56c1-67dd-663598de52c5', '00059fdd-2708-56c1-67dd-663598de52c5', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'create-bucket', '', ''),
	(6501492558498100901, '2020-03-02 11:04:00+00', 1, '00059fdd-26cb-4dc1-67dd-66353ffb1e74', '00059fdd-26cb-4dc1-67dd-66353ffb1e74', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'create-bucket', '', ''),
	(5515630140941597343, '2020-03-02 11:04:00+00', 12, '00059fdd-2726-db41-67dd-663507fc89d0', '00059fdd-27ce-b401-67dd-6635c201001e', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'create', 'photos/1', 'photos/9'),
	(6772859875447175162, '2020-03-02 11:04:00+00', 1, '00059fdd-267f-028e-67dd-6635a8d9b51c', '00059fdd-267f-028e-67dd-6635a8d9b51c', false, '{"name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'pause-job', '', ''),
	(6501492558498100901, '2020-03-02 11:04:00+00', 1, '00059fdd-26f9-1485-67dd-6635c347b95c', '00059fdd-26f9-1485-67dd-6635c347b95c', false, '{"name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'start-job', '', ''),
	(6772859875447175162, '2020-03-02 11:04:00+00', 5, '00059fdd-257b-9c47-67dd-663555bd7689', '00059fdd-25c7-e789-67dd-66350940baf7', true, '{"name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'undelete', 'deleted/1', 'source/2'),
	(6772859875447175162, '2020-03-02 11:04:00+00', 2, '00059fdd-25c7-e788-67dd-66350940baf6', '00059fdd-25c7-e78a-67dd-66350940baf8', true, '{"name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'delete', 'moved/1', 'moved/2'),
	(5515630140941597343, '2020-03-02 11:04:00+00', 1, '00059fdd-2717-9901-67dd-663599ad6450', '00059fdd-2717-9901-67dd-663599ad6450', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'set-versioning', '', ''),
	(6772859875447175162, '2020-03-02 11:04:00+00', 10, '00059fdd-258a-de81-67dd-6635059f0950', '00059fdd-26ac-c941-67dd-66354cd215f7', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'create', 'cancelled/1', 'source/2'),
	(6772859875447175162, '2020-03-02 11:04:00+00', 1, '00059fdd-266f-c041-67dd-663501021e7b', '00059fdd-266f-c041-67dd-663501021e7b', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'purge', 'rolled/5', 'rolled/5'),
	(9076522043753364487, '2020-03-02 11:04:00+00', 1, '00059fdd-25a9-6306-67dd-6635fec01be8', '00059fdd-25a9-6306-67dd-6635fec01be8', false, '{"name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'overwrite', 'copied/1', 'copied/1'),
	(6772859875447175162, '2020-03-02 11:04:00+00', 4, '00059fdd-2623-7501-67dd-66352a8ba54d', '00059fdd-2660-7e01-67dd-663595aa71b2', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'overwrite', 'rolled/1', 'rolled/5'),
	(6772859875447175162, '2020-03-02 11:04:00+00', 2, '00059fdd-25b8-a547-67dd-663537903964', '00059fdd-25b8-a549-67dd-663537903966', false, '{"name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'create', 'moved/1', 'moved/2'),
	(6772859875447175162, '2020-03-02 11:04:00+00', 4, '00059fdd-25b8-a548-67dd-663537903965', '00059fdd-26bc-0b88-67dd-6635a86b89d0', false, '{"name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'delete', 'cancelled/1', 'source/2'),
	(6501492558498100901, '2020-03-02 11:04:00+00', 1, '00059fdd-26f9-1486-67dd-6635cb98a5ef', '00059fdd-26f9-1486-67dd-6635cb98a5ef', false, '{"name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'purge', 'purged/1', 'purged/1'),
	(6501492558498100901, '2020-03-02 11:04:00+00', 1, '00059fdd-26da-9001-67dd-66351be9ba67', '00059fdd-26da-9001-67dd-66351be9ba67', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'set-versioning', '', ''),
	(6501492558498100901, '2020-03-02 11:04:00+00', 1, '00059fdd-26e9-d241-67dd-6635a0dc8bc2', '00059fdd-26e9-d241-67dd-6635a0dc8bc2', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'create', 'purged/1', 'purged/1'),
	(6772859875447175162, '2020-03-02 11:04:00+00', 6, '00059fdd-257b-9c46-67dd-66350cf16236', '00059fdd-26bc-0b86-67dd-66358a3b16a2', false, '{"name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'start-job', '', ''),
	(6772859875447175162, '2020-03-02 11:04:00+00', 1, '00059fdd-26bc-0b8d-67dd-66356d02b2ee', '00059fdd-26bc-0b8d-67dd-66356d02b2ee', false, '{"name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'cancel-job', '', ''),
	(5515630140941597343, '2020-03-02 13:04:00+00', 11, '00059fde-d505-3e41-67dd-663539c557c7', '00059fde-d59d-d4c1-67dd-6635fe53e56b', false, '{"key": "CKVHQ5XDCYAU635IY4JD", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'delete', 'photos/1', 'photos/9'),
	(5515630140941597343, '2020-03-02 13:05:00+00', 1, '00059fde-d5ad-1701-67dd-6635aeef8f2a', '00059fde-d5ad-1701-67dd-6635aeef8f2a', false, '{"key": "CKVHQ5XDCYAU635IY4JD", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'delete', 'photos/12', 'photos/12'),
	(388868514150685428, '2020-03-02 13:06:00+00', 1, '00059fde-d940-9e30-67dd-663574e00683', '00059fde-d940-9e30-67dd-663574e00683', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'attach-secondary', '', ''),
	(3360503891642428245, '2020-03-02 13:06:00+00', 1, '00059fde-d940-9e0a-67dd-66356a988c0b', '00059fde-d940-9e0a-67dd-66356a988c0b', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'create-bucket', '', ''),
	(388868514150685428, '2020-03-02 13:06:00+00', 1, '00059fde-d940-9e3a-67dd-663509450008', '00059fde-d940-9e3a-67dd-663509450008', true, '{"name": "replication"}', 'replicate', '', ''),
	(3360503891642428245, '2020-03-02 13:06:00+00', 1, '00059fde-d940-9e0b-67dd-6635ae7c4f00', '00059fde-d940-9e0b-67dd-6635ae7c4f00', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'attach-secondary', '', ''),
	(388868514150685428, '2020-03-02 13:06:00+00', 1, '00059fde-d940-9e2f-67dd-6635b4c73b22', '00059fde-d940-9e2f-67dd-6635b4c73b22', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'create-bucket', '', ''),
	(3360503891642428245, '2020-03-02 13:06:00+00', 1, '00059fde-d940-9e22-67dd-66358d942f3d', '00059fde-d940-9e22-67dd-66358d942f3d', true, '{"name": "command line"}', 'promote', '', ''),
	(3360503891642428245, '2020-03-02 13:06:00+00', 1, '00059fde-d940-9e14-67dd-663524e11f80', '00059fde-d940-9e14-67dd-663524e11f80', true, '{"name": "replication"}', 'replicate', '', ''),
	(7261388267624886102, '2020-03-02 13:06:00+00', 1, '00059fde-d9d9-3481-67dd-66356258abf4', '00059fde-d9d9-3481-67dd-66356258abf4', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'purge', 'purged', 'purged'),
	(7261388267624886102, '2020-03-02 13:06:00+00', 1, '00059fde-d9c9-f245-67dd-6635c010a986', '00059fde-d9c9-f245-67dd-6635c010a986', true, '{"name": "command line"}', 'add-link', '', ''),
	(7261388267624886102, '2020-03-02 13:06:00+00', 1, '00059fde-d94f-e041-67dd-6635a5d07aed', '00059fde-d94f-e041-67dd-6635a5d07aed', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'create-bucket', '', ''),
	(1566487543414706436, '2020-03-02 13:06:00+00', 1, '00059fde-d9f7-b901-67dd-6635312c1cee', '00059fde-d9f7-b901-67dd-6635312c1cee', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'delete', 'withdrawn', 'withdrawn'),
	(7261388267624886102, '2020-03-02 13:06:00+00', 1, '00059fde-d95f-2281-67dd-66352299b948', '00059fde-d95f-2281-67dd-66352299b948', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'set-versioning', '', ''),
	(1233280653967913629, '2020-03-02 13:06:00+00', 1, '00059fde-d9ab-6dc1-67dd-66353a56b7ab', '00059fde-d9ab-6dc1-67dd-66353a56b7ab', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'create-bucket', '', ''),
	(1566487543414706436, '2020-03-02 13:06:00+00', 2, '00059fde-d99c-2b81-67dd-66350b451478', '00059fde-da06-fb41-67dd-66354e5fdfc4', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'create', 'unsent', 'withdrawn'),
	(5975681470229555260, '2020-03-02 13:06:00+00', 1, '00059fde-d9c9-f269-67dd-6635843855ee', '00059fde-d9c9-f269-67dd-6635843855ee', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'delete', '.cairn-trial-7LG5CWVSMOQA3VEVC4OSQD3DEV', '.cairn-trial-7LG5CWVSMOQA3VEVC4OSQD3DEV'),
	(1566487543414706436, '2020-03-02 13:06:00+00', 1, '00059fde-d97d-a701-67dd-66356c6fc05e', '00059fde-d97d-a701-67dd-66356c6fc05e', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'set-versioning', '', ''),
	(5975681470229555260, '2020-03-02 13:06:00+00', 1, '00059fde-d9c9-f241-67dd-66358c7d60d7', '00059fde-d9c9-f241-67dd-66358c7d60d7', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'create-bucket', '', ''),
	(1566487543414706436, '2020-03-02 13:06:00+00', 1, '00059fde-d9c9-f26b-67dd-663586849d0d', '00059fde-d9c9-f26b-67dd-663586849d0d', true, '{"name": "command line"}', 'add-link', '', ''),
	(5975681470229555260, '2020-03-02 13:06:00+00', 2, '00059fde-d9c9-f267-67dd-663559b6a616', '00059fde-d9c9-f270-67dd-663579733aa2', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'create', '.cairn-trial-7LG5CWVSMOQA3VEVC4OSQD3DEV', 'withdrawn'),
	(1233280653967913629, '2020-03-02 13:06:00+00', 1, '00059fde-d9ba-b001-67dd-6635facab9e4', '00059fde-d9ba-b001-67dd-6635facab9e4', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'set-versioning', '', ''),
	(7261388267624886102, '2020-03-02 13:06:00+00', 2, '00059fde-d98c-e941-67dd-6635f9931178', '00059fde-d9e8-76c1-67dd-663518a5000a', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'create', 'purged', 'unsent'),
	(1566487543414706436, '2020-03-02 13:06:00+00', 1, '00059fde-d96e-64c1-67dd-663566a45b04', '00059fde-d96e-64c1-67dd-663566a45b04', false, '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', 'create-bucket', '', '');
INSERT INTO public.activity_progress VALUES
	(true, '2020-03-02 13:06:13.00004+00', '2020-03-02 13:04:00+00');
INSERT INTO public.backlog VALUES
	(8577631081756069335, 2, '00059fdd-20f3-f141-67dd-6635bc733f5a', 'stacked'),
	(8577631081756069335, 3, '00059fdd-2103-3381-67dd-6635e7fe8173', 'never-written');
INSERT INTO public.backlog_ages VALUES
	(8577631081756069335, 1583146974, 1),
	(8577631081756069335, 1583146973, 1),
	(8577631081756069335, 1583146976, 1),
	(8577631081756069335, 1583146975, 1),
	(8577631081756069335, 1583146978, 1);
INSERT INTO public.blob_stores VALUES
	('dir', '/var/lib/cairn/blobs'),
	('s3-ixudpj3r', 'https://blobs.invalid/former');
INSERT INTO public.blobs VALUES
	('01a2a7f6-9064-7b7f-a45a-5a0f8e089a35', 4097, 1873945475549107196, 1, NULL, false, 's3-ixudpj3r', '\x3d85bb49', NULL, NULL),
	('01a2a7f6-9094-7cef-b5d9-4a63d04a2620', 4096, 9086418115457562082, 1, NULL, false, 'row', '\x26ae7360', '\x54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54', NULL),
	('01a2a7f6-90ad-7a86-87a2-243074902a38', 1048676, 9086418115457562082, 1, NULL, false, 'dir', '\x1029f5111bf079f1', NULL, NULL),
	('01a2a7f6-90c2-7718-8b96-3211dd685d2b', 7, 9086418115457562082, 1, NULL, false, 'row', '\x11fdd042', '\x666f6c6465722f', NULL),
	('01a2a7f6-90c4-7000-838b-203b9bcfb29f', 4, 9086418115457562082, 1, NULL, false, 'row', '\x5c4b01c1', '\x612f2f62', NULL),
	('01a2a7f6-90c5-722d-bb71-813522b9ea2a', 6, 9086418115457562082, 1, NULL, false, 'row', '\xb0dcb6c4', '\x612f2e2e2f62', NULL),
	('01a2a7f6-90c6-735b-8683-43f03cb1ab8c', 17, 9086418115457562082, 1, NULL, false, 'row', '\xb8b2cbef', '\x7461620971756f746527225c202b25263c', NULL),
	('01a2a7f6-90c7-768c-a9be-1d0114538739', 24, 9086418115457562082, 1, NULL, false, 'row', '\x4da65d86', '\xe697a5e69cace8aa9e2fd985d8b1d8add8a8d8a72e747874', NULL),
	('01a2a7f6-90c8-77d7-a0e0-126bc7a2ca09', 3, 9086418115457562082, 1, NULL, false, 'row', '\xda0dc831', '\x65cc81', NULL),
	('01a2a7f6-90c9-791c-a1f1-24ae2203218e', 2, 9086418115457562082, 1, NULL, false, 'row', '\x1bab8ddc', '\xc3a9', NULL),
	('01a2a7f6-90ca-7a18-9d66-2d372fd41399', 1024, 9086418115457562082, 1, NULL, false, 'row', '\x0542bf51', '\x6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b', NULL),
	('01a2a7f6-90cb-7e10-9f3a-af1a5a0d9025', 2, 9086418115457562082, 1, NULL, false, 'row', '\x297bd0aa', '\x7b7d', NULL),
	('01a2a7f6-90cd-796f-9433-6f4e25e67c47', 50, 9086418115457562082, 1, NULL, false, 'row', '\x3867ba56', '\x54686973206973206372633332632e0a54686973206973206372633332632e0a54686973206973206372633332632e0a5468', NULL),
	('01a2a7f6-90ce-7e3d-92b2-684c69c470b9', 50, 9086418115457562082, 1, NULL, false, 'row', '\xaf6d2342', '\x546869732069732063726336346e766d652e0a546869732069732063726336346e766d652e0a546869732069732063726336', NULL),
	('01a2a7f6-90d0-79c3-8e0b-a613d1672bf2', 50, 9086418115457562082, 1, NULL, false, 'row', '\x268f5dd9', '\x54686973206973207368613235362e0a54686973206973207368613235362e0a54686973206973207368613235362e0a5468', NULL),
	('01a2a7f6-90d2-729f-8826-8f189fab983b', 50, 9086418115457562082, 1, NULL, false, 'row', '\x1eb6a9ba', '\x54686973206973206d64352e0a54686973206973206d64352e0a54686973206973206d64352e0a54686973206973206d6435', NULL),
	('01a2a7f6-90d3-7890-a2bd-d7645fcf702c', 50, 9086418115457562082, 1, NULL, false, 'row', '\xb7d7e538', '\x546869732069732078786861736836342e0a546869732069732078786861736836342e0a5468697320697320787868617368', NULL),
	('01a2a7f6-90d4-7acd-8097-16cd3913270c', 50, 9086418115457562082, 1, NULL, false, 'row', '\xce7c3096', '\x5468697320697320787868617368332e0a5468697320697320787868617368332e0a5468697320697320787868617368332e', NULL),
	('01a2a7f6-90d5-7ccd-befb-1a911807a8bc', 50, 9086418115457562082, 1, NULL, false, 'row', '\x8385b7a5', '\x54686973206973207878686173683132382e0a54686973206973207878686173683132382e0a546869732069732078786861', NULL),
	('01a2a7f6-90d6-7ea0-bfa1-923b5d5de043', 50, 9086418115457562082, 1, NULL, false, 'row', '\x0b159890', '\x546869732069732063726333322e0a546869732069732063726333322e0a546869732069732063726333322e0a5468697320', NULL),
	('01a2a7f6-90d8-7b35-9470-b70029088f4d', 50, 9086418115457562082, 1, NULL, false, 'row', '\x25ac8563', '\x5468697320697320736861312e0a5468697320697320736861312e0a5468697320697320736861312e0a5468697320697320', NULL),
	('01a2a7f6-90da-72d7-a652-942e442c6584', 50, 9086418115457562082, 1, NULL, false, 'row', '\x7e1654cb', '\x54686973206973207368613531322e0a54686973206973207368613531322e0a54686973206973207368613531322e0a5468', NULL),
	('01a2a7f6-90e5-732b-bea2-e68a5df65a23', 22, 4526452699638753754, 1, NULL, false, 'row', '\xcb39174b', '\x66726f6d206265666f72652076657273696f6e696e67', NULL),
	('01a2a7f6-90ea-71fb-94c5-9468d1ee01dd', 21, 4526452699638753754, 1, NULL, false, 'row', '\x4d08d01f', '\x6e756c6c2d66697273742c2076657273696f6e6564', NULL),
	('01a2a7f6-90f2-77cf-9f85-726057ecabb0', 23, 4526452699638753754, 1, NULL, false, 'row', '\x01d9254c', '\x6e756c6c2d6265747765656e2c2076657273696f6e6564', NULL),
	('01a2a7f6-90f4-789e-b69b-14e99d2b0f20', 20, 4526452699638753754, 1, NULL, false, 'row', '\xacfe09b3', '\x6e756c6c2d6c6173742c2076657273696f6e6564', NULL),
	('01a2a7f6-90f6-7439-8dc9-c1e243155d09', 22, 4526452699638753754, 1, NULL, false, 'row', '\xce97b621', '\x6e756c6c2d6d61726b65722c2076657273696f6e6564', NULL),
	('01a2a7f6-90fa-7013-a918-bace22ee5d8f', 15, 4526452699638753754, 1, NULL, false, 'row', '\x56705c27', '\x7768696c652073757370656e646564', NULL),
	('01a2a7f6-90fd-7f01-9850-103128eab627', 13, 4526452699638753754, 1, NULL, false, 'row', '\xa118fca3', '\x656e61626c656420616761696e', NULL),
	('01a2a7f6-9103-7d8b-909d-13cbb950827b', 15, 4526452699638753754, 1, NULL, false, 'row', '\x7c2d85f5', '\x73757370656e64656420616761696e', NULL),
	('01a2a7f6-9119-7173-9619-049eecd75073', 12, 4329075295386879287, 1, NULL, false, 'row', '\x66490b6b', '\x69742063616d65206261636b', NULL),
	('01a2a7f6-912c-7cff-b05a-ffb647346049', 13, 4329075295386879287, 1, NULL, false, 'row', '\x1c7ad1f5', '\x69747320737563636573736f72', NULL),
	('01a2a7f6-9139-7237-9461-92427e1120ab', 13, 4329075295386879287, 1, NULL, false, 'row', '\x63619520', '\x68696464656e20627920646576', NULL),
	('01a2a7f6-9145-7d63-9162-be61b1e8b9e7', 16, 3681204760878879812, 1, NULL, false, 'row', '\x228c1e4a', '\x64656c65746564206c6f6e672061676f', NULL),
	('01a2a7f6-90a2-78f7-9745-44766592fb93', 4097, 9086418115457562082, 2, NULL, false, 'dir', '\x654fb37a', NULL, NULL),
	('01a2a7f6-917c-725d-b269-6a10d09ba938', 1048676, 256971548800035590, 21, NULL, false, 'dir', '\xb32b49826546a58d', NULL, NULL),
	('01a2a7f6-91bb-7d91-867b-61416d857efa', 4, 256971548800035590, 1, NULL, false, 'row', '\x88d6e588', '\x74776f0a', NULL),
	('01a2a7f6-91b9-7bd1-82aa-9c87e4840149', 4, 256971548800035590, 2, NULL, false, 'row', '\xa2379c0d', '\x6f6e650a', NULL),
	('01a2a7f6-91c2-7b8e-9ab3-8ef8f87f5ac6', 6, 256971548800035590, 1, NULL, false, 'row', '\xc6d58221', '\x74687265650a', NULL),
	('01a2a7f6-924f-7a66-8b1e-d41ead85abbb', 4097, 256971548800035590, 1, NULL, false, 'dir', '\xac4edc08', NULL, NULL),
	('01a2a7f6-92c3-742b-aced-f1382192c9da', 11, 731214483230195877, 1, NULL, false, 'row', '\xb9848e7d', '\x64756520696e2032323030', NULL),
	('01a2a7f6-92c5-755d-a94c-ca2240253ed5', 12, 731214483230195877, 1, NULL, false, 'row', '\x6f4c0435', '\x746167676564206c61746572', NULL),
	('01a2a7f6-92cf-7028-aa27-e1074403ae96', 5, 3815842361098446861, 1, NULL, false, 'row', '\x18d12335', '\x3132333435', NULL),
	('01a2a7f6-92d5-750d-9183-22257826272a', 21, 6517510151672677643, 1, NULL, false, 'row', '\x141e8cdc', '\x6e65656473206120636f646520746f207075726765', NULL),
	('01a2a7f6-9173-7000-9a64-865737004780', 40, 256971548800035590, 4, NULL, false, 'row', '\x4b4b8fa2', '\x5468697320697320612068656164696e672e0a5468697320697320612068656164696e672e0a5468', NULL),
	('01a2a7f6-91d9-71d4-867f-902dd80138b0', 4097, 256971548800035590, 2, NULL, false, 'dir', '\xf32ee5e8', NULL, NULL),
	('01a2a7f6-9360-7857-908d-9613004846d4', 8, 6772859875447175162, 2, NULL, false, 'row', '\xf1bb02ad', '\x726f6c6c65642f31', NULL),
	('01a2a7f6-91fa-774d-82f8-ad2fad97e4ac', 100, 256971548800035590, 1, NULL, false, 'row', '\xfd798f19', '\x546869732069732061206c61737420706172742e0a546869732069732061206c61737420706172742e0a546869732069732061206c61737420706172742e0a546869732069732061206c61737420706172742e0a546869732069732061206c6173742070', NULL),
	('01a2a7f6-92d9-7de0-8822-9d01c873ecc8', 8, 8954335221258359727, 0, '2026-12-24 12:11:24.256581+00', false, 'row', '\xf552bd7f', '\x7761732068657265', NULL),
	('01a2a7f6-92e9-72f0-9a7c-52028daf9929', 29, 3762294770556282489, 1, NULL, false, 'row', '\x7be4e843', '\x666f7220746865206f776e657220616e642074686520656469746f7273', NULL),
	('01a2a7f6-92ed-72b5-b3e7-e21fd7b07a99', 10, 3762294770556282489, 1, NULL, false, 'row', '\xe1c4263d', '\x666f7220616e796f6e65', NULL),
	('01a2a7f6-92ef-7704-b55c-1cf83bd98a0f', 17, 3762294770556282489, 1, NULL, false, 'row', '\xe4f60cfe', '\x7368617265642061667465727761726473', NULL),
	('01a2a7f6-92f4-70b8-bd71-a891c81b58cb', 12, 3762294770556282489, 1, NULL, false, 'row', '\x7570a927', '\x6f776e65642062792062656e', NULL),
	('01a2a7f6-92fc-7b87-9f5a-e38899145734', 19, 8577631081756069335, 1, NULL, false, 'row', '\x9a06ec62', '\x756e646572207468726565206d61726b657273', NULL),
	('01a2a7f6-930d-7d03-a333-708f47575569', 10, 9076522043753364487, 1, NULL, false, 'row', '\xfe6f3acd', '\x696e2074686520776179', NULL),
	('01a2a7f6-930f-734d-876a-a5d908fe5d5b', 9, 6772859875447175162, 1, NULL, false, 'row', '\x20356428', '\x64656c657465642f31', NULL),
	('01a2a7f6-9310-7699-946d-e7e7216c8eae', 9, 6772859875447175162, 1, NULL, false, 'row', '\x336597dc', '\x64656c657465642f32', NULL),
	('01a2a7f6-9311-7963-ac06-8db0a0ea3905', 9, 6772859875447175162, 1, NULL, false, 'row', '\xc10e14df', '\x64656c657465642f33', NULL),
	('01a2a7f6-9331-7cbc-b0ed-fb7617cc1d08', 8, 6772859875447175162, 3, NULL, false, 'row', '\x4c9bb714', '\x736f757263652f31', NULL),
	('01a2a7f6-9334-7b81-9e87-e62fe1ca4770', 8, 6772859875447175162, 2, NULL, false, 'row', '\x5fcb44e0', '\x736f757263652f32', NULL),
	('01a2a7f6-9363-7c18-ac1c-e3993aac2b72', 8, 6772859875447175162, 1, NULL, false, 'row', '\x1080725a', '\x726f6c6c65642f33', NULL),
	('01a2a7f6-9361-7db6-be64-718a42d23f70', 8, 6772859875447175162, 2, NULL, false, 'row', '\xe2ebf159', '\x726f6c6c65642f32', NULL),
	('01a2a7f6-9575-7f1e-8356-6dfd5c9693b7', 22, 5975681470229555260, 1, NULL, false, 'row', '\x66657b38', '\x73656e742c20616e64207468656e2064656c65746564', NULL),
	('01a2a7f6-9367-7d07-947a-0f2a1b651566', 7, 6772859875447175162, 1, NULL, false, 'row', '\x7e5c7dd0', '\x73706f696c6564', NULL),
	('01a2a7f6-9369-79cf-8563-bedbae89a53f', 7, 6772859875447175162, 1, NULL, false, 'row', '\x7e5c7dd0', '\x73706f696c6564', NULL),
	('01a2a7f6-936a-7ccc-b83c-4e7d67d6c4dc', 7, 6772859875447175162, 1, NULL, false, 'row', '\x7e5c7dd0', '\x73706f696c6564', NULL),
	('01a2a7f6-936b-7cd4-b34e-21d0ba9389d6', 7, 6772859875447175162, 1, NULL, false, 'row', '\x7e5c7dd0', '\x73706f696c6564', NULL),
	('01a2a7f6-936c-7cf7-9b12-c462c76ca672', 7, 6772859875447175162, 1, NULL, false, 'row', '\x7e5c7dd0', '\x73706f696c6564', NULL),
	('01a2a7f6-9366-70d4-8373-858b74e4ba93', 6, 6772859875447175162, 0, '2026-12-24 12:11:24.399694+00', false, 'row', '\x64e07040', '\x707572676564', NULL),
	('01a2a7f6-9381-7d6a-aad5-b9569415677f', 11, 6772859875447175162, 1, NULL, false, 'row', '\xa8f4a1b2', '\x63616e63656c6c65642f31', NULL),
	('01a2a7f6-9383-78a7-b0cc-dcea86aed77b', 11, 6772859875447175162, 1, NULL, false, 'row', '\xbba45246', '\x63616e63656c6c65642f32', NULL),
	('01a2a7f6-9385-78c1-b374-3356c3e70ce7', 11, 6772859875447175162, 1, NULL, false, 'row', '\x49cfd145', '\x63616e63656c6c65642f33', NULL),
	('01a2a7f6-9393-78fb-90c9-23c8dcf75a92', 8, 6501492558498100901, 0, '2026-12-24 12:11:24.442975+00', false, 'row', '\x2594a276', '\x7075726765642f31', NULL),
	('01a2a7f6-939d-798c-be73-b0af27032d83', 8, 5515630140941597343, 1, NULL, false, 'row', '\x4daeb076', '\x70686f746f732f31', NULL),
	('01a2a7f6-939f-7839-9307-c0de3051b359', 8, 5515630140941597343, 1, NULL, false, 'row', '\x5efe4382', '\x70686f746f732f32', NULL),
	('01a2a7f6-93a0-7b1a-80f2-f1324d4a4f8e', 8, 5515630140941597343, 1, NULL, false, 'row', '\xac95c081', '\x70686f746f732f33', NULL),
	('01a2a7f6-93a1-7f28-8906-4bc2912e56f7', 8, 5515630140941597343, 1, NULL, false, 'row', '\x785fa46a', '\x70686f746f732f34', NULL),
	('01a2a7f6-93a2-7e1e-962e-e70c7ced7f99', 8, 5515630140941597343, 1, NULL, false, 'row', '\x8a342769', '\x70686f746f732f35', NULL),
	('01a2a7f6-93a3-7e46-bd36-1189dad2cead', 8, 5515630140941597343, 1, NULL, false, 'row', '\x9964d49d', '\x70686f746f732f36', NULL),
	('01a2a7f6-93a4-7dea-8054-9826fffe1470', 8, 5515630140941597343, 1, NULL, false, 'row', '\x6b0f579e', '\x70686f746f732f37', NULL),
	('01a2a7f6-93a6-7749-b8d5-77a75e3dcbd5', 8, 5515630140941597343, 1, NULL, false, 'row', '\x351c6bba', '\x70686f746f732f38', NULL),
	('01a2a7f6-93a7-778d-a355-73de4e511cd1', 8, 5515630140941597343, 1, NULL, false, 'row', '\xc777e8b9', '\x70686f746f732f39', NULL),
	('01a2a7f6-93a8-7741-9a15-59530e331f67', 9, 5515630140941597343, 1, NULL, false, 'row', '\x35ea07b5', '\x70686f746f732f3130', NULL),
	('01a2a7f6-93a9-77b0-85e7-cf5afaec7a5c', 9, 5515630140941597343, 1, NULL, false, 'row', '\xc78184b6', '\x70686f746f732f3131', NULL),
	('01a2a7f6-93aa-794f-8464-b163926c6a92', 9, 5515630140941597343, 1, NULL, false, 'row', '\xd4d17742', '\x70686f746f732f3132', NULL),
	('01a2a7f6-9403-769d-9db9-218f99c67b51', 28, 3360503891642428245, 1, NULL, false, 'row', '\xf76a88f5', '\x7075726765642061742074686520666f726d6572207072696d617279', NULL),
	('01a2a7f6-9491-7cc5-9824-9d5d49d19b70', 4097, 388868514150685428, 1, NULL, false, 'dir', '\x979b01c4', NULL, NULL),
	('01a2a7f6-951f-78b9-bd41-c0937f4deaf2', 22, 1566487543414706436, 1, NULL, false, 'row', '\x66657b38', '\x73656e742c20616e64207468656e2064656c65746564', NULL),
	('01a2a7f6-951e-7125-a9a3-0ca8757113a5', 23, 7261388267624886102, 0, '2026-12-24 12:11:24.93822+00', false, 'row', '\x6bbc9a5d', '\x69747320746f6d6273746f6e6520697320756e73656e74', NULL),
	('01a2a7f6-958b-74b1-b69e-6a026823f3b6', 18, 7261388267624886102, 1, NULL, false, 'row', '\xdb6abd49', '\x776169747320696e20746865207175657565', NULL),
	('01a2a7f6-9590-72ee-b269-579739ec4615', 18, 1566487543414706436, 1, NULL, false, 'row', '\xdb6abd49', '\x776169747320696e20746865207175657565', NULL),
	('01a2a7f6-95b4-7155-8bff-227b70e6ef00', 8, 8462660698226767915, 1, NULL, false, 'row', '\x2b3ea7bb', '\x646f6f6d65642f33', NULL),
	('01a2a7f6-95b0-710a-b459-a005bb667ef4', 8, 8462660698226767915, 0, '2026-12-24 12:11:24.99064+00', false, 'row', '\xca05d74c', '\x646f6f6d65642f31', NULL),
	('01a2a7f6-95b2-7443-8134-50da16e1eb9b', 8, 8462660698226767915, 0, '2026-12-24 12:11:24.990712+00', false, 'row', '\xd95524b8', '\x646f6f6d65642f32', NULL);
INSERT INTO public.bucket_usage VALUES
	(1873945475549107196, 1, 4097, 1, 4097, 0, 0, 0, 4097, 0, 0, 0, 0, 0),
	(4526452699638753754, 3, 49, 8, 151, 1, 1, 0, 151, 0, 1, 0, 0, 8),
	(9086418115457562082, 23, 1058458, 23, 1058458, 0, 0, 0, 1058458, 0, 0, 0, 0, 8194),
	(3815842361098446861, 1, 5, 1, 5, 0, 0, 0, 5, 0, 0, 0, 0, 0),
	(6517510151672677643, 1, 21, 1, 21, 0, 0, 0, 21, 0, 0, 0, 0, 0),
	(256971548800035590, 8, 16786744, 10, 16786756, 0, 0, 5246977, 1057024, 0, 0, 0, 0, 7),
	(3681204760878879812, 0, 0, 1, 16, 1, 1, 0, 16, 0, 1, 0, 1, 5),
	(4329075295386879287, 2, 25, 3, 38, 1, 1, 0, 38, 0, 2, 0, 0, 9),
	(731214483230195877, 2, 23, 2, 23, 0, 0, 0, 23, 0, 0, 0, 0, 0),
	(8954335221258359727, 0, 0, 0, 0, 0, 0, 0, 8, 0, 0, 0, 0, 0),
	(8577631081756069335, 0, 0, 1, 19, 6, 1, 0, 19, 3, 6, 0, 0, 0),
	(3762294770556282489, 4, 68, 4, 68, 0, 0, 0, 68, 0, 0, 0, 0, 0),
	(9076522043753364487, 1, 8, 2, 18, 0, 0, 0, 10, 0, 0, 0, 0, 0),
	(6772859875447175162, 11, 91, 20, 167, 4, 4, 0, 141, 0, 9, 0, 0, 0),
	(6501492558498100901, 0, 0, 0, 0, 0, 0, 0, 8, 0, 0, 0, 0, 0),
	(5515630140941597343, 0, 0, 12, 99, 12, 12, 0, 99, 0, 12, 0, 0, 0),
	(3360503891642428245, 1, 28, 1, 28, 0, 0, 0, 28, 0, 0, 0, 0, 0),
	(7261388267624886102, 1, 18, 1, 18, 0, 0, 0, 41, 0, 0, 0, 0, 0),
	(388868514150685428, 1, 4097, 1, 4097, 0, 0, 0, 4097, 0, 0, 0, 0, 0),
	(1566487543414706436, 1, 18, 2, 40, 1, 1, 0, 40, 0, 1, 0, 0, 0),
	(1233280653967913629, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0),
	(5975681470229555260, 1, 22, 1, 22, 0, 0, 0, 22, 0, 0, 0, 0, 0),
	(8462660698226767915, 1, 8, 1, 8, 0, 0, 0, 24, 0, 0, 0, 0, 0);
INSERT INTO public.buckets VALUES
	(1873945475549107196, 'elsewhere', '791569338a2381088f075872fbe4bfdc', '2020-03-02 09:00:01.000001+00', NULL, '00059fdb-698c-2641-67dd-6635dd25f6d1', '{"versioning": "off"}', '00059fdb-698c-2641-67dd-6635dd25f6d1', NULL, NULL),
	(9086418115457562082, 'content', '791569338a2381088f075872fbe4bfdc', '2020-03-02 09:00:03.000001+00', NULL, '00059fdb-69aa-aac1-67dd-6635797df619', '{"versioning": "off"}', '00059fdb-69aa-aac1-67dd-6635797df619', NULL, NULL),
	(731214483230195877, 'settings', '791569338a2381088f075872fbe4bfdc', '2020-03-02 11:02:24.000001+00', NULL, '00059fdd-1f39-7001-67dd-6635affa3044', '{"cors": [{"id": "app", "expose": ["ETag"], "headers": ["x-amz-*"], "max_age": 600, "methods": ["GET", "PUT"], "origins": ["https://*.example.com"]}], "tags": {"empty": "", "cost centre": "Zürich"}, "expiry": [{"id": "filtered", "keep": 3, "tags": {"kind": "log"}, "prefix": "logs/", "spelling": {"and": true, "prefix": true, "tag_order": ["kind"]}, "larger_than": 1, "current_days": 36500, "smaller_than": 900, "noncurrent_days": 36600}, {"id": "dated", "prefix": "dated/", "spelling": {}, "bare_prefix": true, "current_date": "2200-01-01T00:00:00Z"}, {"id": "leftovers", "prefix": "tmp/", "spelling": {"prefix": true}, "upload_days": 7, "lone_markers": true}, {"id": "switched off", "disabled": true, "spelling": {"prefix": true}, "current_days": 1}, {"id": "spelled out", "tags": {"a": "2", "z": "1"}, "disabled": true, "spelling": {"and": true, "tag_order": ["z", "a"], "lone_markers_false": true}, "current_days": 1}], "location": "eu-north-1", "ownership": "ObjectWriter", "versioning": "enabled", "public_access_block": {}}', '00059fdd-1f94-fd81-67dd-663550c28d72', '2020-03-02 11:02:25.000001+00', NULL),
	(3815842361098446861, 'limited', 'bf93374ea4a104ddc01aff4dc38b0cc2', '2020-03-02 11:02:34.000001+00', NULL, '00059fdd-1fd2-0681-67dd-6635119c885d', '{"quota": {"bytes": 10, "objects": 2, "by_admin": true}, "versioning": "off"}', '00059fdd-1fe1-48c3-67dd-66357b83d1f4', NULL, NULL),
	(4526452699638753754, 'suspended', '791569338a2381088f075872fbe4bfdc', '2020-03-02 09:00:30.000001+00', NULL, '00059fdb-6b46-a781-67dd-66352e69b34f', '{"versioning": "suspended"}', '00059fdb-6bee-8041-67dd-66359606cef0', '2020-03-02 09:00:32.000001+00', NULL),
	(4329075295386879287, 'history', '791569338a2381088f075872fbe4bfdc', '2020-03-02 09:00:45.000001+00', '[{"to": "signed-in", "permission": "WRITE"}]', '00059fdb-6c4a-0dc1-67dd-663563273f91', '{"versioning": "enabled"}', '00059fdb-6c3a-cb81-67dd-6635e59d241d', '2020-03-02 09:00:46.000001+00', NULL),
	(3681204760878879812, 'stand-in', '791569338a2381088f075872fbe4bfdc', '2020-03-02 09:01:56.000001+00', NULL, '00059fdb-7066-e901-67dd-66357bac2ae1', '{"versioning": "enabled"}', '00059fdb-7076-2b41-67dd-66350598e8ae', '2020-03-02 09:01:57.000001+00', NULL),
	(256971548800035590, 'assembled', '791569338a2381088f075872fbe4bfdc', '2020-03-02 11:02:02.000001+00', NULL, '00059fdd-1de9-be81-67dd-66358ee84161', '{"versioning": "enabled"}', '00059fdd-1df9-00c1-67dd-6635bdab1a21', '2020-03-02 11:02:03.000001+00', NULL),
	(6517510151672677643, 'guarded', '791569338a2381088f075872fbe4bfdc', '2020-03-02 11:02:36.000001+00', NULL, '00059fdd-1ff0-8b01-67dd-6635bf170c11', '{"mfa_delete": true, "versioning": "enabled"}', '00059fdd-200f-0f84-67dd-6635cdfffecf', '2020-03-02 11:02:37.000001+00', NULL),
	(5515630140941597343, 'raided', '791569338a2381088f075872fbe4bfdc', '2020-03-02 11:04:35.000001+00', NULL, '00059fdd-2708-56c1-67dd-663598de52c4', '{"versioning": "enabled"}', '00059fdd-2717-9901-67dd-663599ad644f', '2020-03-02 11:04:36.000001+00', NULL),
	(3762294770556282489, 'granted', '791569338a2381088f075872fbe4bfdc', '2020-03-02 11:02:43.000001+00', '[{"to": "group:2e38b676e132def86f159947cf7dbdb4", "permission": "READ", "opens_files": true}, {"to": "group:2e38b676e132def86f159947cf7dbdb4", "permission": "WRITE"}, {"to": "domain:example.com", "permission": "READ"}, {"to": "signed-in", "permission": "READ_ACP"}, {"to": "user:6fb0f7bab2dbcb840a17478e9e288863", "permission": "WRITE_ACP"}]', '00059fdd-2079-df44-67dd-6635e99da942', '{"versioning": "enabled"}', '00059fdd-206a-9d01-67dd-66356785ec87', '2020-03-02 11:02:44.000001+00', NULL),
	(8577631081756069335, 'markers', '791569338a2381088f075872fbe4bfdc', '2020-03-02 11:02:50.000001+00', NULL, '00059fdd-20c6-2a81-67dd-6635c1c086ad', '{"reaping": {"keep": 1, "in_band": false, "min_age": 3153600000000000000, "background": true}, "versioning": "enabled"}', '00059fdd-20d5-6cc2-67dd-663509bd267f', '2020-03-02 11:02:51.000001+00', NULL),
	(6772859875447175162, 'jobs', '791569338a2381088f075872fbe4bfdc', '2020-03-02 11:02:59.000001+00', NULL, '00059fdd-214f-7ec1-67dd-663520940492', '{"versioning": "enabled"}', '00059fdd-215e-c101-67dd-66350bac35a4', '2020-03-02 11:03:00.000001+00', NULL),
	(9076522043753364487, 'archive', '791569338a2381088f075872fbe4bfdc', '2020-03-02 11:03:01.000001+00', NULL, '00059fdd-216e-0341-67dd-6635e082b530', '{"versioning": "enabled"}', '00059fdd-217d-4581-67dd-66356af0df11', '2020-03-02 11:03:02.000001+00', NULL),
	(6501492558498100901, 'emptied', '791569338a2381088f075872fbe4bfdc', '2020-03-02 11:04:31.000001+00', NULL, '00059fdd-26cb-4dc1-67dd-66353ffb1e73', '{"versioning": "enabled"}', '00059fdd-26da-9001-67dd-66351be9ba66', '2020-03-02 11:04:32.000001+00', NULL),
	(1233280653967913629, 'synchronous', '791569338a2381088f075872fbe4bfdc', '2020-03-02 13:06:07.000001+00', NULL, '00059fde-d9ab-6dc1-67dd-66353a56b7aa', '{"versioning": "enabled"}', '00059fde-d9ba-b001-67dd-6635facab9e3', '2020-03-02 13:06:08.000001+00', '{"sync": true, "term": 6037530165, "family": "PFIPTCCAGYAAAPXDKU2UZ2CVHZ", "horizon": "2020-02-01T13:06:09.000036Z", "settled": "2020-03-02T13:06:09.000028Z", "reconciled": "2020-03-02T13:06:09.000028Z"}'),
	(5975681470229555260, 'export-target', '791569338a2381088f075872fbe4bfdc', '2020-03-02 13:06:09.000001+00', NULL, '00059fde-d9c9-f241-67dd-66358c7d60d6', '{"versioning": "off"}', '00059fde-d9c9-f241-67dd-66358c7d60d6', NULL, NULL),
	(388868514150685428, 'secondary', '791569338a2381088f075872fbe4bfdc', '2020-03-02 13:06:00.000047+00', NULL, '00059fde-d940-9e2b-6ed1-387a8a24f2d4', '{"versioning": "enabled"}', '00059fde-d940-9e2b-6ed1-387a8a24f2d4', '2020-03-02 13:06:00.000048+00', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "term": 6154172538, "family": "U73KO2AQ272JLYIYYSQYAA3EHR", "primary": "mirror.invalid", "secondary": true, "reconciled": "2020-03-02T13:06:00.000051Z"}'),
	(3360503891642428245, 'promoted', '791569338a2381088f075872fbe4bfdc', '2020-03-02 13:06:00.00001+00', NULL, '00059fde-d940-9e06-6ed1-387ac05ec2b3', '{"versioning": "enabled"}', '00059fde-d940-9e06-6ed1-387ac05ec2b3', '2020-03-02 13:06:00.000011+00', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "term": 10332497461, "family": "OFAF7IVTYY6HDXVQWY6ZCUIXXR", "former": 6154172538, "reconciled": "2020-03-02T13:06:00.000014Z"}'),
	(1566487543414706436, 'exported', '791569338a2381088f075872fbe4bfdc', '2020-03-02 13:06:03.000001+00', NULL, '00059fde-d96e-64c1-67dd-663566a45b03', '{"versioning": "enabled"}', '00059fde-d97d-a701-67dd-66356c6fc05d', '2020-03-02 13:06:04.000001+00', '{"term": 6037530165, "family": "RX2FFX6QE7EMBQAVF2MLDXQHSM", "horizon": "2020-02-01T13:06:09.000053Z", "settled": "2020-03-02T13:06:09.000052Z", "reconciled": "2020-03-02T13:06:09.000052Z"}'),
	(8462660698226767915, 'interrupted', '791569338a2381088f075872fbe4bfdc', '2020-03-02 13:06:14.000001+00', NULL, '00059fde-da16-3d81-67dd-66358e4a29e0', '{"versioning": "off"}', '00059fde-da16-3d81-67dd-66358e4a29e0', NULL, NULL),
	(7261388267624886102, 'mirrored', '791569338a2381088f075872fbe4bfdc', '2020-03-02 13:06:01.000001+00', NULL, '00059fde-d94f-e041-67dd-6635a5d07aec', '{"versioning": "enabled"}', '00059fde-d95f-2281-67dd-66352299b947', '2020-03-02 13:06:02.000001+00', '{"term": 6037530165, "family": "HSJYB5N4FDKRPFC4QMNO4PWTLB", "horizon": "2020-02-01T13:06:09.000021Z", "settled": "2020-03-02T13:06:09.000007Z", "reconciled": "2020-03-02T13:06:09.000007Z"}');
INSERT INTO public.bursts VALUES
	('5ER6UYYRIJTZSLZBNX4T3Y23ZW', 5515630140941597343, '{"key": "CKVHQ5XDCYAU635IY4JD", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '2020-03-02 13:04:49.000001+00', '2020-03-02 13:05:00.000001+00', '2020-03-02 13:05:00.000001+00', false, false, 'photos/', 0, 0, 12, 0, 0, 0, '2020-03-02 13:06:30.000002+00', 1);
INSERT INTO public.damage VALUES
	('01a2a7f6-9491-7cc5-9824-9d5d49d19b70', 4097, 0, 'block 0 of blob 01a2a7f6-9491-7cc5-9824-9d5d49d19b70 does not match its checksum', 'check', '2020-03-02 13:06:00.000068+00', 1, '2020-03-02 13:06:10.000105+00', 'waiting for the primary, mirror.invalid, to send a copy');
INSERT INTO public.damage_totals VALUES
	(true, 1, 0);
INSERT INTO public.deleted VALUES
	(4526452699638753754, 22, '00059fdb-6ba2-3501-67dd-6635d900c2c6', '00059fdb-6c1c-4701-67dd-663560a48438', 'null-marker', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}'),
	(4329075295386879287, 13, '00059fdb-7048-6481-67dd-663522782520', '00059fdb-7057-a6c1-67dd-6635a6dc0d6a', 'deleted', '{"key": "CK34ESYX5LG5IWARY7KV", "name": "dev", "user": "ae0934e67fb459af05b9662cc2366631"}'),
	(3681204760878879812, 16, '00059fdb-7085-6d81-67dd-6635a571bfba', '00059fdb-7094-afc1-67dd-66352af6e9f6', 'file', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}'),
	(8577631081756069335, 19, '00059fdd-20e4-af01-67dd-66355b6fe390', '00059fdd-20f3-f141-67dd-6635bc733f5a', 'stacked', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}'),
	(6772859875447175162, 8, '00059fdd-25b8-a547-67dd-663537903963', '00059fdd-25c7-e788-67dd-66356085289c', 'moved/1', '{"job": "undo-uadc7jb4q4j4btvu", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}'),
	(6772859875447175162, 8, '00059fdd-25b8-a549-67dd-6635709cfe44', '00059fdd-25c7-e78a-67dd-6635370c8699', 'moved/2', '{"job": "undo-uadc7jb4q4j4btvu", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}'),
	(6772859875447175162, 11, '00059fdd-268e-44c1-67dd-6635926affe7', '00059fdd-26bc-0b87-67dd-6635a86b89ce', 'cancelled/1', '{"job": "delete-f5hemq5o2tq5byae", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}'),
	(6772859875447175162, 11, '00059fdd-269d-8701-67dd-6635b1f7154c', '00059fdd-26bc-0b88-67dd-66351d685d52', 'cancelled/2', '{"job": "delete-f5hemq5o2tq5byae", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}'),
	(5515630140941597343, 8, '00059fdd-2726-db41-67dd-663507fc89cf', '00059fde-d505-3e41-67dd-663539c557c6', 'photos/1', '{"key": "CKVHQ5XDCYAU635IY4JD", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}'),
	(5515630140941597343, 8, '00059fdd-2736-1d81-67dd-66358ee8d0eb', '00059fde-d514-8081-67dd-6635306e1fc0', 'photos/2', '{"key": "CKVHQ5XDCYAU635IY4JD", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}'),
	(5515630140941597343, 8, '00059fdd-2745-5fc1-67dd-663542fb7e51', '00059fde-d523-c2c1-67dd-6635e56f2f3d', 'photos/3', '{"key": "CKVHQ5XDCYAU635IY4JD", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}'),
	(5515630140941597343, 8, '00059fdd-2754-a201-67dd-66352c1ce740', '00059fde-d533-0501-67dd-6635db5a30ea', 'photos/4', '{"key": "CKVHQ5XDCYAU635IY4JD", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}'),
	(5515630140941597343, 8, '00059fdd-2763-e441-67dd-66356b64ee39', '00059fde-d542-4741-67dd-663525e86b9d', 'photos/5', '{"key": "CKVHQ5XDCYAU635IY4JD", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}'),
	(5515630140941597343, 8, '00059fdd-2773-2681-67dd-6635b3a9a027', '00059fde-d551-8981-67dd-66356f46fed9', 'photos/6', '{"key": "CKVHQ5XDCYAU635IY4JD", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}'),
	(5515630140941597343, 8, '00059fdd-2782-68c1-67dd-6635bc92f196', '00059fde-d560-cbc1-67dd-66352ec3e1a2', 'photos/7', '{"key": "CKVHQ5XDCYAU635IY4JD", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}'),
	(5515630140941597343, 8, '00059fdd-2791-ab01-67dd-66358fe838f9', '00059fde-d570-0e01-67dd-66357a6f0a03', 'photos/8', '{"key": "CKVHQ5XDCYAU635IY4JD", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}'),
	(5515630140941597343, 8, '00059fdd-27a0-ed41-67dd-6635e0fca8fc', '00059fde-d57f-5041-67dd-6635239d4ad4', 'photos/9', '{"key": "CKVHQ5XDCYAU635IY4JD", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}'),
	(5515630140941597343, 9, '00059fdd-27b0-2f81-67dd-6635674b9c47', '00059fde-d58e-9281-67dd-6635b9b92040', 'photos/10', '{"key": "CKVHQ5XDCYAU635IY4JD", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}'),
	(5515630140941597343, 9, '00059fdd-27bf-71c1-67dd-663519e0627a', '00059fde-d59d-d4c1-67dd-6635fe53e56a', 'photos/11', '{"key": "CKVHQ5XDCYAU635IY4JD", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}'),
	(5515630140941597343, 9, '00059fdd-27ce-b401-67dd-6635c201001d', '00059fde-d5ad-1701-67dd-6635aeef8f29', 'photos/12', '{"key": "CKVHQ5XDCYAU635IY4JD", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}'),
	(1566487543414706436, 22, '00059fde-d99c-2b81-67dd-66350b451477', '00059fde-d9f7-b901-67dd-6635312c1ced', 'withdrawn', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}');
INSERT INTO public.extent_lists VALUES
	('01a2a7f6-91a2-7e8f-8394-cc741963d3d6', 5243380, NULL, false),
	('01a2a7f6-91b1-7913-b66d-c564061f07d7', 5243460, NULL, false),
	('01a2a7f6-91bd-73f2-9532-e21e4427a0d3', 14, NULL, true),
	('01a2a7f6-91de-7446-b8eb-92e14feac849', 4137, '2026-12-24 12:11:24.002755+00', false),
	('01a2a7f6-91f6-791d-8033-35edeebc7ca1', 5242980, '2026-12-24 12:11:24.052052+00', false),
	('01a2a7f6-924d-7791-9b91-efdf551ee2fe', 5242880, NULL, false);
INSERT INTO public.extents VALUES
	('01a2a7f6-91a2-7e8f-8394-cc741963d3d6', '01a2a7f6-917c-725d-b269-6a10d09ba938', 1048676, 0, 1048676),
	('01a2a7f6-91a2-7e8f-8394-cc741963d3d6', '01a2a7f6-917c-725d-b269-6a10d09ba938', 2097352, 0, 1048676),
	('01a2a7f6-91a2-7e8f-8394-cc741963d3d6', '01a2a7f6-917c-725d-b269-6a10d09ba938', 3146028, 0, 1048676),
	('01a2a7f6-91a2-7e8f-8394-cc741963d3d6', '01a2a7f6-917c-725d-b269-6a10d09ba938', 4194704, 0, 1048676),
	('01a2a7f6-91a2-7e8f-8394-cc741963d3d6', '01a2a7f6-917c-725d-b269-6a10d09ba938', 5243380, 0, 1048676),
	('01a2a7f6-91b1-7913-b66d-c564061f07d7', '01a2a7f6-9173-7000-9a64-865737004780', 40, 0, 40),
	('01a2a7f6-91b1-7913-b66d-c564061f07d7', '01a2a7f6-9173-7000-9a64-865737004780', 5243460, 0, 40),
	('01a2a7f6-91b1-7913-b66d-c564061f07d7', '01a2a7f6-917c-725d-b269-6a10d09ba938', 1048716, 0, 1048676),
	('01a2a7f6-91b1-7913-b66d-c564061f07d7', '01a2a7f6-917c-725d-b269-6a10d09ba938', 2097392, 0, 1048676),
	('01a2a7f6-91b1-7913-b66d-c564061f07d7', '01a2a7f6-917c-725d-b269-6a10d09ba938', 3146068, 0, 1048676),
	('01a2a7f6-91b1-7913-b66d-c564061f07d7', '01a2a7f6-917c-725d-b269-6a10d09ba938', 4194744, 0, 1048676),
	('01a2a7f6-91b1-7913-b66d-c564061f07d7', '01a2a7f6-917c-725d-b269-6a10d09ba938', 5243420, 0, 1048676),
	('01a2a7f6-91bd-73f2-9532-e21e4427a0d3', '01a2a7f6-91b9-7bd1-82aa-9c87e4840149', 4, 0, 4),
	('01a2a7f6-91bd-73f2-9532-e21e4427a0d3', '01a2a7f6-91bb-7d91-867b-61416d857efa', 8, 0, 4),
	('01a2a7f6-91bd-73f2-9532-e21e4427a0d3', '01a2a7f6-91c2-7b8e-9ab3-8ef8f87f5ac6', 14, 0, 6),
	('01a2a7f6-91de-7446-b8eb-92e14feac849', '01a2a7f6-9173-7000-9a64-865737004780', 40, 0, 40),
	('01a2a7f6-91de-7446-b8eb-92e14feac849', '01a2a7f6-91d9-71d4-867f-902dd80138b0', 4137, 0, 4097),
	('01a2a7f6-91f6-791d-8033-35edeebc7ca1', '01a2a7f6-917c-725d-b269-6a10d09ba938', 1048675, 1, 1048675),
	('01a2a7f6-91f6-791d-8033-35edeebc7ca1', '01a2a7f6-917c-725d-b269-6a10d09ba938', 2097351, 0, 1048676),
	('01a2a7f6-91f6-791d-8033-35edeebc7ca1', '01a2a7f6-917c-725d-b269-6a10d09ba938', 3146027, 0, 1048676),
	('01a2a7f6-91f6-791d-8033-35edeebc7ca1', '01a2a7f6-917c-725d-b269-6a10d09ba938', 4194703, 0, 1048676),
	('01a2a7f6-91f6-791d-8033-35edeebc7ca1', '01a2a7f6-917c-725d-b269-6a10d09ba938', 5242880, 0, 1048177),
	('01a2a7f6-91f6-791d-8033-35edeebc7ca1', '01a2a7f6-91fa-774d-82f8-ad2fad97e4ac', 5242980, 0, 100),
	('01a2a7f6-924d-7791-9b91-efdf551ee2fe', '01a2a7f6-917c-725d-b269-6a10d09ba938', 1048675, 1, 1048675),
	('01a2a7f6-924d-7791-9b91-efdf551ee2fe', '01a2a7f6-917c-725d-b269-6a10d09ba938', 2097351, 0, 1048676),
	('01a2a7f6-924d-7791-9b91-efdf551ee2fe', '01a2a7f6-917c-725d-b269-6a10d09ba938', 3146027, 0, 1048676),
	('01a2a7f6-924d-7791-9b91-efdf551ee2fe', '01a2a7f6-917c-725d-b269-6a10d09ba938', 4194703, 0, 1048676),
	('01a2a7f6-924d-7791-9b91-efdf551ee2fe', '01a2a7f6-917c-725d-b269-6a10d09ba938', 5242880, 0, 1048177);
INSERT INTO public.former_names VALUES
	('ck34esyx5lg5iwary7kv', 'CK34ESYX5LG5IWARY7KV', 'revoked access key CK34ESYX5LG5IWARY7KV of dev'),
	('ae0934e67fb459af05b9662cc2366631', 'ae0934e67fb459af05b9662cc2366631', 'dev (removed)'),
	('dev', 'ae0934e67fb459af05b9662cc2366631', 'dev (removed)'),
	('dev@example.com', 'ae0934e67fb459af05b9662cc2366631', 'dev (removed)');
INSERT INTO public.goose_db_version VALUES
	(1, 0, true, '2026-12-24 12:11:22.428137'),
	(2, 1, true, '2026-12-24 12:11:22.435524'),
	(3, 2, true, '2026-12-24 12:11:22.457238'),
	(4, 3, true, '2026-12-24 12:11:22.482232'),
	(5, 4, true, '2026-12-24 12:11:22.502249'),
	(6, 5, true, '2026-12-24 12:11:22.517275'),
	(7, 6, true, '2026-12-24 12:11:22.532329'),
	(8, 7, true, '2026-12-24 12:11:22.554416'),
	(9, 8, true, '2026-12-24 12:11:22.555383');
INSERT INTO public.groups VALUES
	('2e38b676e132def86f159947cf7dbdb4', 'Editors', 'editors');
INSERT INTO public.held_removals VALUES
	(3360503891642428245, '2020-03-02 13:06:00.000032+00', '00059fde-d940-9e07-6ed1-387a2070a086', 'file');
INSERT INTO public.hidden VALUES
	(4526452699638753754, '00059fdb-6c1c-4701-67dd-663560a48438', 'null-marker', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', NULL, NULL),
	(4329075295386879287, '00059fdb-6c77-d481-67dd-6635ab6a4d9c', 'undeleted', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '00059fdb-701a-9dc1-67dd-66356e4c6490', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}'),
	(4329075295386879287, '00059fdb-7057-a6c1-67dd-6635a6dc0d6a', 'deleted', '{"key": "CK34ESYX5LG5IWARY7KV", "name": "dev", "user": "ae0934e67fb459af05b9662cc2366631"}', NULL, NULL),
	(3681204760878879812, '00059fdb-7094-afc1-67dd-66352af6e9f6', 'file', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', NULL, NULL),
	(8577631081756069335, '00059fdd-20f3-f141-67dd-6635bc733f5a', 'stacked', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', NULL, NULL),
	(6772859875447175162, '00059fdd-21d8-d307-67dd-6635b4460a69', 'deleted/1', '{"job": "delete-vjrsbxjowoqbafys", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '00059fdd-257b-9c47-67dd-663555bd7688', '{"job": "undelete-z4lv5o7zbtiutqzu", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}'),
	(6772859875447175162, '00059fdd-21d8-d308-67dd-6635e71f6f11', 'deleted/2', '{"job": "delete-vjrsbxjowoqbafys", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '00059fdd-257b-9c48-67dd-66355dc88e6c', '{"job": "undelete-z4lv5o7zbtiutqzu", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}'),
	(6772859875447175162, '00059fdd-21d8-d30b-67dd-6635a433ec3b', 'deleted/3', '{"job": "delete-vjrsbxjowoqbafys", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '00059fdd-257b-9c4b-67dd-66350d061805', '{"job": "undelete-z4lv5o7zbtiutqzu", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}'),
	(6772859875447175162, '00059fdd-25b8-a548-67dd-6635328671c2', 'source/1', '{"job": "move-32x2wikc2dd5hvcq", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '00059fdd-25c7-e787-67dd-66350940baf4', '{"job": "undo-uadc7jb4q4j4btvu", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}'),
	(6772859875447175162, '00059fdd-25b8-a54a-67dd-663559421cf3', 'source/2', '{"job": "move-32x2wikc2dd5hvcq", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '00059fdd-25c7-e789-67dd-6635162dd0b3', '{"job": "undo-uadc7jb4q4j4btvu", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}'),
	(6772859875447175162, '00059fdd-25c7-e788-67dd-66356085289c', 'moved/1', '{"job": "undo-uadc7jb4q4j4btvu", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', NULL, NULL),
	(6772859875447175162, '00059fdd-25c7-e78a-67dd-6635370c8699', 'moved/2', '{"job": "undo-uadc7jb4q4j4btvu", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', NULL, NULL),
	(6772859875447175162, '00059fdd-26bc-0b87-67dd-6635a86b89ce', 'cancelled/1', '{"job": "delete-f5hemq5o2tq5byae", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', NULL, NULL),
	(6772859875447175162, '00059fdd-26bc-0b88-67dd-66351d685d52', 'cancelled/2', '{"job": "delete-f5hemq5o2tq5byae", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', NULL, NULL),
	(5515630140941597343, '00059fde-d505-3e41-67dd-663539c557c6', 'photos/1', '{"key": "CKVHQ5XDCYAU635IY4JD", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', NULL, NULL),
	(5515630140941597343, '00059fde-d514-8081-67dd-6635306e1fc0', 'photos/2', '{"key": "CKVHQ5XDCYAU635IY4JD", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', NULL, NULL),
	(5515630140941597343, '00059fde-d523-c2c1-67dd-6635e56f2f3d', 'photos/3', '{"key": "CKVHQ5XDCYAU635IY4JD", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', NULL, NULL),
	(5515630140941597343, '00059fde-d533-0501-67dd-6635db5a30ea', 'photos/4', '{"key": "CKVHQ5XDCYAU635IY4JD", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', NULL, NULL),
	(5515630140941597343, '00059fde-d542-4741-67dd-663525e86b9d', 'photos/5', '{"key": "CKVHQ5XDCYAU635IY4JD", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', NULL, NULL),
	(5515630140941597343, '00059fde-d551-8981-67dd-66356f46fed9', 'photos/6', '{"key": "CKVHQ5XDCYAU635IY4JD", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', NULL, NULL),
	(5515630140941597343, '00059fde-d560-cbc1-67dd-66352ec3e1a2', 'photos/7', '{"key": "CKVHQ5XDCYAU635IY4JD", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', NULL, NULL),
	(5515630140941597343, '00059fde-d570-0e01-67dd-66357a6f0a03', 'photos/8', '{"key": "CKVHQ5XDCYAU635IY4JD", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', NULL, NULL),
	(5515630140941597343, '00059fde-d57f-5041-67dd-6635239d4ad4', 'photos/9', '{"key": "CKVHQ5XDCYAU635IY4JD", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', NULL, NULL),
	(5515630140941597343, '00059fde-d58e-9281-67dd-6635b9b92040', 'photos/10', '{"key": "CKVHQ5XDCYAU635IY4JD", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', NULL, NULL),
	(5515630140941597343, '00059fde-d59d-d4c1-67dd-6635fe53e56a', 'photos/11', '{"key": "CKVHQ5XDCYAU635IY4JD", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', NULL, NULL),
	(5515630140941597343, '00059fde-d5ad-1701-67dd-6635aeef8f29', 'photos/12', '{"key": "CKVHQ5XDCYAU635IY4JD", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', NULL, NULL),
	(1566487543414706436, '00059fde-d9f7-b901-67dd-6635312c1ced', 'withdrawn', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', NULL, NULL);
INSERT INTO public.identities VALUES
	('https://id.invalid', '1024', 'bf93374ea4a104ddc01aff4dc38b0cc2');
INSERT INTO public.job_batches VALUES
	('delete-vjrsbxjowoqbafys', 0, '{delete}', '\x0082a5016964656c657465642f310209036664656c6574650881a3010206a1015000059fdd219bca0167dd66359a64103b07a2015000059fdd21d8d30767dd6635b4460a6902f509f5a5016964656c657465642f320209036664656c6574650881a3010206a1015000059fdd21ab0c4167dd6635ce585c1a07a2015000059fdd21d8d30867dd6635e71f6f1102f509f5'),
	('delete-vjrsbxjowoqbafys', 1, '{delete}', '\x0081a5016964656c657465642f330209036664656c6574650881a3010206a1015000059fdd21ba4e8167dd66357d3c37e207a2015000059fdd21d8d30b67dd6635a433ec3b02f509f5'),
	('undelete-z4lv5o7zbtiutqzu', 0, '{undelete}', '\x0082a5016964656c657465642f3102090368756e64656c6574650881a40101045000059fdd219bca0167dd66359a64103b06a2015000059fdd21d8d30767dd6635b4460a6902f507a1015000059fdd219bca0167dd66359a64103b09f5a5016964656c657465642f3202090368756e64656c6574650881a40101045000059fdd21ab0c4167dd6635ce585c1a06a2015000059fdd21d8d30867dd6635e71f6f1102f507a1015000059fdd21ab0c4167dd6635ce585c1a09f5'),
	('undelete-z4lv5o7zbtiutqzu', 1, '{undelete}', '\x0081a5016964656c657465642f3302090368756e64656c6574650881a40101045000059fdd21ba4e8167dd66357d3c37e206a2015000059fdd21d8d30b67dd6635a433ec3b02f507a1015000059fdd21ba4e8167dd66357d3c37e209f5'),
	('copy-swynn5oz3eajvcgx', 0, '{copy,replaces}', '\x0081a60168736f757263652f3102080364636f707906f50881a601040267617263686976650368636f706965642f31045000059fdd258ade8167dd6635059f094f06a1015000059fdd218c87c167dd6635ce2d2ee607a1015000059fdd25a9630667dd6635fec01be709f5'),
	('move-32x2wikc2dd5hvcq', 0, '{move}', '\x0082a50168736f757263652f31020803646d6f76650882a5010402646a6f627303676d6f7665642f31045000059fdd258ade8167dd6635059f094f07a1015000059fdd25b8a54767dd663537903963a3010206a1015000059fdd258ade8167dd6635059f094f07a2015000059fdd25b8a54867dd6635328671c202f509f5a50168736f757263652f32020803646d6f76650882a5010402646a6f627303676d6f7665642f32045000059fdd259a20c167dd6635b895cbd007a1015000059fdd25b8a54967dd6635709cfe44a3010206a1015000059fdd259a20c167dd6635b895cbd007a2015000059fdd25b8a54a67dd663559421cf302f509f5'),
	('undo-uadc7jb4q4j4btvu', 0, '{move}', '\x0082a50168736f757263652f31020803646d6f76650882a40101045000059fdd258ade8167dd6635059f094f06a2015000059fdd25b8a54867dd6635328671c202f507a1015000059fdd258ade8167dd6635059f094fa5010202646a6f627303676d6f7665642f3106a1015000059fdd25b8a54767dd66353790396307a2015000059fdd25c7e78867dd66356085289c02f509f5a50168736f757263652f32020803646d6f76650882a40101045000059fdd259a20c167dd6635b895cbd006a2015000059fdd25b8a54a67dd663559421cf302f507a1015000059fdd259a20c167dd6635b895cbd0a5010202646a6f627303676d6f7665642f3206a1015000059fdd25b8a54967dd6635709cfe4407a2015000059fdd25c7e78a67dd6635370c869902f509f5'),
	('rollback-q5yrmbfrp7ss6ekh', 1, '{public,delete,restore}', '\x0082a50168726f6c6c65642f3302080367726573746f726505f50881a30103045000059fdd25f5ae4167dd663531c92e8e06a1015000059fdd2641f98167dd66355dc6ce2ea40168726f6c6c65642f340207036664656c6574650881a2010206a1015000059fdd26513bc167dd6635cd2a1737'),
	('rollback-q5yrmbfrp7ss6ekh', 2, '{lost}', '\x0081a40168726f6c6c65642f35020603646c6f73740478337468652076657273696f6e206f6620746861742074696d6520776173207075726765642c206f72206861732065787069726564'),
	('rollback-q5yrmbfrp7ss6ekh', 0, '{restore}', '\x0082a50168726f6c6c65642f3102080367726573746f72650881a40103045000059fdd25d729c167dd663551b0fcd106a1015000059fdd2623750167dd66352a8ba54c07a1015000059fdd267f028967dd6635786ee18109f5a50168726f6c6c65642f3202080367726573746f72650881a40103045000059fdd25e66c0167dd66354468051a06a1015000059fdd2632b74167dd6635eca1ba7307a1015000059fdd267f028a67dd6635fcbf38fb09f5'),
	('delete-f5hemq5o2tq5byae', 1, '{delete}', '\x0081a4016b63616e63656c6c65642f33020b036664656c6574650881a2010206a1015000059fdd26acc94167dd66354cd215f6'),
	('delete-f5hemq5o2tq5byae', 0, '{delete}', '\x0082a5016b63616e63656c6c65642f31020b036664656c6574650881a3010206a1015000059fdd268e44c167dd6635926affe707a2015000059fdd26bc0b8767dd6635a86b89ce02f509f5a5016b63616e63656c6c65642f32020b036664656c6574650881a3010206a1015000059fdd269d870167dd6635b1f7154c07a2015000059fdd26bc0b8867dd66351d685d5202f509f5'),
	('empty-aeirmmdca37bdyvf', 0, '{purge,destroys}', '\x0081a601687075726765642f3102080365707572676507a2010102080881a20105045000059fdd26e9d24167dd6635a0dc8bc109f5'),
	('delete-6nyfho4kkmcailen', 1, '{delete,destroys}', '\x0081a50168646f6f6d65642f330208036664656c65746507a2010102080881a30102055000059fdeda44044167dd66357f0e632d06a1015000059fdeda44044167dd66357f0e632d'),
	('delete-6nyfho4kkmcailen', 0, '{delete,destroys}', '\x0082a60168646f6f6d65642f310208036664656c65746507a2010102080881a40102055000059fdeda257fc167dd6635535266a706a1015000059fdeda257fc167dd6635535266a707a102f509f5a60168646f6f6d65642f320208036664656c65746507a2010102080881a40102055000059fdeda34c20167dd66358b2bf01206a1015000059fdeda34c20167dd66358b2bf01207a102f509f5');
INSERT INTO public.jobs VALUES
	('delete-vjrsbxjowoqbafys', 6772859875447175162, '2020-03-02 11:03:08.000001+00', '2020-03-02 11:03:08.000014+00', 'done', '{"id": "delete-vjrsbxjowoqbafys", "back": 0, "kind": "delete", "plan": {"delete": {"bytes": 27, "files": 3}}, "work": {"bytes": 27, "files": 3}, "actor": {"name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}, "front": 2, "state": "done", "bucket": "jobs", "passed": {"bytes": 0, "files": 0}, "batches": 2, "changed": {"bytes": 27, "files": 3}, "created": "2020-03-02T11:03:08.000001Z", "folders": ["deleted/"], "resumed": "2020-03-02T11:03:08.000004Z", "started": "2020-03-02T11:03:08.000004Z", "finished": "2020-03-02T11:03:08.000013Z", "reversible": true}'),
	('undelete-z4lv5o7zbtiutqzu', 6772859875447175162, '2020-03-02 11:04:09.000001+00', '2020-03-02 11:04:09.000014+00', 'done', '{"by": "791569338a2381088f075872fbe4bfdc", "id": "undelete-z4lv5o7zbtiutqzu", "back": 0, "kind": "undelete", "plan": {"undelete": {"bytes": 27, "files": 3}}, "work": {"bytes": 27, "files": 3}, "actor": {"name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}, "front": 2, "since": "2020-03-02T11:03:07Z", "state": "done", "until": "2020-03-02T11:04:08Z", "bucket": "jobs", "passed": {"bytes": 0, "files": 0}, "batches": 2, "by_name": "ada", "changed": {"bytes": 27, "files": 3}, "created": "2020-03-02T11:04:09.000001Z", "folders": ["deleted/"], "resumed": "2020-03-02T11:04:09.000004Z", "started": "2020-03-02T11:04:09.000004Z", "finished": "2020-03-02T11:04:09.000013Z", "reversible": true}'),
	('copy-swynn5oz3eajvcgx', 6772859875447175162, '2020-03-02 11:04:12.000001+00', '2020-03-02 11:04:12.000009+00', 'done', '{"id": "copy-swynn5oz3eajvcgx", "back": 0, "from": "source/", "into": "copied/", "keys": ["source/1"], "kind": "copy", "plan": {"copy": {"bytes": 8, "files": 1}, "replaces": {"bytes": 8, "files": 1}}, "work": {"bytes": 8, "files": 1}, "actor": {"name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}, "front": 1, "state": "done", "bucket": "jobs", "passed": {"bytes": 0, "files": 0}, "batches": 1, "changed": {"bytes": 8, "files": 1}, "created": "2020-03-02T11:04:12.000001Z", "resumed": "2020-03-02T11:04:12.000003Z", "started": "2020-03-02T11:04:12.000003Z", "finished": "2020-03-02T11:04:12.000008Z", "to_bucket": "archive", "reversible": true}'),
	('move-32x2wikc2dd5hvcq', 6772859875447175162, '2020-03-02 11:04:13.000001+00', '2020-03-02 11:04:14.000012+00', 'done', '{"id": "move-32x2wikc2dd5hvcq", "back": 0, "from": "source/", "into": "moved/", "kind": "move", "plan": {"move": {"bytes": 16, "files": 2}}, "work": {"bytes": 16, "files": 2}, "actor": {"name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}, "front": 1, "state": "done", "bucket": "jobs", "passed": {"bytes": 0, "files": 0}, "batches": 1, "changed": {"bytes": 16, "files": 2}, "created": "2020-03-02T11:04:13.000001Z", "folders": ["source/"], "resumed": "2020-03-02T11:04:13.000004Z", "started": "2020-03-02T11:04:13.000004Z", "finished": "2020-03-02T11:04:13.000012Z", "to_bucket": "jobs", "undone_by": "undo-uadc7jb4q4j4btvu", "reversible": true}'),
	('undo-uadc7jb4q4j4btvu', 6772859875447175162, '2020-03-02 11:04:14.000001+00', '2020-03-02 11:04:14.000014+00', 'done', '{"id": "undo-uadc7jb4q4j4btvu", "back": 0, "kind": "undo", "plan": {"move": {"bytes": 16, "files": 2}}, "work": {"bytes": 16, "files": 2}, "actor": {"name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}, "front": 1, "state": "done", "bucket": "jobs", "passed": {"bytes": 0, "files": 0}, "undoes": "move-32x2wikc2dd5hvcq", "batches": 1, "changed": {"bytes": 16, "files": 2}, "created": "2020-03-02T11:04:14.000001Z", "folders": ["source/"], "resumed": "2020-03-02T11:04:14.000004Z", "started": "2020-03-02T11:04:14.000004Z", "finished": "2020-03-02T11:04:14.000013Z", "to_bucket": "jobs", "reversible": true}'),
	('delete-6nyfho4kkmcailen', 8462660698226767915, '2020-03-02 13:06:18.000001+00', '2020-03-02 13:06:18.00001+00', 'running', '{"id": "delete-6nyfho4kkmcailen", "back": 0, "kind": "delete", "plan": {"delete": {"bytes": 24, "files": 3}, "destroys": {"bytes": 24, "files": 3}}, "work": {"bytes": 24, "files": 3}, "actor": {"name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}, "front": 1, "state": "running", "bucket": "interrupted", "passed": {"bytes": 0, "files": 0}, "batches": 2, "changed": {"bytes": 16, "files": 2}, "created": "2020-03-02T13:06:18.000001Z", "folders": [""], "resumed": "2020-03-02T13:06:18.000004Z", "started": "2020-03-02T13:06:18.000004Z"}'),
	('rollback-q5yrmbfrp7ss6ekh', 6772859875447175162, '2020-03-02 11:04:26.000002+00', '2020-03-02 11:04:26.000013+00', 'paused', '{"id": "rollback-q5yrmbfrp7ss6ekh", "to": "2020-03-02T11:04:19Z", "back": 0, "kind": "rollback", "plan": {"lost": {"bytes": 6, "files": 1}, "delete": {"bytes": 7, "files": 1}, "public": {"bytes": 8, "files": 1}, "restore": {"bytes": 24, "files": 3}}, "work": {"bytes": 31, "files": 4}, "actor": {"name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}, "front": 1, "state": "paused", "bucket": "jobs", "passed": {"bytes": 0, "files": 0}, "batches": 3, "changed": {"bytes": 16, "files": 2}, "created": "2020-03-02T11:04:26.000002Z", "folders": ["rolled/"], "resumed": "2020-03-02T11:04:26.000006Z", "started": "2020-03-02T11:04:26.000006Z", "reversible": true}'),
	('delete-f5hemq5o2tq5byae', 6772859875447175162, '2020-03-02 11:04:30.000001+00', '2020-03-02 11:04:30.000012+00', 'cancelled', '{"id": "delete-f5hemq5o2tq5byae", "back": 0, "kind": "delete", "plan": {"delete": {"bytes": 33, "files": 3}}, "work": {"bytes": 33, "files": 3}, "actor": {"name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}, "front": 1, "state": "cancelled", "bucket": "jobs", "passed": {"bytes": 0, "files": 0}, "batches": 2, "changed": {"bytes": 22, "files": 2}, "created": "2020-03-02T11:04:30.000001Z", "folders": ["cancelled/"], "resumed": "2020-03-02T11:04:30.000004Z", "started": "2020-03-02T11:04:30.000004Z", "finished": "2020-03-02T11:04:30.000011Z", "reversible": true}'),
	('empty-aeirmmdca37bdyvf', 6501492558498100901, '2020-03-02 11:04:34.000001+00', '2020-03-02 11:04:34.000009+00', 'done', '{"id": "empty-aeirmmdca37bdyvf", "back": 0, "kind": "empty", "plan": {"purge": {"bytes": 8, "files": 1}, "destroys": {"bytes": 8, "files": 1}}, "work": {"bytes": 8, "files": 1}, "actor": {"name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}, "front": 1, "state": "done", "bucket": "emptied", "passed": {"bytes": 0, "files": 0}, "batches": 1, "changed": {"bytes": 8, "files": 1}, "created": "2020-03-02T11:04:34.000001Z", "folders": [""], "resumed": "2020-03-02T11:04:34.000003Z", "started": "2020-03-02T11:04:34.000003Z", "finished": "2020-03-02T11:04:34.000008Z"}');
INSERT INTO public.links VALUES
	(4166360240971576327, 1566487543414706436, 'away', '{"plain": true, "bucket": "export-target", "region": "eu-north-1", "endpoint": "http://site.invalid", "access_key": "CKVVGFCRDAZ5TJBWJBSB", "sealed_secret": "a2V5MW4Um+nZt9gugXlBS+QRjB3w7wCvV1Bwcar0XBxkfQBW074bIf/GbC9/D3AbsFEBccHISZ4anMOJ6G1fLZThSfYHRBwtk7j90x8eFRA="}', 6037530165, '2020-03-02 13:06:09.000038+00', '2020-03-02 13:06:09.000044+00', 1, false, '2020-03-02 13:06:09.000056+00', '', ''),
	(3458666629891130318, 7261388267624886102, 'away', '{"site": 1859205242, "bucket": "mirrored", "endpoint": "http://mirror.invalid", "access_key": "CKZ3VT3RHNWKLEYNEWRB", "sealed_secret": "a2V5MW4Um+nZt9guot3fAN8M4TxNPsd6mmRpl7UUZz0ebs1R7DIc/3AV8fyUVnOx7antRwDuuBOWgmuU3S0O+1RPvGQzd0zfOpWM5Fd4rKQ="}', 6037530165, '2020-03-02 13:06:09.000002+00', '2020-03-02 13:06:09.000007+00', 1, false, '2020-03-02 13:06:09.000018+00', 'the other site cannot be reached: it answered 503 Service Unavailable', ''),
	(3675614074098591166, 1233280653967913629, 'away', '{"site": 1859205242, "sync": true, "bucket": "synchronous", "endpoint": "http://mirror.invalid", "access_key": "CKZ3VT3RHNWKLEYNEWRB", "sealed_secret": "a2V5MW4Um+nZt9guFze0w8Rc/1QKAf196Q33ksXgmmwNIqfYDEneoEXVPwNpy15CXVvixzt0+IGulDl26HrO8pH6RK+MBOGumiKIUENT5a8="}', 6037530165, '2020-03-02 13:06:09.000023+00', '2020-03-02 13:06:09.000028+00', 0, false, '2020-03-02 13:06:09.000033+00', 'the other site cannot be reached: it answered 503 Service Unavailable', '');
INSERT INTO public.live VALUES
	(1873945475549107196, 4097, '00059fdb-699b-6881-67dd-66355a6d9308', 'in-s3', '1000612b322f27cd33460ae21bc9e2a1', '791569338a2381088f075872fbe4bfdc', ',,'),
	(9086418115457562082, 0, '00059fdb-69b9-ed01-67dd-6635c6237883', 'empty', 'd41d8cd98f00b204e9800998ecf8427e', '791569338a2381088f075872fbe4bfdc', ',,'),
	(9086418115457562082, 4096, '00059fdb-69c9-2f41-67dd-663554f07ed7', 'in-row', 'c0da87f572f059fa31ce23ccacc3b63f', '791569338a2381088f075872fbe4bfdc', ',,'),
	(9086418115457562082, 4097, '00059fdb-69e7-b3c1-67dd-663594e3aa37', 'in-file', '92cb3ce8c8b402539f27bdf229c14101', '791569338a2381088f075872fbe4bfdc', ',,'),
	(9086418115457562082, 1048676, '00059fdb-69f6-f601-67dd-66350df4a75a', 'two-blocks', '895a9be222dd7464de319cf1552d49c8', '791569338a2381088f075872fbe4bfdc', ',,'),
	(9086418115457562082, 7, '00059fdb-6a24-bcc1-67dd-6635c99b329b', 'folder/', 'c807abc01c3358b2409f070c37c24516', '791569338a2381088f075872fbe4bfdc', ',,'),
	(9086418115457562082, 4, '00059fdb-6a33-ff01-67dd-6635f872bc93', 'a//b', '32e9eecebee81949778d8679ab5a0978', '791569338a2381088f075872fbe4bfdc', ',,'),
	(9086418115457562082, 6, '00059fdb-6a43-4141-67dd-6635dd4d2680', 'a/../b', 'ab8571e2483e5507e054273d486f829c', '791569338a2381088f075872fbe4bfdc', ',,'),
	(9086418115457562082, 17, '00059fdb-6a52-8381-67dd-6635efa19997', 'tab	quote''"\ +%&<', 'ea09581963dae05ee5ff04f80375b68f', '791569338a2381088f075872fbe4bfdc', ',,'),
	(9086418115457562082, 24, '00059fdb-6a61-c5c1-67dd-66357eec214a', '日本語/مرحبا.txt', 'dba256e723c6d47b2164553c70c87f36', '791569338a2381088f075872fbe4bfdc', ',,'),
	(9086418115457562082, 3, '00059fdb-6a71-0801-67dd-66353f7b6293', 'é', '5526861fbb1e71a1bda6ac364310a807', '791569338a2381088f075872fbe4bfdc', ',,'),
	(9086418115457562082, 2, '00059fdb-6a80-4a41-67dd-66351cc5dfcd', 'é', '66ddcd97cfdeabb2f6fb8a999b4bc76f', '791569338a2381088f075872fbe4bfdc', ',,'),
	(9086418115457562082, 1024, '00059fdb-6a8f-8c81-67dd-66358b9bbf18', 'kkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkk', 'ac685d7cdabcf1579f488bdfb1659251', '791569338a2381088f075872fbe4bfdc', ',,'),
	(9086418115457562082, 2, '00059fdb-6a9e-cec1-67dd-663575098353', 'described', '99914b932bd37a50b983c5e7c90ae93b', '791569338a2381088f075872fbe4bfdc', ',,STANDARD_IA'),
	(9086418115457562082, 50, '00059fdb-6aae-1101-67dd-66353977563b', 'checksums/crc32c', '95ed81acfe9f75cf8249a7b141b5cb2c', '791569338a2381088f075872fbe4bfdc', 'CRC32C,,'),
	(9086418115457562082, 50, '00059fdb-6abd-5341-67dd-6635823afa85', 'checksums/crc64nvme', 'd0f11a27ba7a1d8c8594d0eeb4a08564', '791569338a2381088f075872fbe4bfdc', 'CRC64NVME,,'),
	(9086418115457562082, 50, '00059fdb-6acc-9581-67dd-66350f5e17c9', 'checksums/sha256', '12a2d5fe4ba288eedab59dc5e93ee20d', '791569338a2381088f075872fbe4bfdc', 'SHA256,,'),
	(9086418115457562082, 50, '00059fdb-6adb-d7c1-67dd-6635a1005172', 'checksums/md5', '708cf52acc8e8f70ed356214a598c309', '791569338a2381088f075872fbe4bfdc', 'MD5,,'),
	(9086418115457562082, 50, '00059fdb-6aeb-1a01-67dd-6635ddf26c37', 'checksums/xxhash64', '892b7b0836d10acffe5b230bc0752ca5', '791569338a2381088f075872fbe4bfdc', 'XXHASH64,,'),
	(9086418115457562082, 50, '00059fdb-6afa-5c41-67dd-66355193d946', 'checksums/xxhash3', 'b6ea679cfc93a5bf7113f672be0e42a8', '791569338a2381088f075872fbe4bfdc', 'XXHASH3,,'),
	(9086418115457562082, 50, '00059fdb-6b09-9e81-67dd-663530563d94', 'checksums/xxhash128', '57aac395eea6119a036b1ad5f2e410da', '791569338a2381088f075872fbe4bfdc', 'XXHASH128,,'),
	(9086418115457562082, 50, '00059fdb-6b18-e0c1-67dd-6635e307a0a1', 'checksums/crc32', 'ce7fe10eef62c6c60e127a8ebedea979', '791569338a2381088f075872fbe4bfdc', 'CRC32,,'),
	(9086418115457562082, 50, '00059fdb-6b28-2301-67dd-6635c70be2e7', 'checksums/sha1', 'ac153227fe899bd4706d2890ed6539f5', '791569338a2381088f075872fbe4bfdc', 'SHA1,,'),
	(9086418115457562082, 50, '00059fdb-6b37-6541-67dd-66353440b62d', 'checksums/sha512', 'd46a0eaa7dadc00c44c509f2afa9e164', '791569338a2381088f075872fbe4bfdc', 'SHA512,,'),
	(4526452699638753754, 21, '00059fdb-6b74-6e41-67dd-6635082340bd', 'null-first', 'a8244087dd36648c6600adbbab974d0e', '791569338a2381088f075872fbe4bfdc', ',,'),
	(4526452699638753754, 13, '00059fdb-6bdf-3e01-67dd-66353270565e', 'null-between', '6dc71b414b606fc41a901b2d6fbd5971', '791569338a2381088f075872fbe4bfdc', ',,'),
	(4526452699638753754, 15, '00059fdb-6c0d-04c1-67dd-6635e43df8f1', 'null-last', '3a2ba4c49fe1bf776534f20d427463d8', '791569338a2381088f075872fbe4bfdc', ',,'),
	(4329075295386879287, 12, '00059fdb-6c59-5001-67dd-66356e918c1c', 'undeleted', 'de6568cbe7d58a8371cb2af78da57bff', '791569338a2381088f075872fbe4bfdc', NULL),
	(4329075295386879287, 13, '00059fdb-7029-e001-67dd-6635e8ae9dbe', 'purged', '3735b5727289dc04c897713ffb0eae36', '791569338a2381088f075872fbe4bfdc', ',,'),
	(256971548800035590, 40, '00059fdd-1e08-4301-67dd-6635d958ff79', 'head', '2194e8d15709f578b257fdbefa7d63cb', '791569338a2381088f075872fbe4bfdc', ',,'),
	(256971548800035590, 1048676, '00059fdd-1e17-8541-67dd-663522881c28', 'block', '03e09bff6737fd280a84e6662e14458a', '791569338a2381088f075872fbe4bfdc', ',,'),
	(256971548800035590, 4097, '00059fdd-1e26-c781-67dd-6635ba31c4ca', 'copy', '92cb3ce8c8b402539f27bdf229c14101', '791569338a2381088f075872fbe4bfdc', ',,'),
	(256971548800035590, 5243380, '00059fdd-1e36-09c1-67dd-6635c936f65b', 'large', '3be177a693efc223be9544880cf5b21c-5', '791569338a2381088f075872fbe4bfdc', ',,'),
	(256971548800035590, 5243460, '00059fdd-1e45-4c01-67dd-6635231c8df1', 'nested', 'ed462c3ee2ddb1bade933e1cb7104b8a-3', '791569338a2381088f075872fbe4bfdc', ',,'),
	(256971548800035590, 14, '00059fdd-1e73-12c1-67dd-6635c4705ecd', 'log', '16ed6ea1738e4b5f8564eb2d81eeff35-2', '791569338a2381088f075872fbe4bfdc', NULL),
	(256971548800035590, 4097, '00059fdd-1ea0-d981-67dd-663520dd43bd', 'part-of-released', '2b2cb088d04fdeca20c812d4803ed6db', '791569338a2381088f075872fbe4bfdc', ',,'),
	(256971548800035590, 5242980, '00059fdd-1efc-6701-67dd-663503835827', 'multipart', 'e1eae64dd532d4f0315b199649314210-2', '791569338a2381088f075872fbe4bfdc', 'SHA256,composite,'),
	(731214483230195877, 11, '00059fdd-1fa4-3fc1-67dd-6635e7de4309', 'dated/report', '1cb5af17402c27f56e6e526852b5bded', '791569338a2381088f075872fbe4bfdc', ',,'),
	(731214483230195877, 12, '00059fdd-1fb3-8201-67dd-663569ece4be', 'retagged', '3a48fcb966c980ea59ed3b848bae0b5e', '791569338a2381088f075872fbe4bfdc', ',,'),
	(3815842361098446861, 5, '00059fdd-1fe1-48c1-67dd-66354ace9d8a', 'first', '827ccb0eea8a706c4c34a16891f84e7b', 'bf93374ea4a104ddc01aff4dc38b0cc2', ',,'),
	(6517510151672677643, 21, '00059fdd-200f-0f81-67dd-663566a8169b', 'kept', 'a2ef23fe3588fa3dc77280efa63f84fb', '791569338a2381088f075872fbe4bfdc', ',,'),
	(3762294770556282489, 29, '00059fdd-2079-df41-67dd-6635a7822c2e', 'private', '6c7af605246928afa9a9b60bed71e849', '791569338a2381088f075872fbe4bfdc', ',,'),
	(3762294770556282489, 10, '00059fdd-2089-2181-67dd-66359a69022a', 'public', '52d6ce48b58023dbc75550a39d307ee9', '791569338a2381088f075872fbe4bfdc', ',,'),
	(3762294770556282489, 17, '00059fdd-2098-63c1-67dd-6635c01919cd', 'regranted', 'ca76117e78e80bcb0fa82a950d62e08a', '791569338a2381088f075872fbe4bfdc', ',,'),
	(3762294770556282489, 12, '00059fdd-20b6-e841-67dd-66356e94d06f', 'by-an-editor', '2a9348658f54a6197e0d029a354156d9', 'bf93374ea4a104ddc01aff4dc38b0cc2', ',,'),
	(6772859875447175162, 9, '00059fdd-219b-ca01-67dd-66359a64103b', 'deleted/1', 'a96c6815752c9439bc1ee24ef28245e4', '791569338a2381088f075872fbe4bfdc', NULL),
	(6772859875447175162, 9, '00059fdd-21ab-0c41-67dd-6635ce585c1a', 'deleted/2', '0ae74828c0672cf0e6b16ec16e02b05a', '791569338a2381088f075872fbe4bfdc', NULL),
	(6772859875447175162, 9, '00059fdd-21ba-4e81-67dd-66357d3c37e2', 'deleted/3', 'ba2bd6687ac108b9af75d0a5842721af', '791569338a2381088f075872fbe4bfdc', NULL),
	(9076522043753364487, 8, '00059fdd-25a9-6306-67dd-6635fec01be7', 'copied/1', '19b62163d66ba41f3b33e22bd3d1068e', '791569338a2381088f075872fbe4bfdc', ',,'),
	(6772859875447175162, 8, '00059fdd-258a-de81-67dd-6635059f094f', 'source/1', '19b62163d66ba41f3b33e22bd3d1068e', '791569338a2381088f075872fbe4bfdc', NULL),
	(6772859875447175162, 8, '00059fdd-259a-20c1-67dd-6635b895cbd0', 'source/2', '2d6c888257e74941dc90bfeeb81e9f25', '791569338a2381088f075872fbe4bfdc', NULL),
	(6772859875447175162, 7, '00059fdd-2641-f981-67dd-66355dc6ce2e', 'rolled/3', '8bd5fa0f9490e5d093ac6a9550c7e751', '791569338a2381088f075872fbe4bfdc', ',,'),
	(6772859875447175162, 7, '00059fdd-2651-3bc1-67dd-6635cd2a1737', 'rolled/4', '8bd5fa0f9490e5d093ac6a9550c7e751', '791569338a2381088f075872fbe4bfdc', ',,'),
	(6772859875447175162, 7, '00059fdd-2660-7e01-67dd-663595aa71b1', 'rolled/5', '8bd5fa0f9490e5d093ac6a9550c7e751', '791569338a2381088f075872fbe4bfdc', ',,'),
	(6772859875447175162, 8, '00059fdd-267f-0289-67dd-6635786ee181', 'rolled/1', 'd382bd9a08ca648d33ccbb5f40223289', '791569338a2381088f075872fbe4bfdc', ',,'),
	(6772859875447175162, 8, '00059fdd-267f-028a-67dd-6635fcbf38fb', 'rolled/2', '33aeb4ce4ce0801938270d0a07bfa9a5', '791569338a2381088f075872fbe4bfdc', ',,'),
	(6772859875447175162, 11, '00059fdd-26ac-c941-67dd-66354cd215f6', 'cancelled/3', 'dd00f7bcbdaf21301b038308bd7d01ef', '791569338a2381088f075872fbe4bfdc', ',,'),
	(3360503891642428245, 28, '00059fde-d940-9e07-6ed1-387a2070a086', 'file', 'abbf2f87ea8ce4367cc8cdeabdef1995', '791569338a2381088f075872fbe4bfdc', NULL),
	(388868514150685428, 4097, '00059fde-d940-9e2c-6ed1-387ac30ed313', 'file', 'f73b35c7cfb49d6ca57f6be7456c6dfa', '791569338a2381088f075872fbe4bfdc', NULL),
	(7261388267624886102, 18, '00059fde-d9e8-76c1-67dd-663518a50009', 'unsent', '16158148a42420a4512be940698a571e', '791569338a2381088f075872fbe4bfdc', ',,'),
	(1566487543414706436, 18, '00059fde-da06-fb41-67dd-66354e5fdfc3', 'unsent', '16158148a42420a4512be940698a571e', '791569338a2381088f075872fbe4bfdc', ',,'),
	(5975681470229555260, 22, '00059fde-d9c9-f270-67dd-663579733aa1', 'withdrawn', 'f0e709cfc9528216ae010429b4ad5da7', '791569338a2381088f075872fbe4bfdc', ',,'),
	(8462660698226767915, 8, '00059fde-da44-0441-67dd-66357f0e632d', 'doomed/3', '2382a98b9dec6218fee5064c529ead30', '791569338a2381088f075872fbe4bfdc', ',,');
INSERT INTO public.lost VALUES
	(4526452699638753754, 8, '00059fdb-6bfd-c281-67dd-66358e246362', '00059fdb-6c0d-04c1-0000-000000000000', 'null-last'),
	(4329075295386879287, 9, '00059fdb-6c68-9241-67dd-6635e8e1fc37', '00059fdb-7029-e001-0000-000000000000', 'purged'),
	(3681204760878879812, 5, '00059fdb-70a3-f201-67dd-6635bd1d3c5d', '00059fdd-1dda-7c41-0000-000000000000', 'file'),
	(256971548800035590, 21, '00059fdd-1e82-5501-67dd-66358378eaad', '00059fdd-1e91-9741-0000-000000000000', 'log'),
	(256971548800035590, 4137, '00059fdd-1eb0-1bc1-67dd-66350f4b5585', '00059fdd-1ebf-5e01-0000-000000000000', 'released'),
	(6772859875447175162, 6, '00059fdd-2604-f081-67dd-66352cbfee25', '00059fdd-2660-7e01-0000-000000000000', 'rolled/5'),
	(6501492558498100901, 8, '00059fdd-26e9-d241-67dd-6635a0dc8bc1', '00059fdd-26f9-1486-0000-000000000000', 'purged/1'),
	(7261388267624886102, 23, '00059fde-d98c-e941-67dd-6635f9931177', '00059fde-d9d9-3481-0000-000000000000', 'purged');
INSERT INTO public.memberships VALUES
	('2e38b676e132def86f159947cf7dbdb4', 'bf93374ea4a104ddc01aff4dc38b0cc2');
INSERT INTO public.outbox VALUES
	(3458666629891130318, 8806392969655226455, '2020-03-02 13:06:10.000004+00', '2020-03-02 13:06:10.000004+00', 0, '00059fde-d98c-e941-67dd-6635f9931177', 'purged', NULL),
	(3458666629891130318, 8591359123494636087, '2020-03-02 13:06:11.000003+00', '2020-03-02 13:06:11.000003+00', 0, '00059fde-d9e8-76c1-67dd-663518a50009', 'unsent', NULL),
	(4166360240971576327, 827672514327981166, '2020-03-02 13:06:12.000003+00', '2020-03-02 13:06:12.000003+00', 0, '00059fde-d9f7-b901-67dd-6635312c1ced', 'withdrawn', NULL),
	(4166360240971576327, 7842101866979610380, '2020-03-02 13:06:13.000003+00', '2020-03-02 13:06:13.000003+00', 0, '00059fde-da06-fb41-67dd-66354e5fdfc3', 'unsent', NULL);
INSERT INTO public.parts VALUES
	('00059fdd-1f0b-a941-67dd-6635ab5db1bd', 5242880, 1162151860, '2020-03-02 11:02:22.000001+00', 1, 5, '7c89ac019652af9cdd967f901e7cd1ee', '{"value": "F6jEaQ==", "algorithm": "CRC32"}', NULL, '01a2a7f6-924d-7791-9b91-efdf551ee2fe'),
	('00059fdd-1f0b-a941-67dd-6635ab5db1bd', 4097, 2890849288, '2020-03-02 11:02:23.000001+00', 3, 1, 'e1f04bbd8e4f43696e19c00412a314d2', '{"value": "bow3yg==", "algorithm": "CRC32"}', '01a2a7f6-924f-7a66-8b1e-d41ead85abbb', NULL);
INSERT INTO public.passes OVERRIDING SYSTEM VALUE VALUES
	(1, '2020-03-02 11:02:00.000001+00', '2020-03-02 11:02:00.000006+00', 1, 0, 1, 'reaper', 'command', 'node-1', '', '{"in": "stand-in", "bucket": "stand-in", "cursor": {"after": "file"}}'),
	(2, '2020-03-02 13:06:00.000075+00', '2020-03-02 13:06:00.000082+00', 0, 0, 0, 'expiry', 'timer', 'node-1', '', '{"in": "settings "}'),
	(3, '2020-03-02 13:06:00.000087+00', '2020-03-02 13:06:00.00009+00', 0, 0, 0, 'reconciler', 'timer', 'node-1', '', 'null'),
	(4, '2020-03-02 13:06:00.000095+00', '2020-03-02 13:06:00.000097+00', 0, 0, 0, 'collector', 'timer', 'node-1', '', 'null'),
	(5, '2020-03-02 13:06:00.000102+00', '2020-03-02 13:06:00.000106+00', 1, 0, 0, 'repairs', 'timer', 'node-1', '', '"01a2a7f6-9491-7cc5-9824-9d5d49d19b70"'),
	(7, '2020-03-02 13:06:00.000118+00', '2020-03-02 13:06:00.000121+00', 0, 0, 0, 'sampler', 'timer', 'node-1', '', 'null'),
	(9, '2020-03-02 13:06:00.000133+00', '2020-03-02 13:06:00.000135+00', 0, 0, 0, 'webhook', 'timer', 'node-1', '', 'null'),
	(10, '2020-03-02 13:06:00.00014+00', '2020-03-02 13:06:00.000141+00', 0, 0, 0, 'activity-retention', 'timer', 'node-1', '', 'null'),
	(11, '2020-03-02 13:06:13.000026+00', '2020-03-02 13:06:13.000028+00', 0, 0, 0, 'jobs', 'timer', 'node-1', '', 'null'),
	(12, '2020-03-02 13:06:13.000039+00', '2020-03-02 13:06:13.000041+00', 0, 0, 0, 'bursts', 'backlog', 'node-1', '', 'null'),
	(13, '2020-03-02 13:06:13.000064+00', NULL, 3, 1060866, 87, 'scrub', 'timer', 'node-1', '', '{"last": "01a2a7f6-9590-72ee-b269-579739ec4615", "after": "01a2a7f6-90a2-78f7-9745-44766592fb93", "offset": 1048576, "within": "01a2a7f6-90ad-7a86-87a2-243074902a38"}');
INSERT INTO public.plain_copies VALUES
	(4166360240971576327, '00059fde-d99c-2b81-67dd-66350b451477', 'withdrawn', 'f0e709cfc9528216ae010429b4ad5da7');
INSERT INTO public.responses VALUES
	(1800, '2020-03-02 09:00:00+00', 's3', 0, 0, '{0,0,0,1,0,1,0,0,0,0,0,0,0,0,0,0}'),
	(60, '2020-03-02 13:06:00+00', 's3', 1, 0, '{58,100,29,17,4,0,0,0,0,0,0,0,0,0,0,0}'),
	(1800, '2020-03-02 13:00:00+00', 's3', 1, 0, '{58,100,29,17,4,0,0,0,0,0,0,0,0,0,0,0}');
INSERT INTO public.samples VALUES
	('2020-03-02 13:06:00+00', '{"flow": {"bytes_freed": 8223, "markers_made": 31, "reaped_in_band": 0, "reaped_in_background": 1}, "lone": 3, "bytes": 17853714, "deleted": 20, "markers": 25, "objects": 59, "versions": 91, "stored_bytes": 17854061, "upload_bytes": 5246977, "physical_bytes": 2124311}');
INSERT INTO public.second_factors VALUES
	('791569338a2381088f075872fbe4bfdc', 'CMYKYVINTJR5QHP3ZRVE', '\x6b6579316e149be9d9b7d82e4e8c714602f665e194b0a4647f32026b7a2c4464dbcf7bf87b278928866fd1355184c25783ee7f05118fb5f4087984d194542d8d255fec690177304a', '{1391be0ca4f2e1fab9ea50acf1160aaba497563f583763c61276de5f37e8c0d3,6323e25972dc4a96fa921d89e3268df487da4f15ba19b5df8677a3e6dc0c50ed,a8d94a917be1f1d53439c6a31bd5d5312b3db5a5998c6117e07652d51d642bfb,f0dd05aa2641f7f79ed3dd452eb7159404dc0f79bac1b353fc475111dbf91fb4,02a2386fdd62236b5f42485eaeda6476f3864f220b1af62a58a518e11a0bdbbf,e24a2ce601ba797efc694068a2ff97bafe8ab34e962d0ae251f93d93ff921c2e,e8e78b61bbf9016e19c5d183685f9ffa777b114dc8f6a8fe5b547505ab971646,dd0fc28373d15c141dd59b5fc71fb1678b84998b14b47e1ecc84a64d5362cd33,a1df066dd54b1f05c1e6c6cfdb259d24d8da4359945d064fe8e4fc9beee9d911}', 0, 0, NULL, '2026-12-24 12:11:23.129936+00');
INSERT INTO public.sessions VALUES
	('741498bb39c13793b7f81e7bacc13d037d4b13a03036b2d9ec8a46ee96f09845', '791569338a2381088f075872fbe4bfdc', '192.0.2.7', 'A browser', '2026-12-24 12:11:23.133364+00', '2026-12-24 12:11:23.133364+00', '2200-01-01 00:00:00+00');
INSERT INTO public.shares VALUES
	('00059fdd-20b6-e844-67dd-66357a1377d6', 9086418115457562082, '00059fdb-69c9-2f41-67dd-663554f07ed7', '2200-01-01 00:00:00+00', true, 'in-row', '{"name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '\xb82e42833fe80e291c1bdc1897814a7c099bf8e6f7dcf4e849fc490731488a60'),
	('00059fdd-20b6-e846-67dd-6635463f217a', 3762294770556282489, '00059fdd-2079-df41-67dd-6635a7822c2e', '2200-01-01 00:00:00+00', false, 'private', '{"name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '\xfff0a49b774af8dc4cee91a911daac3606e49cd3dab81d32927e0e38f8162d1b');
INSERT INTO public.site VALUES
	('67dd6635ed6955ef809e6059a44cfa8d', '2026-12-24 12:11:22.532329+00', '{"name": "site.invalid", "sync_timeout": 10000000000, "tombstone_ttl": 2592000000000000, "reconcile_every": 3600000000000}', NULL, '\x6e149be9d9b7d82eba7c03b39f50ff7403316e5085d912656fc6c26047fb70dc');
INSERT INTO public.tombstones VALUES
	(7261388267624886102, 6037530165, '2020-03-02 13:06:10.000003+00', '00059fde-d98c-e941-67dd-6635f9931177', 'purged');
INSERT INTO public.traffic VALUES
	(1873945475549107196, 2, 4097, 0, '2020-03-02', '791569338a2381088f075872fbe4bfdc'),
	(9076522043753364487, 3, 85, 0, '2020-03-02', '791569338a2381088f075872fbe4bfdc'),
	(256971548800035590, 22, 1057846, 1701, '2020-03-02', '791569338a2381088f075872fbe4bfdc'),
	(9086418115457562082, 27, 1066652, 0, '2020-03-02', '791569338a2381088f075872fbe4bfdc'),
	(6501492558498100901, 3, 83, 0, '2020-03-02', '791569338a2381088f075872fbe4bfdc'),
	(5975681470229555260, 9, 22, 1097, '2020-03-02', '791569338a2381088f075872fbe4bfdc'),
	(1566487543414706436, 5, 115, 0, '2020-03-02', '791569338a2381088f075872fbe4bfdc'),
	(3762294770556282489, 7, 143, 0, '2020-03-02', '791569338a2381088f075872fbe4bfdc'),
	(6517510151672677643, 3, 96, 0, '2020-03-02', '791569338a2381088f075872fbe4bfdc'),
	(4329075295386879287, 11, 122, 0, '2020-03-02', '791569338a2381088f075872fbe4bfdc'),
	(6772859875447175162, 20, 216, 0, '2020-03-02', '791569338a2381088f075872fbe4bfdc'),
	(3815842361098446861, 2, 5, 0, '2020-03-02', 'bf93374ea4a104ddc01aff4dc38b0cc2'),
	(8577631081756069335, 9, 94, 0, '2020-03-02', '791569338a2381088f075872fbe4bfdc'),
	(7261388267624886102, 5, 116, 0, '2020-03-02', '791569338a2381088f075872fbe4bfdc'),
	(3360503891642428245, 7, 4248, 3465, '2020-03-02', '791569338a2381088f075872fbe4bfdc'),
	(5515630140941597343, 26, 174, 0, '2020-03-02', '791569338a2381088f075872fbe4bfdc'),
	(388868514150685428, 8, 8853, 3894, '2020-03-02', '791569338a2381088f075872fbe4bfdc'),
	(731214483230195877, 10, 2269, 0, '2020-03-02', '791569338a2381088f075872fbe4bfdc'),
	(3681204760878879812, 6, 96, 0, '2020-03-02', '791569338a2381088f075872fbe4bfdc'),
	(4526452699638753754, 15, 463, 0, '2020-03-02', '791569338a2381088f075872fbe4bfdc'),
	(1233280653967913629, 2, 75, 0, '2020-03-02', '791569338a2381088f075872fbe4bfdc'),
	(8462660698226767915, 4, 24, 0, '2020-03-02', '791569338a2381088f075872fbe4bfdc');
INSERT INTO public.uploads VALUES
	('00059fdd-1f0b-a941-67dd-6635ab5db1bd', 256971548800035590, 'unfinished', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '{"acl": [{"to": "everyone", "permission": "READ"}, {"to": "user:791569338a2381088f075872fbe4bfdc", "permission": "FULL_CONTROL"}], "tags": {"take": "3"}, "metadata": {"type": "video/mp4"}, "algorithm": "CRC32", "full_object": true}'),
	('00059fdd-1f2a-2dc2-67dd-6635ec459a4b', 256971548800035590, 'from-the-console', '791569338a2381088f075872fbe4bfdc', '{"name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '{"metadata": {}, "file_size": 1073741824}');
INSERT INTO public.users VALUES
	('791569338a2381088f075872fbe4bfdc', 'ada', 'ad@example.com', 'ada', 'ad@example.com', true, '$argon2id$v=19$m=19456,t=2,p=1$WtBr6U0IAv57pfNlcHSGzg$0NkGbzxEwEP3mPmtwiLv6dAd4Zmkvs0j8EOhGsifbyM', false, '2026-12-24 12:11:22.949995+00'),
	('bf93374ea4a104ddc01aff4dc38b0cc2', 'ben', 'be@example.com', 'ben', 'be@example.com', false, '$argon2id$v=19$m=19456,t=2,p=1$mLKxqgRRYsajiBlRNDTzAQ$hNtUTnjsCvSLsIsx0N0ubDnU+t8LePTFNf9LYzebXLw', false, '2026-12-24 12:11:23.024579+00'),
	('97c0cba1ad6345e30d26eb720612070f', 'zoë', 'zo@example.com', 'zoë', 'zo@example.com', false, '$argon2id$v=19$m=19456,t=2,p=1$OyIWwo2P8d+cPlNOZCtVaA$QVxn5oBE2nNwLNKEpH2/MxpLLJgA7v3olKeULQoGyf0', false, '2026-12-24 12:11:23.121204+00'),
	('6fb0f7bab2dbcb840a17478e9e288863', 'cleo', 'cl@example.com', 'cleo', 'cl@example.com', false, '$argon2id$v=19$m=19456,t=2,p=1$zTh4I5nFwnOpM5zaeQNaHw$INzO6uyKSBnOpEdtQuZMoPmm5VTu9UnXq9LNyxGBjDQ', true, '2026-12-24 12:11:23.089967+00');
INSERT INTO public.versions VALUES
	(1873945475549107196, 4097, 1032174409, 1, 0, '00059fdb-699b-6881-67dd-66355a6d9308', true, false, false, 'in-s3', '1000612b322f27cd33460ae21bc9e2a1', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-9064-7b7f-a45a-5a0f8e089a35', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(9086418115457562082, 0, 0, 0, 0, '00059fdb-69b9-ed01-67dd-6635c6237883', true, false, false, 'empty', 'd41d8cd98f00b204e9800998ecf8427e', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(9086418115457562082, 4096, 648967008, 1, 0, '00059fdb-69c9-2f41-67dd-663554f07ed7', true, false, false, 'in-row', 'c0da87f572f059fa31ce23ccacc3b63f', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-9094-7cef-b5d9-4a63d04a2620', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(9086418115457562082, 4097, 1699722106, 1, 0, '00059fdb-69e7-b3c1-67dd-663594e3aa37', true, false, false, 'in-file', '92cb3ce8c8b402539f27bdf229c14101', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-90a2-78f7-9745-44766592fb93', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(9086418115457562082, 1048676, 264535327, 1, 0, '00059fdb-69f6-f601-67dd-66350df4a75a', true, false, false, 'two-blocks', '895a9be222dd7464de319cf1552d49c8', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-90ad-7a86-87a2-243074902a38', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(9086418115457562082, 7, 301846594, 1, 0, '00059fdb-6a24-bcc1-67dd-6635c99b329b', true, false, false, 'folder/', 'c807abc01c3358b2409f070c37c24516', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-90c2-7718-8b96-3211dd685d2b', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(9086418115457562082, 4, 1548419521, 1, 0, '00059fdb-6a33-ff01-67dd-6635f872bc93', true, false, false, 'a//b', '32e9eecebee81949778d8679ab5a0978', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-90c4-7000-838b-203b9bcfb29f', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(9086418115457562082, 6, 2967254724, 1, 0, '00059fdb-6a43-4141-67dd-6635dd4d2680', true, false, false, 'a/../b', 'ab8571e2483e5507e054273d486f829c', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-90c5-722d-bb71-813522b9ea2a', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(9086418115457562082, 17, 3098725359, 1, 0, '00059fdb-6a52-8381-67dd-6635efa19997', true, false, false, 'tab	quote''"\ +%&<', 'ea09581963dae05ee5ff04f80375b68f', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-90c6-735b-8683-43f03cb1ab8c', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(9086418115457562082, 24, 1302748550, 1, 0, '00059fdb-6a61-c5c1-67dd-66357eec214a', true, false, false, '日本語/مرحبا.txt', 'dba256e723c6d47b2164553c70c87f36', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-90c7-768c-a9be-1d0114538739', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(9086418115457562082, 3, 3658336305, 1, 0, '00059fdb-6a71-0801-67dd-66353f7b6293', true, false, false, 'é', '5526861fbb1e71a1bda6ac364310a807', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-90c8-77d7-a0e0-126bc7a2ca09', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(9086418115457562082, 2, 464227804, 1, 0, '00059fdb-6a80-4a41-67dd-66351cc5dfcd', true, false, false, 'é', '66ddcd97cfdeabb2f6fb8a999b4bc76f', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-90c9-791c-a1f1-24ae2203218e', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(9086418115457562082, 1024, 88260433, 1, 0, '00059fdb-6a8f-8c81-67dd-66358b9bbf18', true, false, false, 'kkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkk', 'ac685d7cdabcf1579f488bdfb1659251', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-90ca-7a18-9d66-2d372fd41399', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(9086418115457562082, 2, 695980202, 1, 0, '00059fdb-6a9e-cec1-67dd-663575098353', true, false, false, 'described', '99914b932bd37a50b983c5e7c90ae93b', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-90cb-7e10-9f3a-af1a5a0d9025', NULL, '{"type": "application/json", "user": {"author": "Ada"}, "cache": "max-age=60", "class": "STANDARD_IA", "expires": "Wed, 01 Jan 2031 00:00:00 GMT", "encoding": "br", "language": "fr", "disposition": "attachment; filename=\"a.json\""}', NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(9086418115457562082, 50, 946322006, 1, 0, '00059fdb-6aae-1101-67dd-66353977563b', true, false, false, 'checksums/crc32c', '95ed81acfe9f75cf8249a7b141b5cb2c', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-90cd-796f-9433-6f4e25e67c47', NULL, NULL, NULL, NULL, '{"value": "OGe6Vg==", "algorithm": "CRC32C"}', NULL, NULL, NULL, NULL),
	(9086418115457562082, 50, 2943165250, 1, 0, '00059fdb-6abd-5341-67dd-6635823afa85', true, false, false, 'checksums/crc64nvme', 'd0f11a27ba7a1d8c8594d0eeb4a08564', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-90ce-7e3d-92b2-684c69c470b9', NULL, NULL, NULL, NULL, '{"value": "8gSZgdv6Pbo=", "algorithm": "CRC64NVME"}', NULL, NULL, NULL, NULL),
	(9086418115457562082, 50, 646929881, 1, 0, '00059fdb-6acc-9581-67dd-66350f5e17c9', true, false, false, 'checksums/sha256', '12a2d5fe4ba288eedab59dc5e93ee20d', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-90d0-79c3-8e0b-a613d1672bf2', NULL, NULL, NULL, NULL, '{"value": "bfjk9GshYjd/soVlgPTigdbj+jsOLb4Q1iUoi4juC9M=", "algorithm": "SHA256"}', NULL, NULL, NULL, NULL),
	(9086418115457562082, 50, 515287482, 1, 0, '00059fdb-6adb-d7c1-67dd-6635a1005172', true, false, false, 'checksums/md5', '708cf52acc8e8f70ed356214a598c309', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-90d2-729f-8826-8f189fab983b', NULL, NULL, NULL, NULL, '{"value": "cIz1KsyOj3DtNWIUpZjDCQ==", "algorithm": "MD5"}', NULL, NULL, NULL, NULL),
	(9086418115457562082, 50, 3084379448, 1, 0, '00059fdb-6aeb-1a01-67dd-6635ddf26c37', true, false, false, 'checksums/xxhash64', '892b7b0836d10acffe5b230bc0752ca5', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-90d3-7890-a2bd-d7645fcf702c', NULL, NULL, NULL, NULL, '{"value": "buUFthtt5DU=", "algorithm": "XXHASH64"}', NULL, NULL, NULL, NULL),
	(9086418115457562082, 50, 3464245398, 1, 0, '00059fdb-6afa-5c41-67dd-66355193d946', true, false, false, 'checksums/xxhash3', 'b6ea679cfc93a5bf7113f672be0e42a8', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-90d4-7acd-8097-16cd3913270c', NULL, NULL, NULL, NULL, '{"value": "8bQ6+zAA5w4=", "algorithm": "XXHASH3"}', NULL, NULL, NULL, NULL),
	(9086418115457562082, 50, 2206578597, 1, 0, '00059fdb-6b09-9e81-67dd-663530563d94', true, false, false, 'checksums/xxhash128', '57aac395eea6119a036b1ad5f2e410da', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-90d5-7ccd-befb-1a911807a8bc', NULL, NULL, NULL, NULL, '{"value": "9t9nRe0syEFfpk+m+jkvAg==", "algorithm": "XXHASH128"}', NULL, NULL, NULL, NULL),
	(9086418115457562082, 50, 185964688, 1, 0, '00059fdb-6b18-e0c1-67dd-6635e307a0a1', true, false, false, 'checksums/crc32', 'ce7fe10eef62c6c60e127a8ebedea979', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-90d6-7ea0-bfa1-923b5d5de043', NULL, NULL, NULL, NULL, '{"value": "MitFsA==", "algorithm": "CRC32"}', NULL, NULL, NULL, NULL),
	(9086418115457562082, 50, 632063331, 1, 0, '00059fdb-6b28-2301-67dd-6635c70be2e7', true, false, false, 'checksums/sha1', 'ac153227fe899bd4706d2890ed6539f5', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-90d8-7b35-9470-b70029088f4d', NULL, NULL, NULL, NULL, '{"value": "ClYsTqcSyuwmdMPT5oRcQs2aan4=", "algorithm": "SHA1"}', NULL, NULL, NULL, NULL),
	(9086418115457562082, 50, 2115392715, 1, 0, '00059fdb-6b37-6541-67dd-66353440b62d', true, false, false, 'checksums/sha512', 'd46a0eaa7dadc00c44c509f2afa9e164', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-90da-72d7-a652-942e442c6584', NULL, NULL, NULL, NULL, '{"value": "3bnkhsN6r68IstW14V0VQFObWw6e+vANpb4K+HG1yewxKQpxQa2ohKATv8uYNoPFb3hur7+50CldXkEthNhYEw==", "algorithm": "SHA512"}', NULL, NULL, NULL, NULL),
	(4526452699638753754, 22, 3409516363, 1, 0, '00059fdb-6b55-e9c1-67dd-6635b6734831', true, false, false, 'null-first', 'a2147721c699ae7d2009d6ff7ea2b059', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-90e5-732b-bea2-e68a5df65a23', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 09:00:33.000001+00'),
	(4526452699638753754, 21, 1292423199, 1, 0, '00059fdb-6b74-6e41-67dd-6635082340bd', false, false, false, 'null-first', 'a8244087dd36648c6600adbbab974d0e', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-90ea-71fb-94c5-9468d1ee01dd', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4526452699638753754, 23, 31008076, 1, 0, '00059fdb-6b83-b081-67dd-66359be2ac24', false, false, false, 'null-between', 'a0b214717832d51c583619bb24a6d6d8', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-90f2-77cf-9f85-726057ecabb0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 09:00:38.000001+00'),
	(4526452699638753754, 15, 1450204199, 1, 0, '00059fdb-6bc0-b981-67dd-66356fe0b8fd', true, false, false, 'null-between', '35aa3663e781470e8d6d87465909afc4', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-90fa-7013-a918-bace22ee5d8f', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 09:00:40.000001+00'),
	(4526452699638753754, 13, 2702769315, 1, 0, '00059fdb-6bdf-3e01-67dd-66353270565e', false, false, false, 'null-between', '6dc71b414b606fc41a901b2d6fbd5971', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-90fd-7f01-9850-103128eab627', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4526452699638753754, 20, 2902329779, 1, 0, '00059fdb-6b92-f2c1-67dd-66359db6bf2c', false, false, false, 'null-last', 'cd65ffe770a840f632cdbe17d81c14e8', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-90f4-789e-b69b-14e99d2b0f20', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 09:00:42.000001+00'),
	(4526452699638753754, 15, 2083358197, 1, 0, '00059fdb-6c0d-04c1-67dd-6635e43df8f1', true, false, false, 'null-last', '3a2ba4c49fe1bf776534f20d427463d8', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-9103-7d8b-909d-13cbb950827b', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4526452699638753754, 22, 3466049057, 1, 0, '00059fdb-6ba2-3501-67dd-6635d900c2c6', false, false, false, 'null-marker', '92784d0d2d9143d4217d4acef90a274f', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-90f6-7439-8dc9-c1e243155d09', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 09:00:44.000001+00'),
	(4526452699638753754, 0, 0, 0, 0, '00059fdb-6c1c-4701-67dd-663560a48438', true, true, false, 'null-marker', '', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4329075295386879287, 12, 1716063083, 1, 0, '00059fdb-6c59-5001-67dd-66356e918c1c', false, false, false, 'undeleted', 'de6568cbe7d58a8371cb2af78da57bff', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-9119-7173-9619-049eecd75073', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 09:00:50.000001+00'),
	(4329075295386879287, 13, 477811189, 1, 0, '00059fdb-7029-e001-67dd-6635e8ae9dbe', false, false, false, 'purged', '3735b5727289dc04c897713ffb0eae36', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-912c-7cff-b05a-ffb647346049', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4329075295386879287, 13, 1667339552, 1, 0, '00059fdb-7048-6481-67dd-663522782520', false, false, false, 'deleted', 'e84ecdc7be1fdf9ddccc92131b72b724', 'ae0934e67fb459af05b9662cc2366631', '{"key": "CK34ESYX5LG5IWARY7KV", "name": "dev", "user": "ae0934e67fb459af05b9662cc2366631"}', '01a2a7f6-9139-7237-9461-92427e1120ab', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 09:01:55.000001+00'),
	(4329075295386879287, 0, 0, 0, 0, '00059fdb-7057-a6c1-67dd-6635a6dc0d6a', false, true, false, 'deleted', '', 'ae0934e67fb459af05b9662cc2366631', '{"key": "CK34ESYX5LG5IWARY7KV", "name": "dev", "user": "ae0934e67fb459af05b9662cc2366631"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3681204760878879812, 16, 579608138, 1, 0, '00059fdb-7085-6d81-67dd-6635a571bfba', false, false, false, 'file', 'cb549e1b43e771023cd4f46af704f319', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-9145-7d63-9162-be61b1e8b9e7', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 09:01:59.000001+00'),
	(3681204760878879812, 0, 0, 0, 0, '00059fdb-7094-afc1-67dd-6635199257e1', false, true, true, 'file', '', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(256971548800035590, 40, 1263243170, 1, 0, '00059fdd-1e08-4301-67dd-6635d958ff79', false, false, false, 'head', '2194e8d15709f578b257fdbefa7d63cb', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-9173-7000-9a64-865737004780', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(256971548800035590, 1048676, 1598357687, 1, 0, '00059fdd-1e17-8541-67dd-663522881c28', false, false, false, 'block', '03e09bff6737fd280a84e6662e14458a', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-917c-725d-b269-6a10d09ba938', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(256971548800035590, 4097, 1699722106, 1, 0, '00059fdd-1e26-c781-67dd-6635ba31c4ca', false, false, false, 'copy', '92cb3ce8c8b402539f27bdf229c14101', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-90a2-78f7-9745-44766592fb93', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(256971548800035590, 5243380, 2207335106, 5, 5, '00059fdd-1e36-09c1-67dd-6635c936f65b', false, false, false, 'large', '3be177a693efc223be9544880cf5b21c-5', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', NULL, '01a2a7f6-91a2-7e8f-8394-cc741963d3d6', NULL, NULL, NULL, NULL, '{"sources": [{"key": "block", "size": 1048676, "bucket": "assembled", "version": "00059fdd1e17854167dd663522881c28"}, {"key": "block", "size": 1048676, "bucket": "assembled", "version": "00059fdd1e17854167dd663522881c28"}, {"key": "block", "size": 1048676, "bucket": "assembled", "version": "00059fdd1e17854167dd663522881c28"}, {"key": "block", "size": 1048676, "bucket": "assembled", "version": "00059fdd1e17854167dd663522881c28"}, {"key": "block", "size": 1048676, "bucket": "assembled", "version": "00059fdd1e17854167dd663522881c28"}]}', NULL, NULL, NULL),
	(256971548800035590, 5243460, 244031412, 7, 7, '00059fdd-1e45-4c01-67dd-6635231c8df1', false, false, false, 'nested', 'ed462c3ee2ddb1bade933e1cb7104b8a-3', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', NULL, '01a2a7f6-91b1-7913-b66d-c564061f07d7', NULL, NULL, NULL, NULL, '{"sources": [{"key": "head", "size": 40, "bucket": "assembled", "version": "00059fdd1e08430167dd6635d958ff79"}, {"key": "large", "size": 5243380, "bucket": "assembled", "version": "00059fdd1e3609c167dd6635c936f65b"}, {"key": "head", "size": 40, "bucket": "assembled", "version": "00059fdd1e08430167dd6635d958ff79"}]}', NULL, NULL, NULL),
	(256971548800035590, 4, 2721553421, 1, 0, '00059fdd-1e54-8e41-67dd-66351fe6f878', false, false, false, 'log', '5bbf5a52328e7439ae6e719dfe712200', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-91b9-7bd1-82aa-9c87e4840149', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:02:10.000001+00'),
	(256971548800035590, 8, 4239168420, 2, 2, '00059fdd-1e63-d081-67dd-66356ae61ff7', false, false, false, 'log', '3bb00262f2eb00a09398e3611f7697e2-2', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', NULL, '01a2a7f6-91bd-73f2-9532-e21e4427a0d3', NULL, NULL, NULL, NULL, '{"sources": [{"key": "log", "size": 4, "bucket": "assembled", "version": "00059fdd1e548e4167dd66351fe6f878"}, {"size": 4}]}', NULL, NULL, '2020-03-02 11:02:11.000001+00'),
	(256971548800035590, 14, 933721100, 3, 3, '00059fdd-1e73-12c1-67dd-6635c4705ecd', false, false, false, 'log', '16ed6ea1738e4b5f8564eb2d81eeff35-2', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', NULL, '01a2a7f6-91bd-73f2-9532-e21e4427a0d3', NULL, NULL, NULL, NULL, '{"sources": [{"key": "log", "size": 8, "bucket": "assembled", "version": "00059fdd1e63d08167dd66356ae61ff7"}, {"size": 6}]}', NULL, NULL, '2020-03-02 11:02:12.000001+00'),
	(256971548800035590, 4097, 4079937000, 1, 0, '00059fdd-1ea0-d981-67dd-663520dd43bd', false, false, false, 'part-of-released', '2b2cb088d04fdeca20c812d4803ed6db', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-91d9-71d4-867f-902dd80138b0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(256971548800035590, 5242980, 3131028692, 6, 0, '00059fdd-1efc-6701-67dd-663503835827', false, false, false, 'multipart', 'e1eae64dd532d4f0315b199649314210-2', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', NULL, '01a2a7f6-91f6-791d-8033-35edeebc7ca1', NULL, NULL, NULL, '{"value": "zwv3Zwef4nDuOu8FXllJ/22BqRQSwOl05wVBY8HOlrI=-2", "algorithm": "SHA256"}', '{"parts": [{"size": 5242880, "number": 1, "checksum": {"value": "IeM1bjhmDrSo+x5Sfn9coIiMzkZMT+TFDzygONP6Wyg=", "algorithm": "SHA256"}}, {"size": 100, "number": 2, "checksum": {"value": "JpE+K36qHEmoEsa8X3woLmmRddg6WHh8Xpn3XlyD6lk=", "algorithm": "SHA256"}}], "upload": "00059fdd1ecea04167dd66352fce0729"}', NULL, NULL, NULL),
	(731214483230195877, 11, 3112472189, 1, 0, '00059fdd-1fa4-3fc1-67dd-6635e7de4309', false, false, false, 'dated/report', '1cb5af17402c27f56e6e526852b5bded', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-92c3-742b-aced-f1382192c9da', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(731214483230195877, 12, 1867252789, 1, 0, '00059fdd-1fb3-8201-67dd-663569ece4be', false, false, false, 'retagged', '3a48fcb966c980ea59ed3b848bae0b5e', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-92c5-755d-a94c-ca2240253ed5', NULL, NULL, NULL, '{"empty": "", "cost centre": "Zürich"}', NULL, NULL, NULL, '00059fdd-1fc2-c441-67dd-6635396c9ac3', NULL),
	(3815842361098446861, 5, 416359221, 1, 0, '00059fdd-1fe1-48c1-67dd-66354ace9d8a', true, false, false, 'first', '827ccb0eea8a706c4c34a16891f84e7b', 'bf93374ea4a104ddc01aff4dc38b0cc2', '{"key": "CKBA7G27RA43Q2GCAJ3M", "name": "ben", "user": "bf93374ea4a104ddc01aff4dc38b0cc2"}', '01a2a7f6-92cf-7028-aa27-e1074403ae96', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(6517510151672677643, 21, 337546460, 1, 0, '00059fdd-200f-0f81-67dd-663566a8169b', false, false, false, 'kept', 'a2ef23fe3588fa3dc77280efa63f84fb', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-92d5-750d-9183-22257826272a', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3762294770556282489, 29, 2078599235, 1, 0, '00059fdd-2079-df41-67dd-6635a7822c2e', false, false, false, 'private', '6c7af605246928afa9a9b60bed71e849', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-92e9-72f0-9a7c-52028daf9929', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3762294770556282489, 10, 3787728445, 1, 0, '00059fdd-2089-2181-67dd-66359a69022a', false, false, false, 'public', '52d6ce48b58023dbc75550a39d307ee9', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-92ed-72b5-b3e7-e21fd7b07a99', NULL, NULL, '[{"to": "everyone", "permission": "READ"}, {"to": "user:791569338a2381088f075872fbe4bfdc", "permission": "FULL_CONTROL"}]', NULL, NULL, NULL, NULL, NULL, NULL),
	(3762294770556282489, 17, 3841330430, 1, 0, '00059fdd-2098-63c1-67dd-6635c01919cd', false, false, false, 'regranted', 'ca76117e78e80bcb0fa82a950d62e08a', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-92ef-7704-b55c-1cf83bd98a0f', NULL, NULL, '[{"to": "user:97c0cba1ad6345e30d26eb720612070f", "permission": "FULL_CONTROL"}]', NULL, NULL, NULL, '00059fdd-20a7-a601-67dd-66359d08bd55', NULL, NULL),
	(3762294770556282489, 12, 1970317607, 1, 0, '00059fdd-20b6-e841-67dd-66356e94d06f', false, false, false, 'by-an-editor', '2a9348658f54a6197e0d029a354156d9', 'bf93374ea4a104ddc01aff4dc38b0cc2', '{"key": "CKBA7G27RA43Q2GCAJ3M", "name": "ben", "user": "bf93374ea4a104ddc01aff4dc38b0cc2"}', '01a2a7f6-92f4-70b8-bd71-a891c81b58cb', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(8577631081756069335, 19, 2584144994, 1, 0, '00059fdd-20e4-af01-67dd-66355b6fe390', false, false, false, 'stacked', 'e16d41b0c939cf4c5102604d8db781be', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-92fc-7b87-9f5a-e38899145734', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:02:53.000001+00'),
	(8577631081756069335, 0, 0, 0, 0, '00059fdd-20f3-f141-67dd-6635bc733f5a', false, true, false, 'stacked', '', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(8577631081756069335, 0, 0, 0, 0, '00059fdd-2103-3381-67dd-6635e7fe8173', false, true, false, 'never-written', '', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(8577631081756069335, 0, 0, 0, 0, '00059fdd-2112-75c1-67dd-66356b0d5f99', false, true, false, 'stacked', '', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(8577631081756069335, 0, 0, 0, 0, '00059fdd-2121-b801-67dd-6635e106eeea', false, true, false, 'never-written', '', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(8577631081756069335, 0, 0, 0, 0, '00059fdd-2130-fa41-67dd-6635bc1801fe', false, true, false, 'stacked', '', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(8577631081756069335, 0, 0, 0, 0, '00059fdd-2140-3c81-67dd-6635c34aac3e', false, true, false, 'never-written', '', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(6772859875447175162, 9, 540369960, 1, 0, '00059fdd-219b-ca01-67dd-66359a64103b', false, false, false, 'deleted/1', 'a96c6815752c9439bc1ee24ef28245e4', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-930f-734d-876a-a5d908fe5d5b', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:03:08.000007+00'),
	(6772859875447175162, 9, 862296028, 1, 0, '00059fdd-21ab-0c41-67dd-6635ce585c1a', false, false, false, 'deleted/2', '0ae74828c0672cf0e6b16ec16e02b05a', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-9310-7699-946d-e7e7216c8eae', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:03:08.000008+00'),
	(6772859875447175162, 9, 3238925535, 1, 0, '00059fdd-21ba-4e81-67dd-66357d3c37e2', false, false, false, 'deleted/3', 'ba2bd6687ac108b9af75d0a5842721af', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-9311-7963-ac06-8db0a0ea3905', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:03:08.000011+00'),
	(9076522043753364487, 10, 4268702413, 1, 0, '00059fdd-218c-87c1-67dd-6635ce2d2ee6', false, false, false, 'copied/1', 'a421c0da06f424443921bdaf790f99d1', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-930d-7d03-a333-708f47575569', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:12.000006+00'),
	(9076522043753364487, 8, 1285273364, 1, 0, '00059fdd-25a9-6306-67dd-6635fec01be7', false, false, false, 'copied/1', '19b62163d66ba41f3b33e22bd3d1068e', '791569338a2381088f075872fbe4bfdc', '{"job": "copy-swynn5oz3eajvcgx", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-9331-7cbc-b0ed-fb7617cc1d08', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(6772859875447175162, 8, 1285273364, 1, 0, '00059fdd-258a-de81-67dd-6635059f094f', false, false, false, 'source/1', '19b62163d66ba41f3b33e22bd3d1068e', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-9331-7cbc-b0ed-fb7617cc1d08', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:13.000008+00'),
	(6772859875447175162, 8, 1607156960, 1, 0, '00059fdd-259a-20c1-67dd-6635b895cbd0', false, false, false, 'source/2', '2d6c888257e74941dc90bfeeb81e9f25', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-9334-7b81-9e87-e62fe1ca4770', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:13.00001+00'),
	(6772859875447175162, 8, 1285273364, 1, 0, '00059fdd-25b8-a547-67dd-663537903963', false, false, false, 'moved/1', '19b62163d66ba41f3b33e22bd3d1068e', '791569338a2381088f075872fbe4bfdc', '{"job": "move-32x2wikc2dd5hvcq", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-9331-7cbc-b0ed-fb7617cc1d08', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:14.000008+00'),
	(6772859875447175162, 8, 1607156960, 1, 0, '00059fdd-25b8-a549-67dd-6635709cfe44', false, false, false, 'moved/2', '2d6c888257e74941dc90bfeeb81e9f25', '791569338a2381088f075872fbe4bfdc', '{"job": "move-32x2wikc2dd5hvcq", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-9334-7b81-9e87-e62fe1ca4770', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:14.00001+00'),
	(5975681470229555260, 22, 1717926712, 1, 0, '00059fde-d9c9-f270-67dd-663579733aa1', true, false, false, 'withdrawn', 'f0e709cfc9528216ae010429b4ad5da7', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-9575-7f1e-8356-6dfd5c9693b7', NULL, '{"type": "binary/octet-stream", "user": {"cairn-source": "f93771992b9b3bbf", "cairn-version": "00059fded99c2b8167dd66350b451477"}}', NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(8462660698226767915, 8, 725526459, 1, 0, '00059fde-da44-0441-67dd-66357f0e632d', true, false, false, 'doomed/3', '2382a98b9dec6218fee5064c529ead30', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-95b4-7155-8bff-227b70e6ef00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(6772859875447175162, 0, 0, 0, 0, '00059fdd-25c7-e788-67dd-66356085289c', false, true, false, 'moved/1', '', '791569338a2381088f075872fbe4bfdc', '{"job": "undo-uadc7jb4q4j4btvu", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(6772859875447175162, 0, 0, 0, 0, '00059fdd-25c7-e78a-67dd-6635370c8699', false, true, false, 'moved/2', '', '791569338a2381088f075872fbe4bfdc', '{"job": "undo-uadc7jb4q4j4btvu", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(6772859875447175162, 8, 4055564973, 1, 0, '00059fdd-25d7-29c1-67dd-663551b0fcd1', false, false, false, 'rolled/1', 'd382bd9a08ca648d33ccbb5f40223289', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-9360-7857-908d-9613004846d4', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:20.000001+00'),
	(6772859875447175162, 8, 3807113561, 1, 0, '00059fdd-25e6-6c01-67dd-66354468051a', false, false, false, 'rolled/2', '33aeb4ce4ce0801938270d0a07bfa9a5', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-9361-7db6-be64-718a42d23f70', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:21.000001+00'),
	(6772859875447175162, 8, 276853338, 1, 0, '00059fdd-25f5-ae41-67dd-663531c92e8e', false, false, false, 'rolled/3', '8e1dc958714af767880975f53b212d5d', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-9363-7c18-ac1c-e3993aac2b72', NULL, NULL, '[{"to": "everyone", "permission": "READ"}, {"to": "user:791569338a2381088f075872fbe4bfdc", "permission": "FULL_CONTROL"}]', NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:22.000001+00'),
	(6772859875447175162, 7, 2119990736, 1, 0, '00059fdd-2641-f981-67dd-66355dc6ce2e', false, false, false, 'rolled/3', '8bd5fa0f9490e5d093ac6a9550c7e751', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-936a-7ccc-b83c-4e7d67d6c4dc', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(6772859875447175162, 7, 2119990736, 1, 0, '00059fdd-2651-3bc1-67dd-6635cd2a1737', false, false, false, 'rolled/4', '8bd5fa0f9490e5d093ac6a9550c7e751', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-936b-7cd4-b34e-21d0ba9389d6', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(6772859875447175162, 7, 2119990736, 1, 0, '00059fdd-2660-7e01-67dd-663595aa71b1', false, false, false, 'rolled/5', '8bd5fa0f9490e5d093ac6a9550c7e751', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-936c-7cf7-9b12-c462c76ca672', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(6772859875447175162, 7, 2119990736, 1, 0, '00059fdd-2623-7501-67dd-66352a8ba54c', false, false, false, 'rolled/1', '8bd5fa0f9490e5d093ac6a9550c7e751', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-9367-7d07-947a-0f2a1b651566', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:26.000009+00'),
	(6772859875447175162, 7, 2119990736, 1, 0, '00059fdd-2632-b741-67dd-6635eca1ba73', false, false, false, 'rolled/2', '8bd5fa0f9490e5d093ac6a9550c7e751', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-9369-79cf-8563-bedbae89a53f', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:26.00001+00'),
	(6772859875447175162, 8, 4055564973, 1, 0, '00059fdd-267f-0289-67dd-6635786ee181', false, false, false, 'rolled/1', 'd382bd9a08ca648d33ccbb5f40223289', '791569338a2381088f075872fbe4bfdc', '{"job": "rollback-q5yrmbfrp7ss6ekh", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-9360-7857-908d-9613004846d4', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:20.000001+00'),
	(6772859875447175162, 8, 3807113561, 1, 0, '00059fdd-267f-028a-67dd-6635fcbf38fb', false, false, false, 'rolled/2', '33aeb4ce4ce0801938270d0a07bfa9a5', '791569338a2381088f075872fbe4bfdc', '{"job": "rollback-q5yrmbfrp7ss6ekh", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-9361-7db6-be64-718a42d23f70', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:21.000001+00'),
	(6772859875447175162, 11, 1238356293, 1, 0, '00059fdd-26ac-c941-67dd-66354cd215f6', false, false, false, 'cancelled/3', 'dd00f7bcbdaf21301b038308bd7d01ef', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-9385-78c1-b374-3356c3e70ce7', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(6772859875447175162, 11, 2834604466, 1, 0, '00059fdd-268e-44c1-67dd-6635926affe7', false, false, false, 'cancelled/1', '52682bfa165ad7d7387110ffb2a8d1c5', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-9381-7d6a-aad5-b9569415677f', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:30.000007+00'),
	(6772859875447175162, 11, 3148108358, 1, 0, '00059fdd-269d-8701-67dd-6635b1f7154c', false, false, false, 'cancelled/2', 'e1c3adfd42eb0e42eb3af7c269840fe1', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-9383-78a7-b0cc-dcea86aed77b', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:30.000008+00'),
	(6772859875447175162, 0, 0, 0, 0, '00059fdd-26bc-0b87-67dd-6635a86b89ce', false, true, false, 'cancelled/1', '', '791569338a2381088f075872fbe4bfdc', '{"job": "delete-f5hemq5o2tq5byae", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(6772859875447175162, 0, 0, 0, 0, '00059fdd-26bc-0b88-67dd-66351d685d52', false, true, false, 'cancelled/2', '', '791569338a2381088f075872fbe4bfdc', '{"job": "delete-f5hemq5o2tq5byae", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5515630140941597343, 8, 2019533930, 1, 0, '00059fdd-2754-a201-67dd-66352c1ce740', false, false, false, 'photos/4', 'd5dffaa1c1420a262e2b5927858d1d2e', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-93a1-7f28-8906-4bc2912e56f7', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:04:52.000001+00'),
	(5515630140941597343, 8, 1303294070, 1, 0, '00059fdd-2726-db41-67dd-663507fc89cf', false, false, false, 'photos/1', '82b56f19914b386f7544396c82983f7d', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-939d-798c-be73-b0af27032d83', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:04:49.000001+00'),
	(5515630140941597343, 0, 0, 0, 0, '00059fde-d505-3e41-67dd-663539c557c6', false, true, false, 'photos/1', '', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVHQ5XDCYAU635IY4JD", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5515630140941597343, 8, 1593721730, 1, 0, '00059fdd-2736-1d81-67dd-66358ee8d0eb', false, false, false, 'photos/2', '5a07d5f4226766410d96ecce43822ac7', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-939f-7839-9307-c0de3051b359', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:04:50.000001+00'),
	(5515630140941597343, 8, 2895495297, 1, 0, '00059fdd-2745-5fc1-67dd-663542fb7e51', false, false, false, 'photos/3', '38b297ee5376aef8273d4de2f381d1d6', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-93a0-7b1a-80f2-f1324d4a4f8e', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:04:51.000001+00'),
	(5515630140941597343, 8, 2318673769, 1, 0, '00059fdd-2763-e441-67dd-66356b64ee39', false, false, false, 'photos/5', '27ef40b8ae8195dcb51e2c23b2f300be', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-93a2-7e1e-962e-e70c7ced7f99', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:04:53.000001+00'),
	(5515630140941597343, 8, 2573522077, 1, 0, '00059fdd-2773-2681-67dd-6635b3a9a027', false, false, false, 'photos/6', '84fc1d17bb4829bb8517106dbbc1eb12', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-93a3-7e46-bd36-1189dad2cead', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:04:54.000001+00'),
	(5515630140941597343, 8, 1796167582, 1, 0, '00059fdd-2782-68c1-67dd-6635bc92f196', false, false, false, 'photos/7', 'c65301a6dc809ec76090ee2c0856990f', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-93a4-7dea-8054-9826fffe1470', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:04:55.000001+00'),
	(5515630140941597343, 8, 891055034, 1, 0, '00059fdd-2791-ab01-67dd-66358fe838f9', false, false, false, 'photos/8', '833ac5d2cfc830966cf3b820d5123038', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-93a6-7749-b8d5-77a75e3dcbd5', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:04:56.000001+00'),
	(5515630140941597343, 8, 3346524345, 1, 0, '00059fdd-27a0-ed41-67dd-6635e0fca8fc', false, false, false, 'photos/9', 'f210aea0933a713337a4afe5ae48c528', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-93a7-778d-a355-73de4e511cd1', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:04:57.000001+00'),
	(5515630140941597343, 9, 904529845, 1, 0, '00059fdd-27b0-2f81-67dd-6635674b9c47', false, false, false, 'photos/10', 'aa70b83c766733acedb8a8febc893288', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-93a8-7741-9a15-59530e331f67', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:04:58.000001+00'),
	(5515630140941597343, 9, 3347154102, 1, 0, '00059fdd-27bf-71c1-67dd-663519e0627a', false, false, false, 'photos/11', 'afe2f719efee5538df0e7104ebf94377', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-93a9-77b0-85e7-cf5afaec7a5c', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:04:59.000001+00'),
	(5515630140941597343, 9, 3570497346, 1, 0, '00059fdd-27ce-b401-67dd-6635c201001d', false, false, false, 'photos/12', '616fe723d6d3857a863b0d6ede7f8059', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-93aa-794f-8464-b163926c6a92', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:05:00.000001+00'),
	(5515630140941597343, 0, 0, 0, 0, '00059fde-d514-8081-67dd-6635306e1fc0', false, true, false, 'photos/2', '', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVHQ5XDCYAU635IY4JD", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5515630140941597343, 0, 0, 0, 0, '00059fde-d523-c2c1-67dd-6635e56f2f3d', false, true, false, 'photos/3', '', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVHQ5XDCYAU635IY4JD", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5515630140941597343, 0, 0, 0, 0, '00059fde-d533-0501-67dd-6635db5a30ea', false, true, false, 'photos/4', '', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVHQ5XDCYAU635IY4JD", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5515630140941597343, 0, 0, 0, 0, '00059fde-d542-4741-67dd-663525e86b9d', false, true, false, 'photos/5', '', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVHQ5XDCYAU635IY4JD", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5515630140941597343, 0, 0, 0, 0, '00059fde-d551-8981-67dd-66356f46fed9', false, true, false, 'photos/6', '', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVHQ5XDCYAU635IY4JD", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5515630140941597343, 0, 0, 0, 0, '00059fde-d560-cbc1-67dd-66352ec3e1a2', false, true, false, 'photos/7', '', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVHQ5XDCYAU635IY4JD", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5515630140941597343, 0, 0, 0, 0, '00059fde-d570-0e01-67dd-66357a6f0a03', false, true, false, 'photos/8', '', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVHQ5XDCYAU635IY4JD", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5515630140941597343, 0, 0, 0, 0, '00059fde-d57f-5041-67dd-6635239d4ad4', false, true, false, 'photos/9', '', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVHQ5XDCYAU635IY4JD", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5515630140941597343, 0, 0, 0, 0, '00059fde-d58e-9281-67dd-6635b9b92040', false, true, false, 'photos/10', '', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVHQ5XDCYAU635IY4JD", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5515630140941597343, 0, 0, 0, 0, '00059fde-d59d-d4c1-67dd-6635fe53e56a', false, true, false, 'photos/11', '', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVHQ5XDCYAU635IY4JD", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5515630140941597343, 0, 0, 0, 0, '00059fde-d5ad-1701-67dd-6635aeef8f29', false, true, false, 'photos/12', '', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVHQ5XDCYAU635IY4JD", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(3360503891642428245, 28, 4150954229, 1, 0, '00059fde-d940-9e07-6ed1-387a2070a086', false, false, false, 'file', 'abbf2f87ea8ce4367cc8cdeabdef1995', '791569338a2381088f075872fbe4bfdc', '{"name": "ada", "user": "c849c17bbff9b098c59a6bc68187b00e"}', '01a2a7f6-9403-769d-9db9-218f99c67b51', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:06:00.000019+00'),
	(388868514150685428, 4097, 2543518148, 1, 0, '00059fde-d940-9e2c-6ed1-387ac30ed313', false, false, false, 'file', 'f73b35c7cfb49d6ca57f6be7456c6dfa', '791569338a2381088f075872fbe4bfdc', '{"name": "ada", "user": "c849c17bbff9b098c59a6bc68187b00e"}', '01a2a7f6-9491-7cc5-9824-9d5d49d19b70', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:06:00.000057+00'),
	(7261388267624886102, 18, 3681205577, 1, 0, '00059fde-d9e8-76c1-67dd-663518a50009', false, false, false, 'unsent', '16158148a42420a4512be940698a571e', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-958b-74b1-b69e-6a026823f3b6', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1566487543414706436, 22, 1717926712, 1, 0, '00059fde-d99c-2b81-67dd-66350b451477', false, false, false, 'withdrawn', 'f0e709cfc9528216ae010429b4ad5da7', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-951f-78b9-bd41-c0937f4deaf2', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:06:12.000001+00'),
	(1566487543414706436, 0, 0, 0, 0, '00059fde-d9f7-b901-67dd-6635312c1ced', false, true, false, 'withdrawn', '', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1566487543414706436, 18, 3681205577, 1, 0, '00059fde-da06-fb41-67dd-66354e5fdfc3', false, false, false, 'unsent', '16158148a42420a4512be940698a571e', '791569338a2381088f075872fbe4bfdc', '{"key": "CKVVGFCRDAZ5TJBWJBSB", "name": "ada", "user": "791569338a2381088f075872fbe4bfdc"}', '01a2a7f6-9590-72ee-b269-579739ec4615', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.wanted_blobs VALUES
	('01a2a7f6-9491-7cc5-9824-9d5d49d19b70', 388868514150685428, '2020-03-02 13:06:00.000104+00', 0, '');
INSERT INTO public.webhook VALUES
	(true, '\x6b6579316e149be9d9b7d82eec4b9633f15f84397be0825392362dd8d5286f138ff0589de7427fb36ce6802957041663bc96a137b787e2fb3a414df6ff9bff2e4ec3ebcb', '\x6b6579316e149be9d9b7d82e503b7e7c4c2e055299ea19ae3edc9d03bed77bb228923eb8fd789949efe5f0a193edfe253f75183fbbc70b845aa149cca0008f929e41', '2020-03-02 13:06:00.000004+00', 'it answered 503 Service Unavailable');
INSERT INTO public.workers VALUES
	('reaper', true, false, '2020-03-02 11:02:00.000006+00', NULL),
	('expiry', false, false, '2020-03-02 13:06:00.000082+00', NULL),
	('reconciler', false, false, '2020-03-02 13:06:00.00009+00', NULL),
	('collector', false, false, '2020-03-02 13:06:00.000097+00', NULL),
	('sampler', false, false, '2020-03-02 13:06:00.000121+00', NULL),
	('webhook', false, false, '2020-03-02 13:06:00.000135+00', NULL),
	('activity-retention', false, false, '2020-03-02 13:06:00.000141+00', NULL),
	('repairs', true, false, '2020-03-02 13:06:00.000106+00', NULL),
	('jobs', false, false, '2020-03-02 13:06:13.000028+00', NULL),
	('bursts', false, false, '2020-03-02 13:06:13.000041+00', NULL),
	('scrub', false, false, NULL, NULL);
SELECT pg_catalog.setval('public.goose_db_version_id_seq', 9, true);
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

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
    was_erased boolean DEFAULT false NOT NULL,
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
    bytes_freed bigint DEFAULT 0 NOT NULL,
    soft_deleted bigint DEFAULT 0 NOT NULL,
    soft_deleted_bytes bigint DEFAULT 0 NOT NULL,
    erased bigint DEFAULT 0 NOT NULL,
    erased_bytes bigint DEFAULT 0 NOT NULL,
    moved bigint DEFAULT 0 NOT NULL
)
WITH (fillfactor='20');
CREATE TABLE public.buckets (
    id bigint NOT NULL,
    name text COLLATE pg_catalog."C",
    owner text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    acl jsonb,
    acl_seq uuid NOT NULL,
    settings jsonb NOT NULL,
    settings_seq uuid NOT NULL,
    past_known_since timestamp with time zone,
    replication jsonb,
    deleted_name text COLLATE pg_catalog."C",
    deleted_at timestamp with time zone,
    deleted_by jsonb,
    erase_at timestamp with time zone,
    soft_delete_seconds bigint,
    removals_known_since timestamp with time zone,
    was_linked boolean DEFAULT false NOT NULL,
    has_reinstated boolean DEFAULT false NOT NULL,
    CONSTRAINT buckets_check CHECK (((name IS NULL) = (deleted_at IS NOT NULL))),
    CONSTRAINT buckets_soft_delete_seconds_check CHECK ((soft_delete_seconds >= 0))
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
CREATE TABLE public.erased_totals (
    reason text NOT NULL,
    versions bigint NOT NULL,
    bytes bigint NOT NULL,
    last_at timestamp with time zone NOT NULL
)
WITH (fillfactor='20');
CREATE TABLE public.erasure (
    only_row boolean DEFAULT true NOT NULL,
    protects boolean,
    seen_at timestamp with time zone,
    counted_at timestamp with time zone,
    hold_left interval DEFAULT '00:00:00'::interval NOT NULL,
    gap_start timestamp with time zone,
    gap_end timestamp with time zone,
    CONSTRAINT erasure_only_row_check CHECK (only_row)
);
CREATE TABLE public.extent_lists (
    id uuid NOT NULL,
    size bigint NOT NULL,
    released_at timestamp with time zone,
    trimmed boolean DEFAULT false NOT NULL,
    was_erased boolean DEFAULT false NOT NULL
);
CREATE TABLE public.extents (
    list uuid NOT NULL,
    blob uuid NOT NULL,
    stop bigint NOT NULL,
    blob_offset bigint NOT NULL,
    length bigint NOT NULL,
    CONSTRAINT extents_length_check CHECK ((length > 0))
);
CREATE TABLE public.file_shares (
    bucket bigint NOT NULL,
    id uuid NOT NULL,
    changed uuid NOT NULL,
    key text NOT NULL COLLATE pg_catalog."C",
    acl jsonb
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
    undone_by jsonb,
    opened uuid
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
CREATE TABLE public.kept_pages (
    id text NOT NULL,
    session_id text NOT NULL,
    status integer NOT NULL,
    sealed bytea NOT NULL,
    expires_at timestamp with time zone NOT NULL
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
    key text NOT NULL COLLATE pg_catalog."C",
    removed uuid,
    removed_by jsonb,
    cause text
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
CREATE TABLE public.password_links (
    user_id text NOT NULL,
    id text NOT NULL,
    made_by text,
    expires_at timestamp with time zone NOT NULL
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
    seq uuid,
    expires_at timestamp with time zone NOT NULL,
    is_null boolean NOT NULL,
    key text NOT NULL COLLATE pg_catalog."C",
    actor jsonb NOT NULL,
    token_hash bytea NOT NULL,
    scope text DEFAULT 'bytes'::text NOT NULL,
    file_share uuid,
    password_hash text DEFAULT ''::text NOT NULL,
    sealed_token bytea
);
CREATE TABLE public.site (
    id text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    replication jsonb DEFAULT '{}'::jsonb NOT NULL,
    blob_owner text,
    key_check bytea,
    protection jsonb DEFAULT '{}'::jsonb NOT NULL,
    CONSTRAINT site_id_check CHECK ((id ~ '^[0-9a-f]{32}$'::text))
);
CREATE TABLE public.soft_deleted (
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
    noncurrent_since timestamp with time zone,
    absences jsonb,
    removed uuid NOT NULL,
    removed_at timestamp with time zone NOT NULL,
    erase_at timestamp with time zone NOT NULL,
    was_current boolean NOT NULL,
    was_unversioned boolean NOT NULL,
    was_short_lived boolean NOT NULL,
    removed_by jsonb NOT NULL,
    cause text NOT NULL,
    file_share uuid,
    unpublished boolean DEFAULT false NOT NULL
)
WITH (autovacuum_vacuum_scale_factor='0.05', vacuum_index_cleanup='on');
CREATE TABLE public.soft_hidden (
    bucket bigint NOT NULL,
    since uuid NOT NULL,
    key text NOT NULL COLLATE pg_catalog."C",
    actor jsonb NOT NULL,
    until uuid,
    undone_by jsonb,
    opened uuid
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
    noncurrent_since timestamp with time zone,
    absences jsonb,
    file_share uuid,
    unpublished boolean DEFAULT false NOT NULL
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
	('CK5OQHOUYA6TDAFWAHUP', '0eb43845e93d795c2ce40e5c646d2526', '', '\x6b6579316e149be9d9b7d82e9ea3ec90ba13d4cc11865f8c58fae867d26989bb2b864f218caf5cc50450feda2b0ec90b9ccc01e655fd00f97e78d6f55d98bcecaad5770b33eb457ce44e8ffbd34bdb7a', '{}', false, '2026-12-24 18:02:45.301252+00', NULL, NULL),
	('CKUDDHR7STLNKP5TAH57', 'e0b757dd34e4d5b3ba33d11a8eca2cca', '', '\x6b6579316e149be9d9b7d82e61bba7bdb03ed4b2f823c96e2717af242c8e06b42eeedff9892d054654c62238b4d64709df8900b7dc993c3e0c18766803acf3f48924a37d24fe99085e8489577bb4a175', '{}', false, '2026-12-24 18:02:45.361648+00', NULL, NULL),
	('CKAZWFP6TIB247LSCS4K', 'abfda0d199217b0d92f069c04667d030', 'reports', '\x6b6579316e149be9d9b7d82e4dc3d60808059bbe3c5d37342ed681b0545e95e46236b5268e8ba826ae0a81954251f727368398a91871b76d493bdefa221c4f70a0a5c6d198974f69030078f6e065e629', '{"buckets": ["content"], "read_only": true}', false, '2026-12-24 18:02:45.40658+00', '2125-12-24 18:02:45+00', NULL),
	('CKBGSRRC7XQROB6UWZL6', 'abfda0d199217b0d92f069c04667d030', 'old laptop', '\x6b6579316e149be9d9b7d82e14b2a85cf3546a8d45a9759e88cb2df9bcf2a1baa50210a9ae63932c5e0e045b8821827f13d9c4bf1236e6fcf5de1dff42d079e16afc4f48dd512616718609361cc7fae4', '{}', true, '2026-12-24 18:02:45.408802+00', NULL, NULL),
	('CK3DWVGSQMAGQQH6GUKJ', 'abfda0d199217b0d92f069c04667d030', '', '\x6b6579316e149be9d9b7d82ef61b442b5588cc62f422d1c0ac9b25eedd918e73a491f3e724144403d3a0c7bfac74050cbe68b051e621e6d3a4e36a843fc798fbb139ecca8ad3d99159305884a0fd64bf', '{}', false, '2026-12-24 18:02:45.052194+00', NULL, '2026-12-24 18:02:46.581198+00'),
	('CKEHDEJK4ZNMFNQXWOSY', '8bfb0d462c0cbf75aa66530555293d90', '', '\x6b6579316e149be9d9b7d82edd4daa7762ecf02fbc4539e0246bd6b7324460c3e4e81e41be36e89d295dc91d9cecf4f23748b324a7571ad7f84eda26fa34cf4b67cf33164377347100ede68af4ee3076', '{}', false, '2026-12-24 18:02:45.17583+00', NULL, '2026-12-24 18:02:47.765253+00'),
	('CKEKGTAVNIJBUL73TMPQ', 'abfda0d199217b0d92f069c04667d030', 'nightly', '\x6b6579316e149be9d9b7d82e3babe57ec4b48fbbbad46a0a7b61c0230290ecf4c63199137ea1280e31e40f274ad84d26e3da7979fb0875b5ec57bd7fc1feab51af027a776e5d8e4c78bcb20ff0dbc39f', '{"cannot_destroy": true}', false, '2026-12-24 18:02:45.407789+00', NULL, '2026-12-24 18:02:48.456734+00');
INSERT INTO public.activity VALUES
	(0, 0, '00059fdb-697c-e403-7a92-d7487865db8b', 'pause-worker', '', '{"name": "command line"}', '', NULL, NULL, 'reaper'),
	(0, 0, '00059fdb-697c-e404-7a92-d748deb315cc', 'pause-worker', '', '{"name": "command line"}', '', NULL, NULL, 'scrub'),
	(0, 0, '00066365-03b0-f7c7-7a92-d7483b1ea06b', 'add-user', '', '{"name": "command line"}', '', NULL, NULL, 'ada <ad@example.com>, as an admin'),
	(0, 0, '00066365-03b1-2c34-7a92-d7480dc6d96d', 'add-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CK3DWVGSQMAGQQH6GUKJ of ada: full access in all buckets'),
	(0, 0, '00066365-03b3-006c-7a92-d7480925a75e', 'add-user', '', '{"name": "command line"}', '', NULL, NULL, 'ben <be@example.com>'),
	(0, 0, '00066365-03b3-104f-7a92-d748f2a9f95a', 'add-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CKEHDEJK4ZNMFNQXWOSY of ben: full access in all buckets'),
	(0, 0, '00066365-03b4-e988-7a92-d74812555a3f', 'add-user', '', '{"name": "command line"}', '', NULL, NULL, 'cleo <cl@example.com>'),
	(0, 0, '00066365-03b4-f718-7a92-d7483f108342', 'add-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CK5OQHOUYA6TDAFWAHUP of cleo: full access in all buckets'),
	(0, 0, '00066365-03b5-c911-7a92-d748145871f0', 'add-user', '', '{"name": "command line"}', '', NULL, NULL, 'zoë <zo@example.com>'),
	(0, 0, '00066365-03b5-f503-7a92-d7484ab17af4', 'add-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CKUDDHR7STLNKP5TAH57 of zoë: full access in all buckets'),
	(0, 0, '00066365-03b6-0242-7a92-d7480f6d46e9', 'change-user', '', '{"name": "command line"}', '', NULL, NULL, 'cleo: disabled'),
	(0, 0, '00066365-03b6-053c-7a92-d748615c281b', 'add-group', '', '{"name": "command line"}', '', NULL, NULL, 'Editors'),
	(0, 0, '00066365-03b6-409a-7a92-d74827446c14', 'change-group', '', '{"name": "command line"}', '', NULL, NULL, 'Editors: ben added'),
	(0, 0, '00066365-03b6-4737-7a92-d74829818692', 'enrol-second-factor', '', '{"name": "command line"}', '', NULL, NULL, 'ada'),
	(0, 0, '00066365-03b6-7116-7a92-d7487a891b2d', 'use-recovery-code', '', '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '192.0.2.7', NULL, NULL, 'ada: 9 left'),
	(0, 0, '00066365-03b6-7686-7a92-d7488b6aaba2', 'sign-in', '', '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '192.0.2.7', NULL, NULL, 'ada'),
	(0, 0, '00066365-03b6-8b94-7a92-d74819413868', 'change-user', '', '{"name": "ben", "user": "8bfb0d462c0cbf75aa66530555293d90"}', '192.0.2.7', NULL, NULL, 'ben: linked to https://id.invalid as 1024'),
	(0, 0, '00066365-03b6-92ed-7a92-d748368faff1', 'add-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CKAZWFP6TIB247LSCS4K (reports) of ada: read only in content, until 2125-12-24T18:02:45Z'),
	(0, 0, '00066365-03b6-9703-7a92-d7489177b848', 'add-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CKEKGTAVNIJBUL73TMPQ (nightly) of ada: cannot destroy in all buckets'),
	(0, 0, '00066365-03b6-9ae8-7a92-d748cae698c1', 'add-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CKBGSRRC7XQROB6UWZL6 (old laptop) of ada: full access in all buckets'),
	(0, 0, '00066365-03b6-9f16-7a92-d7483cb13d0d', 'change-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CKBGSRRC7XQROB6UWZL6 (old laptop) of ada: disabled'),
	(1180869072400122570, 0, '00059fdb-698c-2641-7a92-d748ddcba3c5', 'create-bucket', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'elsewhere'),
	(1180869072400122570, 4097, '00059fdb-699b-6881-7a92-d7487578e279', 'create', 'in-s3', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdb-699b-6881-7a92-d7487578e278', NULL, ''),
	(2728657878572150114, 0, '00059fdb-69aa-aac1-7a92-d7482427392c', 'create-bucket', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'content'),
	(2728657878572150114, 0, '00059fdb-69b9-ed01-7a92-d748e6a4f19c', 'create', 'empty', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdb-69b9-ed01-7a92-d748e6a4f19b', NULL, ''),
	(2728657878572150114, 4096, '00059fdb-69c9-2f41-7a92-d748a216d860', 'create', 'in-row', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdb-69c9-2f41-7a92-d748a216d85f', NULL, ''),
	(2728657878572150114, 4097, '00059fdb-69d8-7181-7a92-d748f926d4ff', 'create', 'in-file', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdb-69d8-7181-7a92-d748f926d4fe', NULL, ''),
	(2728657878572150114, 4097, '00059fdb-69e7-b3c1-7a92-d748ef37680c', 'overwrite', 'in-file', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdb-69e7-b3c1-7a92-d748ef37680b', '00059fdb-69d8-7181-7a92-d748f926d4fe', ''),
	(2728657878572150114, 1048676, '00059fdb-69f6-f601-7a92-d74821c14eee', 'create', 'two-blocks', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdb-69f6-f601-7a92-d74821c14eed', NULL, ''),
	(2728657878572150114, 4097, '00059fdb-6a06-3841-7a92-d7488d2f310e', 'create', 'gone', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdb-6a06-3841-7a92-d7488d2f310d', NULL, ''),
	(2728657878572150114, 4097, '00059fdb-6a15-7a81-7a92-d7485d642e6f', 'delete', 'gone', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdb-6a06-3841-7a92-d7488d2f310d', '00059fdb-6a06-3841-7a92-d7488d2f310d', ''),
	(2728657878572150114, 7, '00059fdb-6a24-bcc1-7a92-d7485def423c', 'create', 'folder/', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdb-6a24-bcc1-7a92-d7485def423b', NULL, ''),
	(2728657878572150114, 4, '00059fdb-6a33-ff01-7a92-d74855b33ebf', 'create', 'a//b', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdb-6a33-ff01-7a92-d74855b33ebe', NULL, ''),
	(2728657878572150114, 6, '00059fdb-6a43-4141-7a92-d74822d15d3e', 'create', 'a/../b', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdb-6a43-4141-7a92-d74822d15d3d', NULL, ''),
	(2728657878572150114, 17, '00059fdb-6a52-8381-7a92-d748b388f13f', 'create', 'tab	quote''"\ +%&<', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdb-6a52-8381-7a92-d748b388f13e', NULL, ''),
	(2728657878572150114, 24, '00059fdb-6a61-c5c1-7a92-d7481d181eec', 'create', '日本語/مرحبا.txt', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdb-6a61-c5c1-7a92-d7481d181eeb', NULL, ''),
	(2728657878572150114, 3, '00059fdb-6a71-0801-7a92-d74873353cdc', 'create', 'é', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdb-6a71-0801-7a92-d74873353cdb', NULL, ''),
	(2728657878572150114, 2, '00059fdb-6a80-4a41-7a92-d748848efc45', 'create', 'é', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdb-6a80-4a41-7a92-d748848efc44', NULL, ''),
	(2728657878572150114, 1024, '00059fdb-6a8f-8c81-7a92-d748c01399f4', 'create', 'kkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkk', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdb-6a8f-8c81-7a92-d748c01399f3', NULL, ''),
	(2728657878572150114, 2, '00059fdb-6a9e-cec1-7a92-d748243f31a4', 'create', 'described', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdb-6a9e-cec1-7a92-d748243f31a3', NULL, ''),
	(2728657878572150114, 50, '00059fdb-6aae-1101-7a92-d748b2cca4d1', 'create', 'checksums/crc32c', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdb-6aae-1101-7a92-d748b2cca4d0', NULL, ''),
	(2728657878572150114, 50, '00059fdb-6abd-5341-7a92-d7483c076f9f', 'create', 'checksums/sha512', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdb-6abd-5341-7a92-d7483c076f9e', NULL, ''),
	(2728657878572150114, 50, '00059fdb-6acc-9581-7a92-d74876f4db84', 'create', 'checksums/md5', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdb-6acc-9581-7a92-d74876f4db83', NULL, ''),
	(2728657878572150114, 50, '00059fdb-6adb-d7c1-7a92-d748d40ffdb4', 'create', 'checksums/xxhash64', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdb-6adb-d7c1-7a92-d748d40ffdb3', NULL, ''),
	(2728657878572150114, 50, '00059fdb-6aeb-1a01-7a92-d748fb2858bf', 'create', 'checksums/xxhash3', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdb-6aeb-1a01-7a92-d748fb2858be', NULL, ''),
	(2728657878572150114, 50, '00059fdb-6afa-5c41-7a92-d748404f13cc', 'create', 'checksums/crc64nvme', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdb-6afa-5c41-7a92-d748404f13cb', NULL, ''),
	(2728657878572150114, 50, '00059fdb-6b09-9e81-7a92-d748da8ec83c', 'create', 'checksums/sha1', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdb-6b09-9e81-7a92-d748da8ec83b', NULL, ''),
	(2728657878572150114, 50, '00059fdb-6b18-e0c1-7a92-d748ea7accf6', 'create', 'checksums/sha256', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdb-6b18-e0c1-7a92-d748ea7accf5', NULL, ''),
	(2728657878572150114, 50, '00059fdb-6b28-2301-7a92-d748489c05ac', 'create', 'checksums/xxhash128', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdb-6b28-2301-7a92-d748489c05ab', NULL, ''),
	(2728657878572150114, 50, '00059fdb-6b37-6541-7a92-d748fb159c83', 'create', 'checksums/crc32', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdb-6b37-6541-7a92-d748fb159c82', NULL, ''),
	(2330129426204242127, 0, '00059fdb-6b46-a781-7a92-d7482ebff82e', 'create-bucket', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'suspended'),
	(2330129426204242127, 22, '00059fdb-6b55-e9c1-7a92-d74880124c8e', 'create', 'null-first', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdb-6b55-e9c1-7a92-d74880124c8d', NULL, ''),
	(2330129426204242127, 0, '00059fdb-6b65-2c01-7a92-d748e36d8a5d', 'set-versioning', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(2330129426204242127, 21, '00059fdb-6b74-6e41-7a92-d7484e945f0a', 'overwrite', 'null-first', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdb-6b74-6e41-7a92-d7484e945f09', NULL, ''),
	(2330129426204242127, 23, '00059fdb-6b83-b081-7a92-d748232d249e', 'create', 'null-between', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdb-6b83-b081-7a92-d748232d249d', NULL, ''),
	(2330129426204242127, 20, '00059fdb-6b92-f2c1-7a92-d7484d82c0f8', 'create', 'null-last', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdb-6b92-f2c1-7a92-d7484d82c0f7', NULL, ''),
	(2330129426204242127, 22, '00059fdb-6ba2-3501-7a92-d748a165256c', 'create', 'null-marker', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdb-6ba2-3501-7a92-d748a165256b', NULL, ''),
	(2330129426204242127, 0, '00059fdb-6bb1-7741-7a92-d74822d0a150', 'set-versioning', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'suspended'),
	(2330129426204242127, 15, '00059fdb-6bc0-b981-7a92-d748631f1820', 'overwrite', 'null-between', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdb-6bc0-b981-7a92-d748631f181f', NULL, ''),
	(2330129426204242127, 0, '00059fdb-6bcf-fbc1-7a92-d74803133ccb', 'set-versioning', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(2330129426204242127, 13, '00059fdb-6bdf-3e01-7a92-d7483031cd44', 'overwrite', 'null-between', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdb-6bdf-3e01-7a92-d7483031cd43', NULL, ''),
	(2330129426204242127, 0, '00059fdb-6bee-8041-7a92-d7482539039e', 'set-versioning', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'suspended'),
	(2330129426204242127, 8, '00059fdb-6bfd-c281-7a92-d748b254c13a', 'overwrite', 'null-last', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdb-6bfd-c281-7a92-d748b254c139', NULL, ''),
	(2330129426204242127, 15, '00059fdb-6c0d-04c1-7a92-d748b8f06b10', 'overwrite', 'null-last', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdb-6c0d-04c1-7a92-d748b8f06b0f', '00059fdb-6bfd-c281-7a92-d748b254c139', ''),
	(2330129426204242127, 22, '00059fdb-6c1c-4701-7a92-d748cc9f9b3e', 'delete', 'null-marker', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdb-6c1c-4701-7a92-d748cc9f9b3d', NULL, ''),
	(4155897540172201140, 0, '00059fdb-6c2b-8941-7a92-d748e5da6c6c', 'create-bucket', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'history'),
	(4155897540172201140, 0, '00059fdb-6c3a-cb81-7a92-d7483ad2c4fc', 'set-versioning', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(4155897540172201140, 0, '00059fdb-6c4a-0dc1-7a92-d748082ca4f8', 'set-bucket-acl', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'granted WRITE to signed-in'),
	(4155897540172201140, 12, '00059fdb-6c59-5001-7a92-d7486b35c9c7', 'create', 'undeleted', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdb-6c59-5001-7a92-d7486b35c9c6', NULL, ''),
	(4155897540172201140, 9, '00059fdb-6c68-9241-7a92-d74895ad1b78', 'create', 'purged', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdb-6c68-9241-7a92-d74895ad1b77', NULL, ''),
	(4155897540172201140, 12, '00059fdb-6c77-d481-7a92-d74832d93f29', 'delete', 'undeleted', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdb-6c77-d481-7a92-d74832d93f28', NULL, ''),
	(4155897540172201140, 12, '00059fdb-701a-9dc1-7a92-d74890a57549', 'undelete', 'undeleted', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdb-6c59-5001-7a92-d7486b35c9c6', NULL, ''),
	(4155897540172201140, 13, '00059fdb-7029-e001-7a92-d7480a4fc6cd', 'overwrite', 'purged', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdb-7029-e001-7a92-d7480a4fc6cc', NULL, ''),
	(4155897540172201140, 9, '00059fdb-7039-2241-7a92-d748e54142ed', 'purge', 'purged', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdb-6c68-9241-7a92-d74895ad1b77', '00059fdb-6c68-9241-7a92-d74895ad1b77', ''),
	(0, 0, '00066365-03cf-9ac5-7a92-d748f8eeb836', 'add-user', '', '{"name": "command line"}', '', NULL, NULL, 'dev <dev@example.com>'),
	(0, 0, '00066365-03cf-9fb9-7a92-d748a845b6fe', 'add-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CKGZPDGACI3DNCH6SPQT of dev: full access in all buckets'),
	(4155897540172201140, 13, '00059fdb-7048-6481-7a92-d748bb7601f4', 'create', 'deleted', '{"key": "CKGZPDGACI3DNCH6SPQT", "name": "dev", "user": "c4db4e1cae1df4d641e2d6186a2ff352"}', '127.0.0.1', '00059fdb-7048-6481-7a92-d748bb7601f3', NULL, ''),
	(107549538629886323, 0, '00059fdd-229f-3048-7a92-d748cb848b6f', 'start-job', '', '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', NULL, NULL, 'undelete-kyxrpyz3wrbfvcni'),
	(4155897540172201140, 13, '00059fdb-7057-a6c1-7a92-d7483eb66934', 'delete', 'deleted', '{"key": "CKGZPDGACI3DNCH6SPQT", "name": "dev", "user": "c4db4e1cae1df4d641e2d6186a2ff352"}', '127.0.0.1', '00059fdb-7057-a6c1-7a92-d7483eb66933', NULL, ''),
	(0, 0, '00066365-03cf-f054-7a92-d748ff4a9397', 'remove-user', '', '{"name": "command line"}', '', NULL, NULL, 'dev <dev@example.com>'),
	(6115304959923024355, 0, '00059fdb-7066-e901-7a92-d7481266cf07', 'create-bucket', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'stand-in'),
	(6115304959923024355, 0, '00059fdb-7076-2b41-7a92-d748ca9e58d3', 'set-versioning', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(6115304959923024355, 16, '00059fdb-7085-6d81-7a92-d748af7da330', 'create', 'file', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdb-7085-6d81-7a92-d748af7da32f', NULL, ''),
	(6115304959923024355, 16, '00059fdb-7094-afc1-7a92-d748ce55d476', 'delete', 'file', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdb-7094-afc1-7a92-d748ce55d475', NULL, ''),
	(6115304959923024355, 5, '00059fdb-70a3-f201-7a92-d7480c3611ac', 'create', 'file', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdb-70a3-f201-7a92-d7480c3611ab', NULL, ''),
	(6115304959923024355, 0, '00059fdd-1dcb-3a03-7a92-d748fec3cb67', 'reap', '', '{"name": "reaper"}', '', NULL, NULL, '1 extraneous markers'),
	(6115304959923024355, 5, '00059fdd-1dda-7c41-7a92-d74831eb5b45', 'purge', 'file', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdb-70a3-f201-7a92-d7480c3611ab', '00059fdb-70a3-f201-7a92-d7480c3611ab', ''),
	(701205276585339139, 0, '00059fdd-1de9-be81-7a92-d7483feeace6', 'create-bucket', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'assembled'),
	(701205276585339139, 0, '00059fdd-1df9-00c1-7a92-d74887e82cc2', 'set-versioning', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(701205276585339139, 40, '00059fdd-1e08-4301-7a92-d748129c0e42', 'create', 'head', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-1e08-4301-7a92-d748129c0e41', NULL, ''),
	(701205276585339139, 1048676, '00059fdd-1e17-8541-7a92-d74870bf7c22', 'create', 'block', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-1e17-8541-7a92-d74870bf7c21', NULL, ''),
	(701205276585339139, 4097, '00059fdd-1e26-c781-7a92-d74813232731', 'create', 'copy', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-1e26-c781-7a92-d74813232730', NULL, 'copied from content/in-file'),
	(701205276585339139, 5243380, '00059fdd-1e36-09c1-7a92-d7483c26d120', 'create', 'large', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-1e36-09c1-7a92-d7483c26d11f', NULL, 'composed of 5 sources'),
	(701205276585339139, 5243460, '00059fdd-1e45-4c01-7a92-d748e1cf1e57', 'create', 'nested', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-1e45-4c01-7a92-d748e1cf1e56', NULL, 'composed of 3 sources'),
	(701205276585339139, 4, '00059fdd-1e54-8e41-7a92-d7488446c41e', 'create', 'log', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-1e54-8e41-7a92-d7488446c41d', NULL, ''),
	(701205276585339139, 8, '00059fdd-1e63-d081-7a92-d748841bc244', 'overwrite', 'log', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-1e63-d081-7a92-d748841bc243', NULL, ''),
	(701205276585339139, 14, '00059fdd-1e73-12c1-7a92-d748468e5384', 'overwrite', 'log', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-1e73-12c1-7a92-d748468e5383', NULL, ''),
	(701205276585339139, 21, '00059fdd-1e82-5501-7a92-d7480de9614c', 'overwrite', 'log', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-1e82-5501-7a92-d7480de9614b', NULL, ''),
	(701205276585339139, 21, '00059fdd-1e91-9741-7a92-d748b201f0bd', 'purge', 'log', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-1e82-5501-7a92-d7480de9614b', '00059fdd-1e82-5501-7a92-d7480de9614b', ''),
	(701205276585339139, 4097, '00059fdd-1ea0-d981-7a92-d74861daf407', 'create', 'part-of-released', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-1ea0-d981-7a92-d74861daf406', NULL, ''),
	(701205276585339139, 4137, '00059fdd-1eb0-1bc1-7a92-d748a6c38e35', 'create', 'released', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-1eb0-1bc1-7a92-d748a6c38e34', NULL, 'composed of 2 sources'),
	(701205276585339139, 4137, '00059fdd-1ebf-5e01-7a92-d74869be37de', 'purge', 'released', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-1eb0-1bc1-7a92-d748a6c38e34', '00059fdd-1eb0-1bc1-7a92-d748a6c38e34', ''),
	(701205276585339139, 5242980, '00059fdd-1efc-6701-7a92-d7485fd5302e', 'create', 'multipart', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-1efc-6701-7a92-d7485fd5302d', NULL, 'multipart upload'),
	(917867181220243342, 0, '00059fdd-1f39-7001-7a92-d748f925b504', 'create-bucket', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'settings'),
	(917867181220243342, 0, '00059fdd-1f48-b241-7a92-d74811b9a33f', 'set-versioning', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(917867181220243342, 0, '00059fdd-1f57-f481-7a92-d748c8bec384', 'set-expiry', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'rules: filtered, dated, leftovers, switched off, spelled out'),
	(917867181220243342, 0, '00059fdd-1f67-36c1-7a92-d748d08075b1', 'set-cors', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, ''),
	(917867181220243342, 0, '00059fdd-1f76-7901-7a92-d7480b619d5b', 'set-bucket-tags', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, ''),
	(917867181220243342, 0, '00059fdd-1f85-bb41-7a92-d748aaa61600', 'set-ownership', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'ObjectWriter'),
	(917867181220243342, 0, '00059fdd-1f94-fd81-7a92-d7487eb90ecf', 'set-public-access-block', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'nothing is blocked'),
	(917867181220243342, 11, '00059fdd-1fa4-3fc1-7a92-d748b23806dd', 'create', 'dated/report', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-1fa4-3fc1-7a92-d748b23806dc', NULL, ''),
	(917867181220243342, 12, '00059fdd-1fb3-8201-7a92-d748f41e5888', 'create', 'retagged', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-1fb3-8201-7a92-d748f41e5887', NULL, ''),
	(917867181220243342, 0, '00059fdd-1fc2-c441-7a92-d748b5414898', 'set-tags', 'retagged', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-1fb3-8201-7a92-d748f41e5887', NULL, ''),
	(7510511475303365443, 0, '00059fdd-1fd2-0681-7a92-d748d51d8f82', 'create-bucket', '', '{"key": "CKEHDEJK4ZNMFNQXWOSY", "name": "ben", "user": "8bfb0d462c0cbf75aa66530555293d90"}', '127.0.0.1', NULL, NULL, 'limited'),
	(7510511475303365443, 5, '00059fdd-1fe1-48c1-7a92-d748a7081dd6', 'create', 'first', '{"key": "CKEHDEJK4ZNMFNQXWOSY", "name": "ben", "user": "8bfb0d462c0cbf75aa66530555293d90"}', '127.0.0.1', '00059fdd-1fe1-48c1-7a92-d748a7081dd5', NULL, ''),
	(7510511475303365443, 0, '00059fdd-1fe1-48c3-7a92-d7486d1eed12', 'set-quota', '', '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', NULL, NULL, '10 bytes, 2 objects (0 is no limit)'),
	(5107055905479944501, 0, '00059fdd-1ff0-8b01-7a92-d748e28b6edb', 'create-bucket', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'guarded'),
	(5107055905479944501, 0, '00059fdd-1fff-cd41-7a92-d748fc062001', 'set-versioning', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(5107055905479944501, 21, '00059fdd-200f-0f81-7a92-d74851c54509', 'create', 'kept', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-200f-0f81-7a92-d74851c54508', NULL, ''),
	(5107055905479944501, 0, '00059fdd-200f-0f84-7a92-d748b6174338', 'set-mfa-delete', '', '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', NULL, NULL, 'true, versioning enabled'),
	(8169076873081424659, 0, '00059fdd-201e-51c1-7a92-d748f43466e3', 'create-bucket', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'deleted-bucket'),
	(8169076873081424659, 8, '00059fdd-202d-9401-7a92-d748a273c56d', 'create', 'file', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-202d-9401-7a92-d748a273c56c', NULL, ''),
	(8169076873081424659, 8, '00059fdd-203c-d641-7a92-d748e07031a3', 'purge', 'file', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-202d-9401-7a92-d748a273c56c', '00059fdd-202d-9401-7a92-d748a273c56c', ''),
	(8169076873081424659, 0, '00059fdd-204c-1881-7a92-d748cd97806b', 'delete-bucket', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'deleted-bucket'),
	(7047525809481488436, 0, '00059fdd-205b-5ac1-7a92-d748d0e7ac70', 'create-bucket', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'granted'),
	(7047525809481488436, 0, '00059fdd-206a-9d01-7a92-d748f8799396', 'set-versioning', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(7047525809481488436, 29, '00059fdd-2079-df41-7a92-d748baf8a228', 'create', 'private', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-2079-df41-7a92-d748baf8a227', NULL, ''),
	(7047525809481488436, 0, '00059fdd-2079-df44-7a92-d7485384b221', 'set-bucket-acl', '', '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', NULL, NULL, 'granted READ with files to group:b595fc99065855818836d12de020c972; granted WRITE to group:b595fc99065855818836d12de020c972; granted READ to domain:example.com; granted READ_ACP to signed-in; granted WRITE_ACP to user:0eb43845e93d795c2ce40e5c646d2526'),
	(7047525809481488436, 10, '00059fdd-2089-2181-7a92-d7486413c1e2', 'create', 'public', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-2089-2181-7a92-d7486413c1e1', NULL, ''),
	(7047525809481488436, 17, '00059fdd-2098-63c1-7a92-d7484604ddec', 'create', 'regranted', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-2098-63c1-7a92-d7484604ddeb', NULL, ''),
	(7047525809481488436, 0, '00059fdd-20a7-a601-7a92-d74812568403', 'set-acl', 'regranted', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-2098-63c1-7a92-d7484604ddeb', NULL, 'granted FULL_CONTROL to user:e0b757dd34e4d5b3ba33d11a8eca2cca'),
	(7047525809481488436, 12, '00059fdd-20b6-e841-7a92-d748a6ea1ee5', 'create', 'by-an-editor', '{"key": "CKEHDEJK4ZNMFNQXWOSY", "name": "ben", "user": "8bfb0d462c0cbf75aa66530555293d90"}', '127.0.0.1', '00059fdd-20b6-e841-7a92-d748a6ea1ee4', NULL, ''),
	(7047525809481488436, 0, '00059fdd-20b6-e844-7a92-d748e5f8c306', 'share', 'private', '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', '00059fdd-2079-df41-7a92-d748baf8a227', NULL, 'until 2021-03-03T11:02:49Z'),
	(2728657878572150114, 0, '00059fdd-20b6-e846-7a92-d74847cb7a28', 'share', 'in-row', '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', '00059fdb-69c9-2f41-7a92-d748a216d85f', NULL, 'until 2021-03-03T11:02:49Z'),
	(4874223372524318196, 0, '00059fdd-20c6-2a81-7a92-d748fd882a68', 'create-bucket', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'shared'),
	(4874223372524318196, 0, '00059fdd-20d5-6cc1-7a92-d748939e5f43', 'set-versioning', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(4874223372524318196, 15, '00059fdd-20e4-af01-7a92-d74850c073fe', 'create', 'draft', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-20e4-af01-7a92-d74850c073fd', NULL, ''),
	(4874223372524318196, 0, '00059fdd-20e4-af06-7a92-d748e2b75872', 'set-acl', 'draft', '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', NULL, NULL, 'granted READ to user:e0b757dd34e4d5b3ba33d11a8eca2cca (always the latest version)'),
	(4874223372524318196, 0, '00059fdd-20e4-af0b-7a92-d748d95b6f34', 'share', 'draft', '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', NULL, NULL, 'until 2021-03-03T11:02:52Z, always to the latest version'),
	(4874223372524318196, 16, '00059fdd-20f3-f141-7a92-d74860d57843', 'overwrite', 'draft', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-20f3-f141-7a92-d74860d57842', NULL, ''),
	(4874223372524318196, 0, '00059fdd-2103-3385-7a92-d748d9fce15e', 'start-job', '', '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', NULL, NULL, 'move-7xvx3bfuv4lb75yk'),
	(4874223372524318196, 16, '00059fdd-2103-3389-7a92-d748cd038b4d', 'create', 'final', '{"job": "move-7xvx3bfuv4lb75yk", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', '00059fdd-2103-3389-7a92-d748cd038b4c', NULL, 'copied from shared/draft'),
	(4874223372524318196, 16, '00059fdd-2103-338a-7a92-d748cd038b4e', 'move', 'draft', '{"job": "move-7xvx3bfuv4lb75yk", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', '00059fdd-2103-338a-7a92-d748084da66c', NULL, 'moved to shared/final'),
	(4874223372524318196, 7, '00059fdd-2112-75c1-7a92-d748e72cf733', 'create', 'album/photo', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-2112-75c1-7a92-d748e72cf732', NULL, ''),
	(4874223372524318196, 0, '00059fdd-2112-75c4-7a92-d748b85df3cf', 'share', 'album/photo', '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', '00059fdd-2112-75c1-7a92-d748e72cf732', NULL, 'until 2021-03-03T11:02:55Z'),
	(4874223372524318196, 0, '00059fdd-2112-75c6-7a92-d74813a47847', 'share', 'album/', '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', NULL, NULL, 'until 2021-03-03T11:02:55Z, to the whole folder'),
	(0, 0, '00066365-03dd-eb37-7a92-d7481836b47e', 'create-password-link', '', '{"name": "command line"}', '', NULL, NULL, 'zoë, for 1 day'),
	(8151800604510983605, 0, '00059fdd-2121-b801-7a92-d748a4010f56', 'create-bucket', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'markers'),
	(8151800604510983605, 0, '00059fdd-2130-fa41-7a92-d748e35b0ec8', 'set-versioning', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(8151800604510983605, 0, '00059fdd-2130-fa42-7a92-d748b007d846', 'set-reaping', '', '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', NULL, NULL, 'in band false, background true, minimum age 876000h0m0s, keep 1'),
	(8151800604510983605, 19, '00059fdd-2140-3c81-7a92-d74823107f20', 'create', 'stacked', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-2140-3c81-7a92-d74823107f1f', NULL, ''),
	(8151800604510983605, 19, '00059fdd-214f-7ec1-7a92-d748611d5077', 'delete', 'stacked', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-214f-7ec1-7a92-d748611d5076', NULL, ''),
	(8151800604510983605, 0, '00059fdd-215e-c101-7a92-d74821a62766', 'mark', 'never-written', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-215e-c101-7a92-d74821a62765', NULL, ''),
	(8151800604510983605, 0, '00059fdd-216e-0341-7a92-d748970c8e98', 'mark', 'stacked', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-216e-0341-7a92-d748970c8e97', NULL, ''),
	(8151800604510983605, 0, '00059fdd-217d-4581-7a92-d748b7e355a6', 'mark', 'never-written', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-217d-4581-7a92-d748b7e355a5', NULL, ''),
	(8151800604510983605, 0, '00059fdd-218c-87c1-7a92-d74819c79419', 'mark', 'stacked', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-218c-87c1-7a92-d74819c79418', NULL, ''),
	(8151800604510983605, 0, '00059fdd-219b-ca01-7a92-d748b6a4754b', 'mark', 'never-written', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-219b-ca01-7a92-d748b6a4754a', NULL, ''),
	(107549538629886323, 0, '00059fdd-21ab-0c41-7a92-d7481e2459d3', 'create-bucket', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'purged'),
	(107549538629886323, 0, '00059fdd-21ba-4e81-7a92-d7488e7b6717', 'set-versioning', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(107549538629886323, 0, '00059fdd-21ba-4e82-7a92-d7482c4db816', 'set-soft-delete', '', '{"name": "command line"}', '', NULL, NULL, '365 days'),
	(107549538629886323, 7, '00059fdd-21c9-90c1-7a92-d748822f5b22', 'create', 'files/1', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-21c9-90c1-7a92-d748822f5b21', NULL, ''),
	(107549538629886323, 7, '00059fdd-21d8-d301-7a92-d74835b07ca7', 'create', 'files/2', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-21d8-d301-7a92-d74835b07ca6', NULL, ''),
	(107549538629886323, 7, '00059fdd-21e8-1541-7a92-d74862944b84', 'create', 'files/3', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-21e8-1541-7a92-d74862944b83', NULL, ''),
	(107549538629886323, 10000, '00059fdd-21f7-5781-7a92-d748812043bd', 'create', 'files/large', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-21f7-5781-7a92-d748812043bc', NULL, ''),
	(107549538629886323, 24, '00059fdd-2206-99c1-7a92-d74853a5a268', 'create', 'files/old', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-2206-99c1-7a92-d74853a5a267', NULL, ''),
	(107549538629886323, 24, '00059fdd-2215-dc01-7a92-d74834b2336c', 'delete', 'files/old', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-2215-dc01-7a92-d74834b2336b', NULL, ''),
	(107549538629886323, 13, '00059fdd-2225-1e41-7a92-d74851fa25be', 'create', 'erased', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-2225-1e41-7a92-d74851fa25bd', NULL, ''),
	(107549538629886323, 13, '00059fdd-2234-6081-7a92-d748f87ec356', 'purge', 'erased', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-2225-1e41-7a92-d74851fa25bd', '00059fdd-2225-1e41-7a92-d74851fa25bd', ''),
	(107549538629886323, 24, '00059fdd-2243-a2c1-7a92-d7482be7a0b1', 'undelete', 'files/old', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-2206-99c1-7a92-d74853a5a267', NULL, ''),
	(107549538629886323, 24, '00059fdd-2252-e501-7a92-d748adbe4884', 'purge', 'files/old', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-2206-99c1-7a92-d74853a5a267', '00059fdd-2206-99c1-7a92-d74853a5a267', ''),
	(107549538629886323, 10000, '00059fdd-2262-2741-7a92-d748d37688a2', 'purge', 'files/large', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-21f7-5781-7a92-d748812043bc', '00059fdd-21f7-5781-7a92-d748812043bc', ''),
	(107549538629886323, 7, '00059fdd-2271-6981-7a92-d748282cd643', 'purge', 'files/3', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-21e8-1541-7a92-d74862944b83', '00059fdd-21e8-1541-7a92-d74862944b83', ''),
	(107549538629886323, 7, '00059fdd-2280-abc1-7a92-d748c716cd43', 'purge', 'files/2', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-21d8-d301-7a92-d74835b07ca6', '00059fdd-21d8-d301-7a92-d74835b07ca6', ''),
	(107549538629886323, 7, '00059fdd-228f-ee01-7a92-d74820640a20', 'purge', 'files/1', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-21c9-90c1-7a92-d748822f5b21', '00059fdd-21c9-90c1-7a92-d748822f5b21', ''),
	(107549538629886323, 0, '00059fdd-228f-ee06-7a92-d74834c02a75', 'erase', '', '{"name": "command line"}', '', NULL, NULL, '1 versions (13 bytes) in purged/erased'),
	(2275436851854086406, 0, '00059fdd-2af7-6b46-7a92-d7482873d52c', 'start-job', '', '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', NULL, NULL, 'undelete-iad2ijige32syfba'),
	(2275436851854086406, 9, '00059fdd-2af7-6b47-7a92-d748ac7141f5', 'undelete', 'deleted/1', '{"job": "undelete-iad2ijige32syfba", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', '00059fdd-2717-9901-7a92-d74889ca2d59', NULL, ''),
	(2275436851854086406, 9, '00059fdd-2af7-6b48-7a92-d748ac7141f6', 'undelete', 'deleted/2', '{"job": "undelete-iad2ijige32syfba", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', '00059fdd-2726-db41-7a92-d748335dd49a', NULL, ''),
	(2275436851854086406, 9, '00059fdd-2af7-6b4b-7a92-d7489bade1ca', 'undelete', 'deleted/3', '{"job": "undelete-iad2ijige32syfba", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', '00059fdd-2736-1d81-7a92-d748f6800c69', NULL, ''),
	(2275436851854086406, 8, '00059fdd-2b06-ad81-7a92-d748e233f683', 'create', 'source/1', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-2b06-ad81-7a92-d748e233f682', NULL, ''),
	(2275436851854086406, 8, '00059fdd-2b15-efc1-7a92-d74866304e53', 'create', 'source/2', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-2b15-efc1-7a92-d74866304e52', NULL, ''),
	(2275436851854086406, 0, '00059fdd-2b25-3205-7a92-d748bff85b9f', 'start-job', '', '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', NULL, NULL, 'copy-khn4yxghxthpsgym'),
	(2290459537309737153, 8, '00059fdd-2b25-3206-7a92-d7488a50b345', 'overwrite', 'copied/1', '{"job": "copy-khn4yxghxthpsgym", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', '00059fdd-2b25-3206-7a92-d7488a50b344', NULL, 'copied from jobs/source/1'),
	(2275436851854086406, 0, '00059fdd-2b34-7446-7a92-d7485a70ab76', 'start-job', '', '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', NULL, NULL, 'move-l7brsswjkfvtufj2'),
	(2275436851854086406, 8, '00059fdd-2b34-7447-7a92-d748c7bf9ed2', 'create', 'moved/1', '{"job": "move-l7brsswjkfvtufj2", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', '00059fdd-2b34-7447-7a92-d748c7bf9ed1', NULL, 'copied from jobs/source/1'),
	(2275436851854086406, 8, '00059fdd-2b34-7448-7a92-d748c7bf9ed3', 'move', 'source/1', '{"job": "move-l7brsswjkfvtufj2", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', '00059fdd-2b34-7448-7a92-d7489bf285e5', NULL, 'moved to jobs/moved/1'),
	(2275436851854086406, 8, '00059fdd-2b34-7449-7a92-d748c7bf9ed4', 'create', 'moved/2', '{"job": "move-l7brsswjkfvtufj2", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', '00059fdd-2b34-7449-7a92-d74881f55d85', NULL, 'copied from jobs/source/2'),
	(2275436851854086406, 8, '00059fdd-2b34-744a-7a92-d748c7bf9ed5', 'move', 'source/2', '{"job": "move-l7brsswjkfvtufj2", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', '00059fdd-2b34-744a-7a92-d748e37cb3f8', NULL, 'moved to jobs/moved/2'),
	(7933074216108214556, 22, '00059fde-df45-c171-7a92-d7483f55caad', 'create', 'withdrawn', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fde-df45-c171-7a92-d7483f55caac', NULL, ''),
	(7075201873990043839, 0, '00059fde-df92-0c81-7a92-d7481bbddf45', 'create-bucket', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'interrupted'),
	(7075201873990043839, 8, '00059fde-dfa1-4ec1-7a92-d7489c92889e', 'create', 'doomed/1', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fde-dfa1-4ec1-7a92-d7489c92889d', NULL, ''),
	(7075201873990043839, 8, '00059fde-dfb0-9101-7a92-d74891eb60cd', 'create', 'doomed/2', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fde-dfb0-9101-7a92-d74891eb60cc', NULL, ''),
	(7075201873990043839, 8, '00059fde-dfbf-d341-7a92-d748e6f80a6d', 'create', 'doomed/3', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fde-dfbf-d341-7a92-d748e6f80a6c', NULL, ''),
	(7075201873990043839, 0, '00059fde-dfcf-1586-7a92-d748be5c16e5', 'start-job', '', '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', NULL, NULL, 'delete-tiol4o4uxp6hcen5'),
	(107549538629886323, 7, '00059fdd-229f-3049-7a92-d74863fed6f2', 'reinstate', 'files/1', '{"job": "undelete-kyxrpyz3wrbfvcni", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', '00059fdd-21c9-90c1-7a92-d748822f5b21', NULL, ''),
	(107549538629886323, 7, '00059fdd-229f-304a-7a92-d74863fed6f3', 'reinstate', 'files/2', '{"job": "undelete-kyxrpyz3wrbfvcni", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', '00059fdd-21d8-d301-7a92-d74835b07ca6', NULL, ''),
	(107549538629886323, 7, '00059fdd-229f-3049-7a92-d74863fed6f4', 'undelete', 'files/1', '{"job": "undelete-kyxrpyz3wrbfvcni", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', '00059fdd-21c9-90c1-7a92-d748822f5b21', NULL, ''),
	(107549538629886323, 7, '00059fdd-229f-304a-7a92-d74863fed6f5', 'undelete', 'files/2', '{"job": "undelete-kyxrpyz3wrbfvcni", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', '00059fdd-21d8-d301-7a92-d74835b07ca6', NULL, ''),
	(107549538629886323, 0, '00059fdd-229f-304f-7a92-d7484f2f2646', 'pause-job', '', '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', NULL, NULL, 'undelete-kyxrpyz3wrbfvcni'),
	(7252211115422326732, 0, '00059fdd-22ae-7281-7a92-d748160151e0', 'create-bucket', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'overwritten'),
	(7252211115422326732, 12, '00059fdd-22bd-b4c1-7a92-d7489d8f4f97', 'create', 'file', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-22bd-b4c1-7a92-d7489d8f4f96', NULL, ''),
	(7252211115422326732, 4, '00059fdd-2660-7e01-7a92-d748ba3eb34b', 'overwrite', 'file', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-2660-7e01-7a92-d748ba3eb34a', '00059fdd-22bd-b4c1-7a92-d7489d8f4f96', ''),
	(3234431795235546316, 0, '00059fdd-266f-c041-7a92-d7488e8e0386', 'create-bucket', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'replaced'),
	(3234431795235546316, 0, '00059fdd-267f-0281-7a92-d748c4ee8d04', 'set-versioning', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(3234431795235546316, 19, '00059fdd-268e-44c1-7a92-d74852d64174', 'create', 'file', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-268e-44c1-7a92-d74852d64173', NULL, ''),
	(3234431795235546316, 19, '00059fdd-269d-8701-7a92-d7482274091c', 'purge', 'file', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-268e-44c1-7a92-d74852d64173', '00059fdd-268e-44c1-7a92-d74852d64173', ''),
	(3234431795235546316, 0, '00059fdd-26ac-c941-7a92-d74852ec60ee', 'delete-bucket', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'replaced'),
	(8600029415069784513, 0, '00059fdd-26bc-0b81-7a92-d748e7c792cf', 'create-bucket', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'replaced'),
	(2275436851854086406, 0, '00059fdd-26cb-4dc1-7a92-d7485ec0a13c', 'create-bucket', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'jobs'),
	(2275436851854086406, 0, '00059fdd-26da-9001-7a92-d74804825de0', 'set-versioning', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(2290459537309737153, 0, '00059fdd-26e9-d241-7a92-d7489fd6d3e8', 'create-bucket', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'archive'),
	(2290459537309737153, 0, '00059fdd-26f9-1481-7a92-d748c3f5e5f9', 'set-versioning', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(2290459537309737153, 10, '00059fdd-2708-56c1-7a92-d7484046a809', 'create', 'copied/1', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-2708-56c1-7a92-d7484046a808', NULL, ''),
	(2275436851854086406, 9, '00059fdd-2717-9901-7a92-d74889ca2d5a', 'create', 'deleted/1', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-2717-9901-7a92-d74889ca2d59', NULL, ''),
	(2275436851854086406, 9, '00059fdd-2726-db41-7a92-d748335dd49b', 'create', 'deleted/2', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-2726-db41-7a92-d748335dd49a', NULL, ''),
	(2275436851854086406, 9, '00059fdd-2736-1d81-7a92-d748f6800c6a', 'create', 'deleted/3', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-2736-1d81-7a92-d748f6800c69', NULL, ''),
	(2275436851854086406, 0, '00059fdd-2754-a206-7a92-d748ba1c3df6', 'start-job', '', '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', NULL, NULL, 'delete-5azainbrci3c7xbs'),
	(2275436851854086406, 9, '00059fdd-2754-a207-7a92-d748b0513fc2', 'delete', 'deleted/1', '{"job": "delete-5azainbrci3c7xbs", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', '00059fdd-2754-a207-7a92-d748b0513fc1', NULL, ''),
	(2275436851854086406, 9, '00059fdd-2754-a208-7a92-d748b0513fc3', 'delete', 'deleted/2', '{"job": "delete-5azainbrci3c7xbs", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', '00059fdd-2754-a208-7a92-d748a4db37bb', NULL, ''),
	(2275436851854086406, 9, '00059fdd-2754-a20b-7a92-d74873ef5e74', 'delete', 'deleted/3', '{"job": "delete-5azainbrci3c7xbs", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', '00059fdd-2754-a20b-7a92-d74873ef5e73', NULL, ''),
	(2275436851854086406, 0, '00059fdd-2b43-b686-7a92-d748f9ce55a6', 'start-job', '', '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', NULL, NULL, 'undo-ipunko2rhwl3z4ey'),
	(2275436851854086406, 8, '00059fdd-2b43-b687-7a92-d748a8e5f520', 'undelete', 'source/1', '{"job": "undo-ipunko2rhwl3z4ey", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', '00059fdd-2b06-ad81-7a92-d748e233f682', NULL, ''),
	(2275436851854086406, 8, '00059fdd-2b43-b688-7a92-d748a8e5f521', 'move', 'moved/1', '{"job": "undo-ipunko2rhwl3z4ey", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', '00059fdd-2b43-b688-7a92-d748a2478d5f', NULL, 'moved to jobs/source/1'),
	(2275436851854086406, 8, '00059fdd-2b43-b689-7a92-d748a8e5f522', 'undelete', 'source/2', '{"job": "undo-ipunko2rhwl3z4ey", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', '00059fdd-2b15-efc1-7a92-d74866304e52', NULL, ''),
	(2275436851854086406, 8, '00059fdd-2b43-b68a-7a92-d748a8e5f523', 'move', 'moved/2', '{"job": "undo-ipunko2rhwl3z4ey", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', '00059fdd-2b43-b68a-7a92-d748dcd6a9d7', NULL, 'moved to jobs/source/2'),
	(2275436851854086406, 8, '00059fdd-2b52-f8c1-7a92-d748d1bd458c', 'create', 'rolled/1', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-2b52-f8c1-7a92-d748d1bd458b', NULL, ''),
	(2275436851854086406, 8, '00059fdd-2b62-3b01-7a92-d7480883c635', 'create', 'rolled/2', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-2b62-3b01-7a92-d7480883c634', NULL, ''),
	(2275436851854086406, 8, '00059fdd-2b71-7d41-7a92-d7489d2e4ef6', 'create', 'rolled/3', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-2b71-7d41-7a92-d7489d2e4ef5', NULL, ''),
	(2275436851854086406, 6, '00059fdd-2b80-bf81-7a92-d748de503af2', 'create', 'rolled/5', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-2b80-bf81-7a92-d748de503af1', NULL, ''),
	(2275436851854086406, 7, '00059fdd-2b9f-4401-7a92-d748d49f5245', 'overwrite', 'rolled/1', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-2b9f-4401-7a92-d748d49f5244', NULL, ''),
	(2275436851854086406, 7, '00059fdd-2bae-8641-7a92-d7487b8f4c7d', 'overwrite', 'rolled/2', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-2bae-8641-7a92-d7487b8f4c7c', NULL, ''),
	(2275436851854086406, 7, '00059fdd-2bbd-c881-7a92-d7489c1bf179', 'overwrite', 'rolled/3', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-2bbd-c881-7a92-d7489c1bf178', NULL, ''),
	(2275436851854086406, 7, '00059fdd-2bcd-0ac1-7a92-d748ed02efe8', 'create', 'rolled/4', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-2bcd-0ac1-7a92-d748ed02efe7', NULL, ''),
	(2275436851854086406, 7, '00059fdd-2bdc-4d01-7a92-d748da57299f', 'overwrite', 'rolled/5', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-2bdc-4d01-7a92-d748da57299e', NULL, ''),
	(2275436851854086406, 6, '00059fdd-2beb-8f41-7a92-d74860bed763', 'purge', 'rolled/5', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-2b80-bf81-7a92-d748de503af1', '00059fdd-2b80-bf81-7a92-d748de503af1', ''),
	(2275436851854086406, 0, '00059fdd-2bfa-d188-7a92-d7482e98c6ba', 'start-job', '', '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', NULL, NULL, 'rollback-xy2xtcsjn22vvxx6'),
	(2275436851854086406, 8, '00059fdd-2bfa-d189-7a92-d7483ed6f6c2', 'overwrite', 'rolled/1', '{"job": "rollback-xy2xtcsjn22vvxx6", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', '00059fdd-2bfa-d189-7a92-d7483ed6f6c1', NULL, 'copied from version 00059fdd2b52f8c17a92d748d1bd458b'),
	(2275436851854086406, 8, '00059fdd-2bfa-d18a-7a92-d7483ed6f6c3', 'overwrite', 'rolled/2', '{"job": "rollback-xy2xtcsjn22vvxx6", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', '00059fdd-2bfa-d18a-7a92-d748a46c4afc', NULL, 'copied from version 00059fdd2b623b017a92d7480883c634'),
	(2275436851854086406, 0, '00059fdd-2bfa-d18e-7a92-d7483eb53109', 'pause-job', '', '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', NULL, NULL, 'rollback-xy2xtcsjn22vvxx6'),
	(2275436851854086406, 11, '00059fdd-2c0a-13c1-7a92-d7481bde2a2d', 'create', 'cancelled/1', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-2c0a-13c1-7a92-d7481bde2a2c', NULL, ''),
	(2275436851854086406, 11, '00059fdd-2c19-5601-7a92-d748576f316d', 'create', 'cancelled/2', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-2c19-5601-7a92-d748576f316c', NULL, ''),
	(2275436851854086406, 11, '00059fdd-2c28-9841-7a92-d7482707c0a0', 'create', 'cancelled/3', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-2c28-9841-7a92-d7482707c09f', NULL, ''),
	(2275436851854086406, 0, '00059fdd-2c37-da86-7a92-d7489a67efa3', 'start-job', '', '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', NULL, NULL, 'delete-4zrymy4aafslr43p'),
	(2275436851854086406, 11, '00059fdd-2c37-da87-7a92-d7480e79edaf', 'delete', 'cancelled/1', '{"job": "delete-4zrymy4aafslr43p", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', '00059fdd-2c37-da87-7a92-d7480e79edae', NULL, ''),
	(2275436851854086406, 11, '00059fdd-2c37-da88-7a92-d7480e79edb0', 'delete', 'cancelled/2', '{"job": "delete-4zrymy4aafslr43p", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', '00059fdd-2c37-da88-7a92-d74858087571', NULL, ''),
	(2275436851854086406, 0, '00059fdd-2c37-da8d-7a92-d748e4388cf0', 'cancel-job', '', '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', NULL, NULL, 'delete-4zrymy4aafslr43p'),
	(647100403570331359, 0, '00059fdd-2c47-1cc1-7a92-d7481d42b285', 'create-bucket', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'emptied'),
	(647100403570331359, 0, '00059fdd-2c56-5f01-7a92-d7482b015f8f', 'set-versioning', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(647100403570331359, 8, '00059fdd-2c65-a141-7a92-d74891f25d41', 'create', 'purged/1', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-2c65-a141-7a92-d74891f25d40', NULL, ''),
	(647100403570331359, 0, '00059fdd-2c74-e385-7a92-d748d2c3d0e7', 'start-job', '', '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', NULL, NULL, 'empty-rx3hm2yxnudxew7s'),
	(647100403570331359, 8, '00059fdd-2c74-e386-7a92-d748fb6342c7', 'purge', 'purged/1', '{"job": "empty-rx3hm2yxnudxew7s", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', '00059fdd-2c65-a141-7a92-d74891f25d40', '00059fdd-2c65-a141-7a92-d74891f25d40', ''),
	(8988957467034431530, 0, '00059fdd-2c84-25c1-7a92-d74888f7d6cc', 'create-bucket', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'raided'),
	(8988957467034431530, 0, '00059fdd-2c93-6801-7a92-d7486e72b019', 'set-versioning', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(8988957467034431530, 8, '00059fdd-2ca2-aa41-7a92-d748c1e44d85', 'create', 'photos/1', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-2ca2-aa41-7a92-d748c1e44d84', NULL, ''),
	(8988957467034431530, 8, '00059fdd-2cb1-ec81-7a92-d748bc06cf6a', 'create', 'photos/2', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-2cb1-ec81-7a92-d748bc06cf69', NULL, ''),
	(8988957467034431530, 8, '00059fdd-2cc1-2ec1-7a92-d748c6236c33', 'create', 'photos/3', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-2cc1-2ec1-7a92-d748c6236c32', NULL, ''),
	(8988957467034431530, 8, '00059fdd-2cd0-7101-7a92-d7489d7390d2', 'create', 'photos/4', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-2cd0-7101-7a92-d7489d7390d1', NULL, ''),
	(8988957467034431530, 8, '00059fdd-2cdf-b341-7a92-d748f4363ee8', 'create', 'photos/5', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-2cdf-b341-7a92-d748f4363ee7', NULL, ''),
	(8988957467034431530, 8, '00059fdd-2cee-f581-7a92-d748078eb9b3', 'create', 'photos/6', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-2cee-f581-7a92-d748078eb9b2', NULL, ''),
	(8988957467034431530, 8, '00059fdd-2cfe-37c1-7a92-d748fd24304d', 'create', 'photos/7', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-2cfe-37c1-7a92-d748fd24304c', NULL, ''),
	(8988957467034431530, 8, '00059fdd-2d0d-7a01-7a92-d748fe66d002', 'create', 'photos/8', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-2d0d-7a01-7a92-d748fe66d001', NULL, ''),
	(8988957467034431530, 8, '00059fdd-2d1c-bc41-7a92-d7487992b404', 'create', 'photos/9', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-2d1c-bc41-7a92-d7487992b403', NULL, ''),
	(8988957467034431530, 9, '00059fdd-2d2b-fe81-7a92-d748860a361e', 'create', 'photos/10', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-2d2b-fe81-7a92-d748860a361d', NULL, ''),
	(8988957467034431530, 9, '00059fdd-2d3b-40c1-7a92-d74861e8ed06', 'create', 'photos/11', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-2d3b-40c1-7a92-d74861e8ed05', NULL, ''),
	(8988957467034431530, 9, '00059fdd-2d4a-8301-7a92-d748b97a04ef', 'create', 'photos/12', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fdd-2d4a-8301-7a92-d748b97a04ee', NULL, ''),
	(0, 0, '00059fde-da71-cb02-7a92-d748e60973e0', 'set-webhook', '', '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', NULL, NULL, 'http://hooks.invalid'),
	(8988957467034431530, 8, '00059fde-da81-0d41-7a92-d748def419ba', 'delete', 'photos/1', '{"key": "CKEKGTAVNIJBUL73TMPQ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fde-da81-0d41-7a92-d748def419b9', NULL, ''),
	(8988957467034431530, 8, '00059fde-da90-4f81-7a92-d748acbe8e38', 'delete', 'photos/2', '{"key": "CKEKGTAVNIJBUL73TMPQ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fde-da90-4f81-7a92-d748acbe8e37', NULL, ''),
	(8988957467034431530, 8, '00059fde-da9f-91c1-7a92-d74889a90620', 'delete', 'photos/3', '{"key": "CKEKGTAVNIJBUL73TMPQ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fde-da9f-91c1-7a92-d74889a9061f', NULL, ''),
	(8988957467034431530, 8, '00059fde-daae-d401-7a92-d748f54c4690', 'delete', 'photos/4', '{"key": "CKEKGTAVNIJBUL73TMPQ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fde-daae-d401-7a92-d748f54c468f', NULL, ''),
	(8988957467034431530, 8, '00059fde-dabe-1641-7a92-d7480129cc85', 'delete', 'photos/5', '{"key": "CKEKGTAVNIJBUL73TMPQ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fde-dabe-1641-7a92-d7480129cc84', NULL, ''),
	(8988957467034431530, 8, '00059fde-dacd-5881-7a92-d74883fa2c94', 'delete', 'photos/6', '{"key": "CKEKGTAVNIJBUL73TMPQ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fde-dacd-5881-7a92-d74883fa2c93', NULL, ''),
	(8988957467034431530, 8, '00059fde-dadc-9ac1-7a92-d7485e311262', 'delete', 'photos/7', '{"key": "CKEKGTAVNIJBUL73TMPQ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fde-dadc-9ac1-7a92-d7485e311261', NULL, ''),
	(8988957467034431530, 8, '00059fde-daeb-dd01-7a92-d748e99115bd', 'delete', 'photos/8', '{"key": "CKEKGTAVNIJBUL73TMPQ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fde-daeb-dd01-7a92-d748e99115bc', NULL, ''),
	(8988957467034431530, 8, '00059fde-dafb-1f41-7a92-d7481e1dac11', 'delete', 'photos/9', '{"key": "CKEKGTAVNIJBUL73TMPQ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fde-dafb-1f41-7a92-d7481e1dac10', NULL, ''),
	(8988957467034431530, 9, '00059fde-db0a-6181-7a92-d748e0fac6ae', 'delete', 'photos/10', '{"key": "CKEKGTAVNIJBUL73TMPQ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fde-db0a-6181-7a92-d748e0fac6ad', NULL, ''),
	(8988957467034431530, 9, '00059fde-db19-a3c1-7a92-d748660ff54a', 'delete', 'photos/11', '{"key": "CKEKGTAVNIJBUL73TMPQ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fde-db19-a3c1-7a92-d748660ff549', NULL, ''),
	(8988957467034431530, 9, '00059fde-db28-e601-7a92-d74879281930', 'delete', 'photos/12', '{"key": "CKEKGTAVNIJBUL73TMPQ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fde-db28-e601-7a92-d7487928192f', NULL, ''),
	(5736570233105546974, 0, '00059fde-debc-6d0a-7a92-d74800307b99', 'create-bucket', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'promoted'),
	(5736570233105546974, 0, '00059fde-debc-6d0b-7a92-d748c256ab10', 'attach-secondary', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'mirror.invalid'),
	(5736570233105546974, 0, '00059fde-debc-6d14-7a92-d74884143ef2', 'replicate', '', '{"name": "replication"}', '', NULL, NULL, '1 changes from another site'),
	(5736570233105546974, 0, '00059fde-debc-6d23-7a92-d748dfdf3c8e', 'promote', '', '{"name": "command line"}', '', NULL, NULL, 'epoch 2'),
	(2100381715712205084, 0, '00059fde-debc-6d30-7a92-d7481cb683e9', 'create-bucket', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'secondary'),
	(2100381715712205084, 0, '00059fde-debc-6d31-7a92-d74816c90b9d', 'attach-secondary', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'mirror.invalid'),
	(2100381715712205084, 0, '00059fde-debc-6d3b-7a92-d748fd037ae1', 'replicate', '', '{"name": "replication"}', '', NULL, NULL, '1 changes from another site'),
	(0, 0, '00059fde-debc-6d98-7a92-d7487c58887a', 'pause-worker', '', '{"name": "command line"}', '', NULL, NULL, 'repairs'),
	(3502849494116901761, 0, '00059fde-decb-af41-7a92-d7483aca0aa8', 'create-bucket', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'mirrored'),
	(3502849494116901761, 0, '00059fde-deda-f181-7a92-d748200f94e8', 'set-versioning', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(2932393101254716558, 0, '00059fde-deea-33c1-7a92-d748299aef2f', 'create-bucket', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'exported'),
	(2932393101254716558, 0, '00059fde-def9-7601-7a92-d748c7f92363', 'set-versioning', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(3502849494116901761, 23, '00059fde-df08-b841-7a92-d7489e9f89f1', 'create', 'purged', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fde-df08-b841-7a92-d7489e9f89f0', NULL, ''),
	(2932393101254716558, 22, '00059fde-df17-fa81-7a92-d7482f6147e9', 'create', 'withdrawn', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fde-df17-fa81-7a92-d7482f6147e8', NULL, ''),
	(6941561064481621048, 0, '00059fde-df27-3cc1-7a92-d74804d135a3', 'create-bucket', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'synchronous'),
	(6941561064481621048, 0, '00059fde-df36-7f01-7a92-d74891d1843b', 'set-versioning', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(7933074216108214556, 0, '00059fde-df45-c141-7a92-d7484e03bea6', 'create-bucket', '', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', NULL, NULL, 'export-target'),
	(3502849494116901761, 0, '00059fde-df45-c145-7a92-d74813570f6d', 'add-link', '', '{"name": "command line"}', '', NULL, NULL, 'away, to mirrored at http://mirror.invalid'),
	(6941561064481621048, 0, '00059fde-df45-c15a-7a92-d74805bd6c17', 'add-link', '', '{"name": "command line"}', '', NULL, NULL, 'away, to synchronous at http://mirror.invalid'),
	(7933074216108214556, 0, '00059fde-df45-c167-7a92-d748580ea0d0', 'create', '.cairn-trial-HSV47UK4HI4FPXWZRNDYMRLVC2', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fde-df45-c167-7a92-d748580ea0cf', NULL, ''),
	(7933074216108214556, 0, '00059fde-df45-c169-7a92-d748a0f3da0c', 'delete', '.cairn-trial-HSV47UK4HI4FPXWZRNDYMRLVC2', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fde-df45-c167-7a92-d748580ea0cf', '00059fde-df45-c167-7a92-d748580ea0cf', ''),
	(2932393101254716558, 0, '00059fde-df45-c16c-7a92-d7482edcb222', 'add-link', '', '{"name": "command line"}', '', NULL, NULL, 'away, to export-target at http://site.invalid'),
	(3502849494116901761, 23, '00059fde-df55-0381-7a92-d7482142a6c2', 'purge', 'purged', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fde-df08-b841-7a92-d7489e9f89f0', '00059fde-df08-b841-7a92-d7489e9f89f0', ''),
	(3502849494116901761, 18, '00059fde-df64-45c1-7a92-d74825d19ea9', 'create', 'unsent', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fde-df64-45c1-7a92-d74825d19ea8', NULL, ''),
	(2932393101254716558, 22, '00059fde-df73-8801-7a92-d7485a561e47', 'delete', 'withdrawn', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fde-df73-8801-7a92-d7485a561e46', NULL, ''),
	(2932393101254716558, 18, '00059fde-df82-ca41-7a92-d74891e5ce37', 'create', 'unsent', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '127.0.0.1', '00059fde-df82-ca41-7a92-d74891e5ce36', NULL, ''),
	(0, 0, '00059fde-df82-ca70-7a92-d748d888007f', 'resume-worker', '', '{"name": "command line"}', '', NULL, NULL, 'scrub'),
	(7075201873990043839, 8, '00059fde-dfcf-1587-7a92-d748752b189c', 'delete', 'doomed/1', '{"job": "delete-tiol4o4uxp6hcen5", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', '00059fde-dfa1-4ec1-7a92-d7489c92889d', '00059fde-dfa1-4ec1-7a92-d7489c92889d', ''),
	(7075201873990043839, 8, '00059fde-dfcf-1588-7a92-d748752b189d', 'delete', 'doomed/2', '{"job": "delete-tiol4o4uxp6hcen5", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '', '00059fde-dfb0-9101-7a92-d74891eb60cc', '00059fde-dfb0-9101-7a92-d74891eb60cc', '');
INSERT INTO public.activity_minutes VALUES
	(4155897540172201140, '2020-03-02 09:00:00+00', 1, '00059fdb-6c2b-8941-7a92-d748e5da6c6c', '00059fdb-6c2b-8941-7a92-d748e5da6c6c', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create-bucket', '', ''),
	(2330129426204242127, '2020-03-02 09:00:00+00', 1, '00059fdb-6c1c-4701-7a92-d748cc9f9b3e', '00059fdb-6c1c-4701-7a92-d748cc9f9b3e', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'delete', 'null-marker', 'null-marker'),
	(2728657878572150114, '2020-03-02 09:00:00+00', 1, '00059fdb-69e7-b3c1-7a92-d748ef37680c', '00059fdb-69e7-b3c1-7a92-d748ef37680c', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'overwrite', 'in-file', 'in-file'),
	(4155897540172201140, '2020-03-02 09:00:00+00', 1, '00059fdb-6c3a-cb81-7a92-d7483ad2c4fc', '00059fdb-6c3a-cb81-7a92-d7483ad2c4fc', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'set-versioning', '', ''),
	(4155897540172201140, '2020-03-02 09:00:00+00', 1, '00059fdb-6c4a-0dc1-7a92-d748082ca4f8', '00059fdb-6c4a-0dc1-7a92-d748082ca4f8', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'set-bucket-acl', '', ''),
	(2728657878572150114, '2020-03-02 09:00:00+00', 1, '00059fdb-69aa-aac1-7a92-d7482427392c', '00059fdb-69aa-aac1-7a92-d7482427392c', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create-bucket', '', ''),
	(4155897540172201140, '2020-03-02 09:00:00+00', 2, '00059fdb-6c59-5001-7a92-d7486b35c9c7', '00059fdb-6c68-9241-7a92-d74895ad1b78', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create', 'purged', 'undeleted'),
	(2330129426204242127, '2020-03-02 09:00:00+00', 5, '00059fdb-6b74-6e41-7a92-d7484e945f0a', '00059fdb-6c0d-04c1-7a92-d748b8f06b10', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'overwrite', 'null-between', 'null-last'),
	(2728657878572150114, '2020-03-02 09:00:00+00', 24, '00059fdb-69b9-ed01-7a92-d748e6a4f19c', '00059fdb-6b37-6541-7a92-d748fb159c83', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create', 'a/../b', '日本語/مرحبا.txt'),
	(2330129426204242127, '2020-03-02 09:00:00+00', 1, '00059fdb-6b46-a781-7a92-d7482ebff82e', '00059fdb-6b46-a781-7a92-d7482ebff82e', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create-bucket', '', ''),
	(4155897540172201140, '2020-03-02 09:00:00+00', 1, '00059fdb-6c77-d481-7a92-d74832d93f29', '00059fdb-6c77-d481-7a92-d74832d93f29', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'delete', 'undeleted', 'undeleted'),
	(2330129426204242127, '2020-03-02 09:00:00+00', 4, '00059fdb-6b55-e9c1-7a92-d74880124c8e', '00059fdb-6ba2-3501-7a92-d748a165256c', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create', 'null-between', 'null-marker'),
	(1180869072400122570, '2020-03-02 09:00:00+00', 1, '00059fdb-698c-2641-7a92-d748ddcba3c5', '00059fdb-698c-2641-7a92-d748ddcba3c5', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create-bucket', '', ''),
	(2728657878572150114, '2020-03-02 09:00:00+00', 1, '00059fdb-6a15-7a81-7a92-d7485d642e6f', '00059fdb-6a15-7a81-7a92-d7485d642e6f', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'delete', 'gone', 'gone'),
	(2330129426204242127, '2020-03-02 09:00:00+00', 4, '00059fdb-6b65-2c01-7a92-d748e36d8a5d', '00059fdb-6bee-8041-7a92-d7482539039e', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'set-versioning', '', ''),
	(1180869072400122570, '2020-03-02 09:00:00+00', 1, '00059fdb-699b-6881-7a92-d7487578e279', '00059fdb-699b-6881-7a92-d7487578e279', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create', 'in-s3', 'in-s3'),
	(6115304959923024355, '2020-03-02 09:01:00+00', 1, '00059fdb-7076-2b41-7a92-d748ca9e58d3', '00059fdb-7076-2b41-7a92-d748ca9e58d3', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'set-versioning', '', ''),
	(4155897540172201140, '2020-03-02 09:01:00+00', 1, '00059fdb-701a-9dc1-7a92-d74890a57549', '00059fdb-701a-9dc1-7a92-d74890a57549', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'undelete', 'undeleted', 'undeleted'),
	(4155897540172201140, '2020-03-02 09:01:00+00', 1, '00059fdb-7029-e001-7a92-d7480a4fc6cd', '00059fdb-7029-e001-7a92-d7480a4fc6cd', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'overwrite', 'purged', 'purged'),
	(6115304959923024355, '2020-03-02 09:01:00+00', 1, '00059fdb-7066-e901-7a92-d7481266cf07', '00059fdb-7066-e901-7a92-d7481266cf07', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create-bucket', '', ''),
	(6115304959923024355, '2020-03-02 09:01:00+00', 1, '00059fdb-7085-6d81-7a92-d748af7da330', '00059fdb-7085-6d81-7a92-d748af7da330', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create', 'file', 'file'),
	(4155897540172201140, '2020-03-02 09:01:00+00', 1, '00059fdb-7048-6481-7a92-d748bb7601f4', '00059fdb-7048-6481-7a92-d748bb7601f4', false, '{"key": "CKGZPDGACI3DNCH6SPQT", "name": "dev", "user": "c4db4e1cae1df4d641e2d6186a2ff352"}', 'create', 'deleted', 'deleted'),
	(4155897540172201140, '2020-03-02 09:01:00+00', 1, '00059fdb-7057-a6c1-7a92-d7483eb66934', '00059fdb-7057-a6c1-7a92-d7483eb66934', false, '{"key": "CKGZPDGACI3DNCH6SPQT", "name": "dev", "user": "c4db4e1cae1df4d641e2d6186a2ff352"}', 'delete', 'deleted', 'deleted'),
	(6115304959923024355, '2020-03-02 09:01:00+00', 1, '00059fdb-7094-afc1-7a92-d748ce55d476', '00059fdb-7094-afc1-7a92-d748ce55d476', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'delete', 'file', 'file'),
	(4155897540172201140, '2020-03-02 09:01:00+00', 1, '00059fdb-7039-2241-7a92-d748e54142ed', '00059fdb-7039-2241-7a92-d748e54142ed', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'purge', 'purged', 'purged'),
	(6115304959923024355, '2020-03-02 09:02:00+00', 1, '00059fdb-70a3-f201-7a92-d7480c3611ac', '00059fdb-70a3-f201-7a92-d7480c3611ac', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create', 'file', 'file'),
	(4874223372524318196, '2020-03-02 11:02:00+00', 1, '00059fdd-2103-3385-7a92-d748d9fce15e', '00059fdd-2103-3385-7a92-d748d9fce15e', false, '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'start-job', '', ''),
	(7047525809481488436, '2020-03-02 11:02:00+00', 1, '00059fdd-20a7-a601-7a92-d74812568403', '00059fdd-20a7-a601-7a92-d74812568403', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'set-acl', 'regranted', 'regranted'),
	(8169076873081424659, '2020-03-02 11:02:00+00', 1, '00059fdd-202d-9401-7a92-d748a273c56d', '00059fdd-202d-9401-7a92-d748a273c56d', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create', 'file', 'file'),
	(4874223372524318196, '2020-03-02 11:02:00+00', 1, '00059fdd-2103-338a-7a92-d748cd038b4e', '00059fdd-2103-338a-7a92-d748cd038b4e', false, '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'move', 'draft', 'draft'),
	(6115304959923024355, '2020-03-02 11:02:00+00', 1, '00059fdd-1dcb-3a03-7a92-d748fec3cb67', '00059fdd-1dcb-3a03-7a92-d748fec3cb67', true, '{"name": "reaper"}', 'reap', '', ''),
	(4874223372524318196, '2020-03-02 11:02:00+00', 3, '00059fdd-20e4-af0b-7a92-d748d95b6f34', '00059fdd-2112-75c6-7a92-d74813a47847', false, '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'share', 'album/', 'draft'),
	(701205276585339139, '2020-03-02 11:02:00+00', 1, '00059fdd-1de9-be81-7a92-d7483feeace6', '00059fdd-1de9-be81-7a92-d7483feeace6', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create-bucket', '', ''),
	(8151800604510983605, '2020-03-02 11:02:00+00', 1, '00059fdd-2130-fa41-7a92-d748e35b0ec8', '00059fdd-2130-fa41-7a92-d748e35b0ec8', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'set-versioning', '', ''),
	(8151800604510983605, '2020-03-02 11:02:00+00', 1, '00059fdd-2121-b801-7a92-d748a4010f56', '00059fdd-2121-b801-7a92-d748a4010f56', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create-bucket', '', ''),
	(7047525809481488436, '2020-03-02 11:02:00+00', 1, '00059fdd-205b-5ac1-7a92-d748d0e7ac70', '00059fdd-205b-5ac1-7a92-d748d0e7ac70', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create-bucket', '', ''),
	(2275436851854086406, '2020-03-02 11:05:00+00', 5, '00059fdd-2af7-6b46-7a92-d7482873d52c', '00059fdd-2bfa-d188-7a92-d7482e98c6ba', false, '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'start-job', '', ''),
	(917867181220243342, '2020-03-02 11:02:00+00', 2, '00059fdd-1fa4-3fc1-7a92-d748b23806dd', '00059fdd-1fb3-8201-7a92-d748f41e5888', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create', 'dated/report', 'retagged'),
	(7510511475303365443, '2020-03-02 11:02:00+00', 1, '00059fdd-1fe1-48c3-7a92-d7486d1eed12', '00059fdd-1fe1-48c3-7a92-d7486d1eed12', false, '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'set-quota', '', ''),
	(917867181220243342, '2020-03-02 11:02:00+00', 1, '00059fdd-1f76-7901-7a92-d7480b619d5b', '00059fdd-1f76-7901-7a92-d7480b619d5b', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'set-bucket-tags', '', ''),
	(917867181220243342, '2020-03-02 11:02:00+00', 1, '00059fdd-1f48-b241-7a92-d74811b9a33f', '00059fdd-1f48-b241-7a92-d74811b9a33f', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'set-versioning', '', ''),
	(8151800604510983605, '2020-03-02 11:02:00+00', 1, '00059fdd-214f-7ec1-7a92-d748611d5077', '00059fdd-214f-7ec1-7a92-d748611d5077', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'delete', 'stacked', 'stacked'),
	(8169076873081424659, '2020-03-02 11:02:00+00', 1, '00059fdd-204c-1881-7a92-d748cd97806b', '00059fdd-204c-1881-7a92-d748cd97806b', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'delete-bucket', '', ''),
	(4874223372524318196, '2020-03-02 11:02:00+00', 1, '00059fdd-20c6-2a81-7a92-d748fd882a68', '00059fdd-20c6-2a81-7a92-d748fd882a68', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create-bucket', '', ''),
	(5107055905479944501, '2020-03-02 11:02:00+00', 1, '00059fdd-1ff0-8b01-7a92-d748e28b6edb', '00059fdd-1ff0-8b01-7a92-d748e28b6edb', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create-bucket', '', ''),
	(7047525809481488436, '2020-03-02 11:02:00+00', 1, '00059fdd-20b6-e844-7a92-d748e5f8c306', '00059fdd-20b6-e844-7a92-d748e5f8c306', false, '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'share', 'private', 'private'),
	(5107055905479944501, '2020-03-02 11:02:00+00', 1, '00059fdd-1fff-cd41-7a92-d748fc062001', '00059fdd-1fff-cd41-7a92-d748fc062001', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'set-versioning', '', ''),
	(7510511475303365443, '2020-03-02 11:02:00+00', 1, '00059fdd-1fd2-0681-7a92-d748d51d8f82', '00059fdd-1fd2-0681-7a92-d748d51d8f82', false, '{"key": "CKEHDEJK4ZNMFNQXWOSY", "name": "ben", "user": "8bfb0d462c0cbf75aa66530555293d90"}', 'create-bucket', '', ''),
	(917867181220243342, '2020-03-02 11:02:00+00', 1, '00059fdd-1f94-fd81-7a92-d7487eb90ecf', '00059fdd-1f94-fd81-7a92-d7487eb90ecf', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'set-public-access-block', '', ''),
	(7047525809481488436, '2020-03-02 11:02:00+00', 3, '00059fdd-2079-df41-7a92-d748baf8a228', '00059fdd-2098-63c1-7a92-d7484604ddec', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create', 'private', 'regranted'),
	(917867181220243342, '2020-03-02 11:02:00+00', 1, '00059fdd-1f85-bb41-7a92-d748aaa61600', '00059fdd-1f85-bb41-7a92-d748aaa61600', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'set-ownership', '', ''),
	(8169076873081424659, '2020-03-02 11:02:00+00', 1, '00059fdd-201e-51c1-7a92-d748f43466e3', '00059fdd-201e-51c1-7a92-d748f43466e3', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create-bucket', '', ''),
	(4874223372524318196, '2020-03-02 11:02:00+00', 1, '00059fdd-20d5-6cc1-7a92-d748939e5f43', '00059fdd-20d5-6cc1-7a92-d748939e5f43', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'set-versioning', '', ''),
	(701205276585339139, '2020-03-02 11:02:00+00', 9, '00059fdd-1e08-4301-7a92-d748129c0e42', '00059fdd-1efc-6701-7a92-d7485fd5302e', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create', 'block', 'released'),
	(701205276585339139, '2020-03-02 11:02:00+00', 1, '00059fdd-1df9-00c1-7a92-d74887e82cc2', '00059fdd-1df9-00c1-7a92-d74887e82cc2', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'set-versioning', '', ''),
	(8151800604510983605, '2020-03-02 11:02:00+00', 1, '00059fdd-2130-fa42-7a92-d748b007d846', '00059fdd-2130-fa42-7a92-d748b007d846', false, '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'set-reaping', '', ''),
	(7047525809481488436, '2020-03-02 11:02:00+00', 1, '00059fdd-2079-df44-7a92-d7485384b221', '00059fdd-2079-df44-7a92-d7485384b221', false, '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'set-bucket-acl', '', ''),
	(8151800604510983605, '2020-03-02 11:02:00+00', 1, '00059fdd-2140-3c81-7a92-d74823107f20', '00059fdd-2140-3c81-7a92-d74823107f20', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create', 'stacked', 'stacked'),
	(7047525809481488436, '2020-03-02 11:02:00+00', 1, '00059fdd-206a-9d01-7a92-d748f8799396', '00059fdd-206a-9d01-7a92-d748f8799396', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'set-versioning', '', ''),
	(4874223372524318196, '2020-03-02 11:02:00+00', 1, '00059fdd-2103-3389-7a92-d748cd038b4d', '00059fdd-2103-3389-7a92-d748cd038b4d', false, '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create', 'final', 'final'),
	(701205276585339139, '2020-03-02 11:02:00+00', 3, '00059fdd-1e63-d081-7a92-d748841bc244', '00059fdd-1e82-5501-7a92-d7480de9614c', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'overwrite', 'log', 'log'),
	(6115304959923024355, '2020-03-02 11:02:00+00', 1, '00059fdd-1dda-7c41-7a92-d74831eb5b45', '00059fdd-1dda-7c41-7a92-d74831eb5b45', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'purge', 'file', 'file'),
	(701205276585339139, '2020-03-02 11:02:00+00', 2, '00059fdd-1e91-9741-7a92-d748b201f0bd', '00059fdd-1ebf-5e01-7a92-d74869be37de', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'purge', 'log', 'released'),
	(4874223372524318196, '2020-03-02 11:02:00+00', 2, '00059fdd-20e4-af01-7a92-d74850c073fe', '00059fdd-2112-75c1-7a92-d748e72cf733', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create', 'album/photo', 'draft'),
	(917867181220243342, '2020-03-02 11:02:00+00', 1, '00059fdd-1f67-36c1-7a92-d748d08075b1', '00059fdd-1f67-36c1-7a92-d748d08075b1', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'set-cors', '', ''),
	(8169076873081424659, '2020-03-02 11:02:00+00', 1, '00059fdd-203c-d641-7a92-d748e07031a3', '00059fdd-203c-d641-7a92-d748e07031a3', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'purge', 'file', 'file'),
	(917867181220243342, '2020-03-02 11:02:00+00', 1, '00059fdd-1f39-7001-7a92-d748f925b504', '00059fdd-1f39-7001-7a92-d748f925b504', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create-bucket', '', ''),
	(4874223372524318196, '2020-03-02 11:02:00+00', 1, '00059fdd-20f3-f141-7a92-d74860d57843', '00059fdd-20f3-f141-7a92-d74860d57843', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'overwrite', 'draft', 'draft'),
	(5107055905479944501, '2020-03-02 11:02:00+00', 1, '00059fdd-200f-0f81-7a92-d74851c54509', '00059fdd-200f-0f81-7a92-d74851c54509', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create', 'kept', 'kept'),
	(4874223372524318196, '2020-03-02 11:02:00+00', 1, '00059fdd-20e4-af06-7a92-d748e2b75872', '00059fdd-20e4-af06-7a92-d748e2b75872', false, '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'set-acl', 'draft', 'draft'),
	(7510511475303365443, '2020-03-02 11:02:00+00', 1, '00059fdd-1fe1-48c1-7a92-d748a7081dd6', '00059fdd-1fe1-48c1-7a92-d748a7081dd6', false, '{"key": "CKEHDEJK4ZNMFNQXWOSY", "name": "ben", "user": "8bfb0d462c0cbf75aa66530555293d90"}', 'create', 'first', 'first'),
	(917867181220243342, '2020-03-02 11:02:00+00', 1, '00059fdd-1f57-f481-7a92-d748c8bec384', '00059fdd-1f57-f481-7a92-d748c8bec384', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'set-expiry', '', ''),
	(5107055905479944501, '2020-03-02 11:02:00+00', 1, '00059fdd-200f-0f84-7a92-d748b6174338', '00059fdd-200f-0f84-7a92-d748b6174338', false, '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'set-mfa-delete', '', ''),
	(2728657878572150114, '2020-03-02 11:02:00+00', 1, '00059fdd-20b6-e846-7a92-d74847cb7a28', '00059fdd-20b6-e846-7a92-d74847cb7a28', false, '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'share', 'in-row', 'in-row'),
	(917867181220243342, '2020-03-02 11:02:00+00', 1, '00059fdd-1fc2-c441-7a92-d748b5414898', '00059fdd-1fc2-c441-7a92-d748b5414898', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'set-tags', 'retagged', 'retagged'),
	(7047525809481488436, '2020-03-02 11:02:00+00', 1, '00059fdd-20b6-e841-7a92-d748a6ea1ee5', '00059fdd-20b6-e841-7a92-d748a6ea1ee5', false, '{"key": "CKEHDEJK4ZNMFNQXWOSY", "name": "ben", "user": "8bfb0d462c0cbf75aa66530555293d90"}', 'create', 'by-an-editor', 'by-an-editor'),
	(107549538629886323, '2020-03-02 11:03:00+00', 1, '00059fdd-2215-dc01-7a92-d74834b2336c', '00059fdd-2215-dc01-7a92-d74834b2336c', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'delete', 'files/old', 'files/old'),
	(107549538629886323, '2020-03-02 11:03:00+00', 1, '00059fdd-2243-a2c1-7a92-d7482be7a0b1', '00059fdd-2243-a2c1-7a92-d7482be7a0b1', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'undelete', 'files/old', 'files/old'),
	(107549538629886323, '2020-03-02 11:03:00+00', 1, '00059fdd-229f-3048-7a92-d748cb848b6f', '00059fdd-229f-3048-7a92-d748cb848b6f', false, '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'start-job', '', ''),
	(107549538629886323, '2020-03-02 11:03:00+00', 1, '00059fdd-21ba-4e82-7a92-d7482c4db816', '00059fdd-21ba-4e82-7a92-d7482c4db816', true, '{"name": "command line"}', 'set-soft-delete', '', ''),
	(107549538629886323, '2020-03-02 11:03:00+00', 6, '00059fdd-21c9-90c1-7a92-d748822f5b22', '00059fdd-2225-1e41-7a92-d74851fa25be', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create', 'erased', 'files/old'),
	(7252211115422326732, '2020-03-02 11:03:00+00', 1, '00059fdd-22bd-b4c1-7a92-d7489d8f4f97', '00059fdd-22bd-b4c1-7a92-d7489d8f4f97', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create', 'file', 'file'),
	(7252211115422326732, '2020-03-02 11:03:00+00', 1, '00059fdd-22ae-7281-7a92-d748160151e0', '00059fdd-22ae-7281-7a92-d748160151e0', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create-bucket', '', ''),
	(107549538629886323, '2020-03-02 11:03:00+00', 1, '00059fdd-21ab-0c41-7a92-d7481e2459d3', '00059fdd-21ab-0c41-7a92-d7481e2459d3', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create-bucket', '', ''),
	(107549538629886323, '2020-03-02 11:03:00+00', 1, '00059fdd-229f-304f-7a92-d7484f2f2646', '00059fdd-229f-304f-7a92-d7484f2f2646', false, '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'pause-job', '', ''),
	(8151800604510983605, '2020-03-02 11:03:00+00', 5, '00059fdd-215e-c101-7a92-d74821a62766', '00059fdd-219b-ca01-7a92-d748b6a4754b', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'mark', 'never-written', 'stacked'),
	(107549538629886323, '2020-03-02 11:03:00+00', 6, '00059fdd-2234-6081-7a92-d748f87ec356', '00059fdd-228f-ee01-7a92-d74820640a20', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'purge', 'erased', 'files/old'),
	(107549538629886323, '2020-03-02 11:03:00+00', 1, '00059fdd-21ba-4e81-7a92-d7488e7b6717', '00059fdd-21ba-4e81-7a92-d7488e7b6717', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'set-versioning', '', ''),
	(107549538629886323, '2020-03-02 11:03:00+00', 1, '00059fdd-228f-ee06-7a92-d74834c02a75', '00059fdd-228f-ee06-7a92-d74834c02a75', true, '{"name": "command line"}', 'erase', '', ''),
	(107549538629886323, '2020-03-02 11:03:00+00', 2, '00059fdd-229f-3049-7a92-d74863fed6f2', '00059fdd-229f-304a-7a92-d74863fed6f3', true, '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'reinstate', 'files/1', 'files/2'),
	(107549538629886323, '2020-03-02 11:03:00+00', 2, '00059fdd-229f-3049-7a92-d74863fed6f4', '00059fdd-229f-304a-7a92-d74863fed6f5', true, '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'undelete', 'files/1', 'files/2'),
	(2290459537309737153, '2020-03-02 11:04:00+00', 1, '00059fdd-26f9-1481-7a92-d748c3f5e5f9', '00059fdd-26f9-1481-7a92-d748c3f5e5f9', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'set-versioning', '', ''),
	(2290459537309737153, '2020-03-02 11:04:00+00', 1, '00059fdd-2708-56c1-7a92-d7484046a809', '00059fdd-2708-56c1-7a92-d7484046a809', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create', 'copied/1', 'copied/1'),
	(3234431795235546316, '2020-03-02 11:04:00+00', 1, '00059fdd-268e-44c1-7a92-d74852d64174', '00059fdd-268e-44c1-7a92-d74852d64174', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create', 'file', 'file'),
	(2275436851854086406, '2020-03-02 11:04:00+00', 3, '00059fdd-2717-9901-7a92-d74889ca2d5a', '00059fdd-2736-1d81-7a92-d748f6800c6a', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create', 'deleted/1', 'deleted/3'),
	(3234431795235546316, '2020-03-02 11:04:00+00', 1, '00059fdd-269d-8701-7a92-d7482274091c', '00059fdd-269d-8701-7a92-d7482274091c', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'purge', 'file', 'file'),
	(3234431795235546316, '2020-03-02 11:04:00+00', 1, '00059fdd-266f-c041-7a92-d7488e8e0386', '00059fdd-266f-c041-7a92-d7488e8e0386', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create-bucket', '', ''),
	(2275436851854086406, '2020-03-02 11:04:00+00', 1, '00059fdd-26da-9001-7a92-d74804825de0', '00059fdd-26da-9001-7a92-d74804825de0', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'set-versioning', '', ''),
	(2275436851854086406, '2020-03-02 11:04:00+00', 3, '00059fdd-2754-a207-7a92-d748b0513fc2', '00059fdd-2754-a20b-7a92-d74873ef5e74', false, '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'delete', 'deleted/1', 'deleted/3'),
	(2275436851854086406, '2020-03-02 11:04:00+00', 1, '00059fdd-2754-a206-7a92-d748ba1c3df6', '00059fdd-2754-a206-7a92-d748ba1c3df6', false, '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'start-job', '', ''),
	(2275436851854086406, '2020-03-02 11:04:00+00', 1, '00059fdd-26cb-4dc1-7a92-d7485ec0a13c', '00059fdd-26cb-4dc1-7a92-d7485ec0a13c', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create-bucket', '', ''),
	(8600029415069784513, '2020-03-02 11:04:00+00', 1, '00059fdd-26bc-0b81-7a92-d748e7c792cf', '00059fdd-26bc-0b81-7a92-d748e7c792cf', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create-bucket', '', ''),
	(3234431795235546316, '2020-03-02 11:04:00+00', 1, '00059fdd-267f-0281-7a92-d748c4ee8d04', '00059fdd-267f-0281-7a92-d748c4ee8d04', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'set-versioning', '', ''),
	(2290459537309737153, '2020-03-02 11:04:00+00', 1, '00059fdd-26e9-d241-7a92-d7489fd6d3e8', '00059fdd-26e9-d241-7a92-d7489fd6d3e8', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create-bucket', '', ''),
	(7252211115422326732, '2020-03-02 11:04:00+00', 1, '00059fdd-2660-7e01-7a92-d748ba3eb34b', '00059fdd-2660-7e01-7a92-d748ba3eb34b', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'overwrite', 'file', 'file'),
	(3234431795235546316, '2020-03-02 11:04:00+00', 1, '00059fdd-26ac-c941-7a92-d74852ec60ee', '00059fdd-26ac-c941-7a92-d74852ec60ee', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'delete-bucket', '', ''),
	(2275436851854086406, '2020-03-02 11:05:00+00', 5, '00059fdd-2af7-6b47-7a92-d748ac7141f5', '00059fdd-2b43-b689-7a92-d748a8e5f522', true, '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'undelete', 'deleted/1', 'source/2'),
	(2275436851854086406, '2020-03-02 11:05:00+00', 2, '00059fdd-2bfa-d189-7a92-d7483ed6f6c2', '00059fdd-2bfa-d18a-7a92-d7483ed6f6c3', true, '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'overwrite', 'rolled/1', 'rolled/2'),
	(2275436851854086406, '2020-03-02 11:05:00+00', 8, '00059fdd-2b06-ad81-7a92-d748e233f683', '00059fdd-2c0a-13c1-7a92-d7481bde2a2d', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create', 'cancelled/1', 'source/2'),
	(2275436851854086406, '2020-03-02 11:05:00+00', 1, '00059fdd-2beb-8f41-7a92-d74860bed763', '00059fdd-2beb-8f41-7a92-d74860bed763', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'purge', 'rolled/5', 'rolled/5'),
	(2275436851854086406, '2020-03-02 11:05:00+00', 2, '00059fdd-2b43-b688-7a92-d748a8e5f521', '00059fdd-2b43-b68a-7a92-d748a8e5f523', true, '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'move', 'moved/1', 'moved/2'),
	(2275436851854086406, '2020-03-02 11:05:00+00', 2, '00059fdd-2b34-7448-7a92-d748c7bf9ed3', '00059fdd-2b34-744a-7a92-d748c7bf9ed5', false, '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'move', 'source/1', 'source/2'),
	(2275436851854086406, '2020-03-02 11:05:00+00', 2, '00059fdd-2b34-7447-7a92-d748c7bf9ed2', '00059fdd-2b34-7449-7a92-d748c7bf9ed4', false, '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create', 'moved/1', 'moved/2'),
	(2275436851854086406, '2020-03-02 11:05:00+00', 4, '00059fdd-2b9f-4401-7a92-d748d49f5245', '00059fdd-2bdc-4d01-7a92-d748da57299f', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'overwrite', 'rolled/1', 'rolled/5'),
	(2290459537309737153, '2020-03-02 11:05:00+00', 1, '00059fdd-2b25-3206-7a92-d7488a50b345', '00059fdd-2b25-3206-7a92-d7488a50b345', false, '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'overwrite', 'copied/1', 'copied/1'),
	(2275436851854086406, '2020-03-02 11:05:00+00', 1, '00059fdd-2bfa-d18e-7a92-d7483eb53109', '00059fdd-2bfa-d18e-7a92-d7483eb53109', false, '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'pause-job', '', ''),
	(8988957467034431530, '2020-03-02 11:06:00+00', 1, '00059fdd-2c93-6801-7a92-d7486e72b019', '00059fdd-2c93-6801-7a92-d7486e72b019', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'set-versioning', '', ''),
	(647100403570331359, '2020-03-02 11:06:00+00', 1, '00059fdd-2c65-a141-7a92-d74891f25d41', '00059fdd-2c65-a141-7a92-d74891f25d41', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create', 'purged/1', 'purged/1'),
	(2275436851854086406, '2020-03-02 11:06:00+00', 2, '00059fdd-2c19-5601-7a92-d748576f316d', '00059fdd-2c28-9841-7a92-d7482707c0a0', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create', 'cancelled/2', 'cancelled/3'),
	(647100403570331359, '2020-03-02 11:06:00+00', 1, '00059fdd-2c74-e385-7a92-d748d2c3d0e7', '00059fdd-2c74-e385-7a92-d748d2c3d0e7', false, '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'start-job', '', ''),
	(2275436851854086406, '2020-03-02 11:06:00+00', 2, '00059fdd-2c37-da87-7a92-d7480e79edaf', '00059fdd-2c37-da88-7a92-d7480e79edb0', false, '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'delete', 'cancelled/1', 'cancelled/2'),
	(647100403570331359, '2020-03-02 11:06:00+00', 1, '00059fdd-2c47-1cc1-7a92-d7481d42b285', '00059fdd-2c47-1cc1-7a92-d7481d42b285', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create-bucket', '', ''),
	(647100403570331359, '2020-03-02 11:06:00+00', 1, '00059fdd-2c74-e386-7a92-d748fb6342c7', '00059fdd-2c74-e386-7a92-d748fb6342c7', false, '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'purge', 'purged/1', 'purged/1'),
	(2275436851854086406, '2020-03-02 11:06:00+00', 1, '00059fdd-2c37-da86-7a92-d7489a67efa3', '00059fdd-2c37-da86-7a92-d7489a67efa3', false, '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'start-job', '', ''),
	(2275436851854086406, '2020-03-02 11:06:00+00', 1, '00059fdd-2c37-da8d-7a92-d748e4388cf0', '00059fdd-2c37-da8d-7a92-d748e4388cf0', false, '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'cancel-job', '', ''),
	(647100403570331359, '2020-03-02 11:06:00+00', 1, '00059fdd-2c56-5f01-7a92-d7482b015f8f', '00059fdd-2c56-5f01-7a92-d7482b015f8f', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'set-versioning', '', ''),
	(8988957467034431530, '2020-03-02 11:06:00+00', 12, '00059fdd-2ca2-aa41-7a92-d748c1e44d85', '00059fdd-2d4a-8301-7a92-d748b97a04ef', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create', 'photos/1', 'photos/9'),
	(8988957467034431530, '2020-03-02 11:06:00+00', 1, '00059fdd-2c84-25c1-7a92-d74888f7d6cc', '00059fdd-2c84-25c1-7a92-d74888f7d6cc', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create-bucket', '', ''),
	(8988957467034431530, '2020-03-02 13:06:00+00', 12, '00059fde-da81-0d41-7a92-d748def419ba', '00059fde-db28-e601-7a92-d74879281930', false, '{"key": "CKEKGTAVNIJBUL73TMPQ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'delete', 'photos/1', 'photos/9'),
	(5736570233105546974, '2020-03-02 13:07:00+00', 1, '00059fde-debc-6d14-7a92-d74884143ef2', '00059fde-debc-6d14-7a92-d74884143ef2', true, '{"name": "replication"}', 'replicate', '', ''),
	(5736570233105546974, '2020-03-02 13:07:00+00', 1, '00059fde-debc-6d0a-7a92-d74800307b99', '00059fde-debc-6d0a-7a92-d74800307b99', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create-bucket', '', ''),
	(2100381715712205084, '2020-03-02 13:07:00+00', 1, '00059fde-debc-6d3b-7a92-d748fd037ae1', '00059fde-debc-6d3b-7a92-d748fd037ae1', true, '{"name": "replication"}', 'replicate', '', ''),
	(5736570233105546974, '2020-03-02 13:07:00+00', 1, '00059fde-debc-6d23-7a92-d748dfdf3c8e', '00059fde-debc-6d23-7a92-d748dfdf3c8e', true, '{"name": "command line"}', 'promote', '', ''),
	(5736570233105546974, '2020-03-02 13:07:00+00', 1, '00059fde-debc-6d0b-7a92-d748c256ab10', '00059fde-debc-6d0b-7a92-d748c256ab10', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'attach-secondary', '', ''),
	(2100381715712205084, '2020-03-02 13:07:00+00', 1, '00059fde-debc-6d30-7a92-d7481cb683e9', '00059fde-debc-6d30-7a92-d7481cb683e9', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create-bucket', '', ''),
	(2100381715712205084, '2020-03-02 13:07:00+00', 1, '00059fde-debc-6d31-7a92-d74816c90b9d', '00059fde-debc-6d31-7a92-d74816c90b9d', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'attach-secondary', '', ''),
	(7933074216108214556, '2020-03-02 13:07:00+00', 1, '00059fde-df45-c141-7a92-d7484e03bea6', '00059fde-df45-c141-7a92-d7484e03bea6', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create-bucket', '', ''),
	(2932393101254716558, '2020-03-02 13:07:00+00', 1, '00059fde-df73-8801-7a92-d7485a561e47', '00059fde-df73-8801-7a92-d7485a561e47', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'delete', 'withdrawn', 'withdrawn'),
	(3502849494116901761, '2020-03-02 13:07:00+00', 2, '00059fde-df08-b841-7a92-d7489e9f89f1', '00059fde-df64-45c1-7a92-d74825d19ea9', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create', 'purged', 'unsent'),
	(3502849494116901761, '2020-03-02 13:07:00+00', 1, '00059fde-df45-c145-7a92-d74813570f6d', '00059fde-df45-c145-7a92-d74813570f6d', true, '{"name": "command line"}', 'add-link', '', ''),
	(2932393101254716558, '2020-03-02 13:07:00+00', 1, '00059fde-df45-c16c-7a92-d7482edcb222', '00059fde-df45-c16c-7a92-d7482edcb222', true, '{"name": "command line"}', 'add-link', '', ''),
	(6941561064481621048, '2020-03-02 13:07:00+00', 1, '00059fde-df45-c15a-7a92-d74805bd6c17', '00059fde-df45-c15a-7a92-d74805bd6c17', true, '{"name": "command line"}', 'add-link', '', ''),
	(2932393101254716558, '2020-03-02 13:07:00+00', 1, '00059fde-deea-33c1-7a92-d748299aef2f', '00059fde-deea-33c1-7a92-d748299aef2f', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create-bucket', '', ''),
	(6941561064481621048, '2020-03-02 13:07:00+00', 1, '00059fde-df27-3cc1-7a92-d74804d135a3', '00059fde-df27-3cc1-7a92-d74804d135a3', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create-bucket', '', ''),
	(3502849494116901761, '2020-03-02 13:07:00+00', 1, '00059fde-df55-0381-7a92-d7482142a6c2', '00059fde-df55-0381-7a92-d7482142a6c2', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'purge', 'purged', 'purged'),
	(7933074216108214556, '2020-03-02 13:07:00+00', 1, '00059fde-df45-c169-7a92-d748a0f3da0c', '00059fde-df45-c169-7a92-d748a0f3da0c', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'delete', '.cairn-trial-HSV47UK4HI4FPXWZRNDYMRLVC2', '.cairn-trial-HSV47UK4HI4FPXWZRNDYMRLVC2'),
	(6941561064481621048, '2020-03-02 13:07:00+00', 1, '00059fde-df36-7f01-7a92-d74891d1843b', '00059fde-df36-7f01-7a92-d74891d1843b', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'set-versioning', '', ''),
	(3502849494116901761, '2020-03-02 13:07:00+00', 1, '00059fde-deda-f181-7a92-d748200f94e8', '00059fde-deda-f181-7a92-d748200f94e8', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'set-versioning', '', ''),
	(2932393101254716558, '2020-03-02 13:07:00+00', 1, '00059fde-def9-7601-7a92-d748c7f92363', '00059fde-def9-7601-7a92-d748c7f92363', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'set-versioning', '', ''),
	(7933074216108214556, '2020-03-02 13:07:00+00', 2, '00059fde-df45-c167-7a92-d748580ea0d0', '00059fde-df45-c171-7a92-d7483f55caad', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create', '.cairn-trial-HSV47UK4HI4FPXWZRNDYMRLVC2', 'withdrawn'),
	(2932393101254716558, '2020-03-02 13:07:00+00', 2, '00059fde-df17-fa81-7a92-d7482f6147e9', '00059fde-df82-ca41-7a92-d74891e5ce37', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create', 'unsent', 'withdrawn'),
	(3502849494116901761, '2020-03-02 13:07:00+00', 1, '00059fde-decb-af41-7a92-d7483aca0aa8', '00059fde-decb-af41-7a92-d7483aca0aa8', false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'create-bucket', '', '');
INSERT INTO public.activity_progress VALUES
	(true, '2020-03-02 13:07:45.000043+00', '2020-03-02 13:05:00+00');
INSERT INTO public.backlog VALUES
	(8151800604510983605, 2, '00059fdd-214f-7ec1-7a92-d748611d5076', 'stacked'),
	(8151800604510983605, 3, '00059fdd-215e-c101-7a92-d74821a62765', 'never-written');
INSERT INTO public.backlog_ages VALUES
	(8151800604510983605, 1583146980, 1),
	(8151800604510983605, 1583146979, 1),
	(8151800604510983605, 1583146982, 1),
	(8151800604510983605, 1583146981, 1),
	(8151800604510983605, 1583146984, 1);
INSERT INTO public.blob_stores VALUES
	('dir', '/var/lib/cairn/blobs'),
	('s3-u2jhc22x', 'https://blobs.invalid/former');
INSERT INTO public.blobs VALUES
	('01a2a938-43d1-70fd-a944-fe9d18629251', 4097, 1180869072400122570, 1, NULL, false, 's3-u2jhc22x', '\x3d85bb49', NULL, NULL, false),
	('01a2a938-446e-7026-a418-905837340870', 4096, 2728657878572150114, 1, NULL, false, 'row', '\x26ae7360', '\x54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54', NULL, false),
	('01a2a938-4478-7da4-abf9-b84cf85b0eb2', 4097, 2728657878572150114, 1, NULL, false, 'dir', '\x526d7aa8', NULL, NULL, false),
	('01a2a938-44a7-7a31-8908-b7a12f0f41e4', 1048676, 2728657878572150114, 1, NULL, false, 'dir', '\x1029f5111bf079f1', NULL, NULL, false),
	('01a2a938-44c3-7250-addf-3d4a36261c73', 4097, 2728657878572150114, 1, NULL, false, 'dir', '\xd9bed5ae', NULL, NULL, false),
	('01a2a938-44cd-7367-a432-7eadfd7210ac', 7, 2728657878572150114, 1, NULL, false, 'row', '\x11fdd042', '\x666f6c6465722f', NULL, false),
	('01a2a938-44ce-7917-8a80-c9684a0a9fcd', 4, 2728657878572150114, 1, NULL, false, 'row', '\x5c4b01c1', '\x612f2f62', NULL, false),
	('01a2a938-44cf-7bfc-9441-d91d0958fd80', 6, 2728657878572150114, 1, NULL, false, 'row', '\xb0dcb6c4', '\x612f2e2e2f62', NULL, false),
	('01a2a938-44d5-7328-af67-b5c60adb6993', 17, 2728657878572150114, 1, NULL, false, 'row', '\xb8b2cbef', '\x7461620971756f746527225c202b25263c', NULL, false),
	('01a2a938-44d6-7989-9cb6-e159c5bb9e0c', 24, 2728657878572150114, 1, NULL, false, 'row', '\x4da65d86', '\xe697a5e69cace8aa9e2fd985d8b1d8add8a8d8a72e747874', NULL, false),
	('01a2a938-44d9-7d83-b9cd-ebc1a21ceadf', 3, 2728657878572150114, 1, NULL, false, 'row', '\xda0dc831', '\x65cc81', NULL, false),
	('01a2a938-44db-71f4-974a-17084f0716c7', 2, 2728657878572150114, 1, NULL, false, 'row', '\x1bab8ddc', '\xc3a9', NULL, false),
	('01a2a938-44dc-7553-8e37-b10f8f8cf543', 1024, 2728657878572150114, 1, NULL, false, 'row', '\x0542bf51', '\x6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b', NULL, false),
	('01a2a938-44ea-7135-81d1-c704e8e7a104', 2, 2728657878572150114, 1, NULL, false, 'row', '\x297bd0aa', '\x7b7d', NULL, false),
	('01a2a938-44eb-7645-bdc6-823de083c57a', 50, 2728657878572150114, 1, NULL, false, 'row', '\x3867ba56', '\x54686973206973206372633332632e0a54686973206973206372633332632e0a54686973206973206372633332632e0a5468', NULL, false),
	('01a2a938-44f1-72e7-b245-ee35d975d605', 50, 2728657878572150114, 1, NULL, false, 'row', '\x7e1654cb', '\x54686973206973207368613531322e0a54686973206973207368613531322e0a54686973206973207368613531322e0a5468', NULL, false),
	('01a2a938-44f2-78cb-a869-084f1a202472', 50, 2728657878572150114, 1, NULL, false, 'row', '\x1eb6a9ba', '\x54686973206973206d64352e0a54686973206973206d64352e0a54686973206973206d64352e0a54686973206973206d6435', NULL, false),
	('01a2a938-44f3-7d59-89b2-c30129010ddd', 50, 2728657878572150114, 1, NULL, false, 'row', '\xb7d7e538', '\x546869732069732078786861736836342e0a546869732069732078786861736836342e0a5468697320697320787868617368', NULL, false),
	('01a2a938-44f6-7efd-8a5a-73fa47e8b97d', 50, 2728657878572150114, 1, NULL, false, 'row', '\xce7c3096', '\x5468697320697320787868617368332e0a5468697320697320787868617368332e0a5468697320697320787868617368332e', NULL, false),
	('01a2a938-44f8-7455-937b-9283b849dd8a', 50, 2728657878572150114, 1, NULL, false, 'row', '\xaf6d2342', '\x546869732069732063726336346e766d652e0a546869732069732063726336346e766d652e0a546869732069732063726336', NULL, false),
	('01a2a938-4501-7387-9a11-bc9d659427b1', 50, 2728657878572150114, 1, NULL, false, 'row', '\x25ac8563', '\x5468697320697320736861312e0a5468697320697320736861312e0a5468697320697320736861312e0a5468697320697320', NULL, false),
	('01a2a938-4502-782d-8d6c-2d188a2c0ba4', 50, 2728657878572150114, 1, NULL, false, 'row', '\x268f5dd9', '\x54686973206973207368613235362e0a54686973206973207368613235362e0a54686973206973207368613235362e0a5468', NULL, false),
	('01a2a938-4503-7d49-b076-789887f27f46', 50, 2728657878572150114, 1, NULL, false, 'row', '\x8385b7a5', '\x54686973206973207878686173683132382e0a54686973206973207878686173683132382e0a546869732069732078786861', NULL, false),
	('01a2a938-4505-71d7-8cbd-fdcec848277e', 50, 2728657878572150114, 1, NULL, false, 'row', '\x0b159890', '\x546869732069732063726333322e0a546869732069732063726333322e0a546869732069732063726333322e0a5468697320', NULL, false),
	('01a2a938-451b-7842-8427-7d5aed57170e', 22, 2330129426204242127, 1, NULL, false, 'row', '\xcb39174b', '\x66726f6d206265666f72652076657273696f6e696e67', NULL, false),
	('01a2a938-4525-7f24-8ef7-9f017e237e54', 21, 2330129426204242127, 1, NULL, false, 'row', '\x4d08d01f', '\x6e756c6c2d66697273742c2076657273696f6e6564', NULL, false),
	('01a2a938-452d-74b7-ae95-327c720735a1', 23, 2330129426204242127, 1, NULL, false, 'row', '\x01d9254c', '\x6e756c6c2d6265747765656e2c2076657273696f6e6564', NULL, false),
	('01a2a938-4531-73a2-ade3-e89604d41b57', 20, 2330129426204242127, 1, NULL, false, 'row', '\xacfe09b3', '\x6e756c6c2d6c6173742c2076657273696f6e6564', NULL, false),
	('01a2a938-4532-78ac-b654-9ccd34c450f9', 22, 2330129426204242127, 1, NULL, false, 'row', '\xce97b621', '\x6e756c6c2d6d61726b65722c2076657273696f6e6564', NULL, false),
	('01a2a938-4537-770b-92c9-533ab0123b1a', 15, 2330129426204242127, 1, NULL, false, 'row', '\x56705c27', '\x7768696c652073757370656e646564', NULL, false),
	('01a2a938-453d-7b30-8024-3e1deb7eaf76', 13, 2330129426204242127, 1, NULL, false, 'row', '\xa118fca3', '\x656e61626c656420616761696e', NULL, false),
	('01a2a938-4545-72ea-b994-9c65abfe672d', 8, 2330129426204242127, 1, NULL, false, 'row', '\x532f173f', '\x7265706c61636564', NULL, false),
	('01a2a938-4546-76d9-897e-df9c392c2e9f', 15, 2330129426204242127, 1, NULL, false, 'row', '\x7c2d85f5', '\x73757370656e64656420616761696e', NULL, false),
	('01a2a938-4561-7d3e-a533-180932021412', 12, 4155897540172201140, 1, NULL, false, 'row', '\x66490b6b', '\x69742063616d65206261636b', NULL, false),
	('01a2a938-4565-72bd-a940-cd3498fbd951', 9, 4155897540172201140, 1, NULL, false, 'row', '\x4b20274a', '\x64657374726f796564', NULL, false),
	('01a2a938-457d-7624-865e-9f1f53a84bda', 13, 4155897540172201140, 1, NULL, false, 'row', '\x1c7ad1f5', '\x69747320737563636573736f72', NULL, false),
	('01a2a938-4594-7e5e-9bb9-b310e8130eb0', 13, 4155897540172201140, 1, NULL, false, 'row', '\x63619520', '\x68696464656e20627920646576', NULL, false),
	('01a2a938-45a5-716b-b49b-c83454ff19f3', 16, 6115304959923024355, 1, NULL, false, 'row', '\x228c1e4a', '\x64656c65746564206c6f6e672061676f', NULL, false),
	('01a2a938-45ac-7f31-b9a0-148015b8513a', 5, 6115304959923024355, 1, NULL, false, 'row', '\x890b89eb', '\x6e65776572', NULL, false),
	('01a2a938-4492-7421-93a7-c28b2fe0d5fb', 4097, 2728657878572150114, 2, NULL, false, 'dir', '\x654fb37a', NULL, NULL, false),
	('01a2a938-489d-793d-9de2-9acd6d610971', 16, 4874223372524318196, 2, NULL, false, 'row', '\xf5a40df3', '\x746865207365636f6e64206472616674', NULL, false),
	('01a2a938-46bb-7542-a0a5-254432b7b11f', 100, 701205276585339139, 1, NULL, false, 'row', '\xfd798f19', '\x546869732069732061206c61737420706172742e0a546869732069732061206c61737420706172742e0a546869732069732061206c61737420706172742e0a546869732069732061206c61737420706172742e0a546869732069732061206c6173742070', NULL, false),
	('01a2a938-48b5-7ca9-a976-d1948299c61e', 7, 4874223372524318196, 1, NULL, false, 'row', '\x9cbf7933', '\x612070686f746f', NULL, false),
	('01a2a938-465d-74e0-8dde-3f12d4c2aa03', 4, 701205276585339139, 1, NULL, false, 'row', '\x88d6e588', '\x74776f0a', NULL, false),
	('01a2a938-4657-7a66-8f1e-65bbee2fa850', 4, 701205276585339139, 2, NULL, false, 'row', '\xa2379c0d', '\x6f6e650a', NULL, false),
	('01a2a938-4666-7f1d-83aa-a3906feffc8b', 6, 701205276585339139, 1, NULL, false, 'row', '\xc6d58221', '\x74687265650a', NULL, false),
	('01a2a938-466c-7562-b20c-e0adb2737b39', 7, 701205276585339139, 1, NULL, false, 'row', '\x788086a5', '\x7075726765640a', NULL, false),
	('01a2a938-45e6-74ec-a3fa-f74739a916ef', 40, 701205276585339139, 4, NULL, false, 'row', '\x4b4b8fa2', '\x5468697320697320612068656164696e672e0a5468697320697320612068656164696e672e0a5468', NULL, false),
	('01a2a938-467d-7dd6-9914-25894da9d712', 4097, 701205276585339139, 2, NULL, false, 'dir', '\xf32ee5e8', NULL, NULL, false),
	('01a2a938-45f1-7056-a10d-c7589e94fef0', 1048676, 701205276585339139, 21, NULL, false, 'dir', '\xb32b49826546a58d', NULL, NULL, false),
	('01a2a938-4776-7d0c-9379-9f23de7c75d4', 4097, 701205276585339139, 1, NULL, false, 'dir', '\xac4edc08', NULL, NULL, false),
	('01a2a938-4846-794e-befb-efebb01055a3', 11, 917867181220243342, 1, NULL, false, 'row', '\xb9848e7d', '\x64756520696e2032323030', NULL, false),
	('01a2a938-484a-7c08-93a0-64927e526d93', 12, 917867181220243342, 1, NULL, false, 'row', '\x6f4c0435', '\x746167676564206c61746572', NULL, false),
	('01a2a938-4856-7984-a882-679ba9525d24', 5, 7510511475303365443, 1, NULL, false, 'row', '\x18d12335', '\x3132333435', NULL, false),
	('01a2a938-485d-7d15-b845-8037190a21a6', 21, 5107055905479944501, 1, NULL, false, 'row', '\x141e8cdc', '\x6e65656473206120636f646520746f207075726765', NULL, false),
	('01a2a938-4862-78cc-bf60-5131fb561883', 8, 8169076873081424659, 1, NULL, false, 'row', '\xf552bd7f', '\x7761732068657265', NULL, false),
	('01a2a938-4872-710b-af4a-e02a9ade1626', 29, 7047525809481488436, 1, NULL, false, 'row', '\x7be4e843', '\x666f7220746865206f776e657220616e642074686520656469746f7273', NULL, false),
	('01a2a938-4879-76ff-ad9e-dd53ea9ea17d', 10, 7047525809481488436, 1, NULL, false, 'row', '\xe1c4263d', '\x666f7220616e796f6e65', NULL, false),
	('01a2a938-487b-744b-9999-97a1160e08f3', 17, 7047525809481488436, 1, NULL, false, 'row', '\xe4f60cfe', '\x7368617265642061667465727761726473', NULL, false),
	('01a2a938-4881-79d1-8723-5263d73c2357', 12, 7047525809481488436, 1, NULL, false, 'row', '\x7570a927', '\x6f776e65642062792062656e', NULL, false),
	('01a2a938-488d-792f-af2f-aeaf1526d028', 15, 4874223372524318196, 1, NULL, false, 'row', '\x4aaa033e', '\x746865206669727374206472616674', NULL, false),
	('01a2a938-4936-77a6-86a3-60aa782aa263', 19, 8151800604510983605, 1, NULL, false, 'row', '\x9a06ec62', '\x756e646572207468726565206d61726b657273', NULL, false),
	('01a2a938-4959-772b-9f49-ef1a09d14ac7', 7, 107549538629886323, 1, NULL, false, 'row', '\xb81a130d', '\x66696c65732f31', NULL, false),
	('01a2a938-495b-75eb-a53f-3c47cacc57a5', 7, 107549538629886323, 1, NULL, false, 'row', '\xab4ae0f9', '\x66696c65732f32', NULL, false),
	('01a2a938-495c-7e03-98e5-790c63aabf0f', 7, 107549538629886323, 1, NULL, false, 'row', '\x592163fa', '\x66696c65732f33', NULL, false),
	('01a2a938-495e-7a1c-a5cd-95cf36bd0615', 10000, 107549538629886323, 1, NULL, false, 'dir', '\x9add46f6', NULL, NULL, false),
	('01a2a938-4960-7c1b-9b7a-c9ec3fb59a03', 24, 107549538629886323, 1, NULL, false, 'row', '\x993e3f2c', '\x64656c65746564206265666f726520746865207075726765', NULL, false),
	('01a2a938-4965-7311-af22-1098eb933b8c', 13, 107549538629886323, 0, '2026-12-24 18:02:48.069036+00', false, 'row', '\xa7f297df', '\x676f6e6520666f7220676f6f64', NULL, true),
	('01a2a938-49c0-7711-9947-d558a01babcb', 12, 7252211115422326732, 1, NULL, false, 'row', '\x21c4985f', '\x74686520676f6f64206f6e65', NULL, false),
	('01a2a938-49c2-7832-b88f-bbfbde357b8c', 4, 7252211115422326732, 1, NULL, false, 'row', '\x9cd3ff3a', '\x6a756e6b', NULL, false),
	('01a2a938-49cd-7259-8c13-1777446f379c', 19, 3234431795235546316, 1, NULL, false, 'row', '\xedf39a42', '\x696e20612064656c65746564206275636b6574', NULL, false),
	('01a2a938-49e5-71e4-95d7-64f403f3b51f', 10, 2290459537309737153, 1, NULL, false, 'row', '\xfe6f3acd', '\x696e2074686520776179', NULL, false),
	('01a2a938-49e6-78c1-9e2d-638f1516afa1', 9, 2275436851854086406, 1, NULL, false, 'row', '\x20356428', '\x64656c657465642f31', NULL, false),
	('01a2a938-49ed-7189-95ed-f5d36e5898ef', 9, 2275436851854086406, 1, NULL, false, 'row', '\x336597dc', '\x64656c657465642f32', NULL, false),
	('01a2a938-49ee-7568-8e45-9bf86e5a4549', 9, 2275436851854086406, 1, NULL, false, 'row', '\xc10e14df', '\x64656c657465642f33', NULL, false),
	('01a2a938-4a12-72eb-ae80-d17c3341bd5d', 8, 2275436851854086406, 3, NULL, false, 'row', '\x4c9bb714', '\x736f757263652f31', NULL, false),
	('01a2a938-4a15-7316-b480-53ec2046318e', 8, 2275436851854086406, 2, NULL, false, 'row', '\x5fcb44e0', '\x736f757263652f32', NULL, false),
	('01a2a938-4a4d-7652-8ace-26a680250773', 8, 2275436851854086406, 1, NULL, false, 'row', '\x1080725a', '\x726f6c6c65642f33', NULL, false),
	('01a2a938-4a4e-7b0a-be90-7c7d3ac76dc5', 6, 2275436851854086406, 1, NULL, false, 'row', '\x64e07040', '\x707572676564', NULL, false),
	('01a2a938-4a50-702f-98ec-9816c2674f8f', 7, 2275436851854086406, 1, NULL, false, 'row', '\x7e5c7dd0', '\x73706f696c6564', NULL, false),
	('01a2a938-4a52-7031-acd8-05bfa99508e6', 7, 2275436851854086406, 1, NULL, false, 'row', '\x7e5c7dd0', '\x73706f696c6564', NULL, false),
	('01a2a938-4a53-73dd-8b49-944a2a2169ec', 7, 2275436851854086406, 1, NULL, false, 'row', '\x7e5c7dd0', '\x73706f696c6564', NULL, false),
	('01a2a938-4a54-7738-8309-0a156697564e', 7, 2275436851854086406, 1, NULL, false, 'row', '\x7e5c7dd0', '\x73706f696c6564', NULL, false),
	('01a2a938-4a58-7aaa-88b3-eba40b31a944', 7, 2275436851854086406, 1, NULL, false, 'row', '\x7e5c7dd0', '\x73706f696c6564', NULL, false),
	('01a2a938-4a42-7712-95fd-24696f12f452', 8, 2275436851854086406, 2, NULL, false, 'row', '\xf1bb02ad', '\x726f6c6c65642f31', NULL, false),
	('01a2a938-4a43-7c21-a5a5-23eebb84d938', 8, 2275436851854086406, 2, NULL, false, 'row', '\xe2ebf159', '\x726f6c6c65642f32', NULL, false),
	('01a2a938-4a7c-74f2-a52a-8135060fe987', 11, 2275436851854086406, 1, NULL, false, 'row', '\xa8f4a1b2', '\x63616e63656c6c65642f31', NULL, false),
	('01a2a938-4a7d-7a1f-9497-68a5add178f9', 11, 2275436851854086406, 1, NULL, false, 'row', '\xbba45246', '\x63616e63656c6c65642f32', NULL, false),
	('01a2a938-4a7e-7d19-bf50-5dcf2970ee09', 11, 2275436851854086406, 1, NULL, false, 'row', '\x49cfd145', '\x63616e63656c6c65642f33', NULL, false),
	('01a2a938-4a9d-7d41-924d-e5a825a9a35b', 8, 647100403570331359, 1, NULL, false, 'row', '\x2594a276', '\x7075726765642f31', NULL, false),
	('01a2a938-4ab2-71f4-89d6-dc1fa60ac749', 8, 8988957467034431530, 1, NULL, false, 'row', '\x4daeb076', '\x70686f746f732f31', NULL, false),
	('01a2a938-4ab3-7864-b74d-32607bd7f44e', 8, 8988957467034431530, 1, NULL, false, 'row', '\x5efe4382', '\x70686f746f732f32', NULL, false),
	('01a2a938-4abe-7331-a8de-4d58fbd17f5c', 8, 8988957467034431530, 1, NULL, false, 'row', '\xac95c081', '\x70686f746f732f33', NULL, false),
	('01a2a938-4abf-7781-86aa-87ec0dff8178', 8, 8988957467034431530, 1, NULL, false, 'row', '\x785fa46a', '\x70686f746f732f34', NULL, false),
	('01a2a938-4ac0-79e4-a8cc-690f1bb92166', 8, 8988957467034431530, 1, NULL, false, 'row', '\x8a342769', '\x70686f746f732f35', NULL, false),
	('01a2a938-4ac1-7d18-add8-6de4dad4447c', 8, 8988957467034431530, 1, NULL, false, 'row', '\x9964d49d', '\x70686f746f732f36', NULL, false),
	('01a2a938-4ac3-7060-984d-4cc68544a3fe', 8, 8988957467034431530, 1, NULL, false, 'row', '\x6b0f579e', '\x70686f746f732f37', NULL, false),
	('01a2a938-4ac4-7201-b1a5-03f7ef855498', 8, 8988957467034431530, 1, NULL, false, 'row', '\x351c6bba', '\x70686f746f732f38', NULL, false),
	('01a2a938-4ac5-74ec-a58a-8d6c796e5330', 8, 8988957467034431530, 1, NULL, false, 'row', '\xc777e8b9', '\x70686f746f732f39', NULL, false),
	('01a2a938-4ac6-76b8-87fa-ff0a6f64e877', 9, 8988957467034431530, 1, NULL, false, 'row', '\x35ea07b5', '\x70686f746f732f3130', NULL, false),
	('01a2a938-4ace-79a8-923d-2c49f5c06754', 9, 8988957467034431530, 1, NULL, false, 'row', '\xc78184b6', '\x70686f746f732f3131', NULL, false),
	('01a2a938-4ad0-74a6-820a-2e5c066eb4d0', 9, 8988957467034431530, 1, NULL, false, 'row', '\xd4d17742', '\x70686f746f732f3132', NULL, false),
	('01a2a938-4b3a-7245-8fab-c44b3ee779b4', 28, 5736570233105546974, 1, NULL, false, 'row', '\xf76a88f5', '\x7075726765642061742074686520666f726d6572207072696d617279', NULL, false),
	('01a2a938-4be8-721d-a70f-527e8f01da56', 4097, 2100381715712205084, 1, NULL, false, 'dir', '\x979b01c4', NULL, NULL, false),
	('01a2a938-4cd1-7573-9c0f-6a5c80cf3071', 23, 3502849494116901761, 1, NULL, false, 'row', '\x6bbc9a5d', '\x69747320746f6d6273746f6e6520697320756e73656e74', NULL, false),
	('01a2a938-4cd5-70af-b7bb-ad05f0c73655', 22, 2932393101254716558, 1, NULL, false, 'row', '\x66657b38', '\x73656e742c20616e64207468656e2064656c65746564', NULL, false),
	('01a2a938-4d55-77ce-b857-ed696ecb54d0', 22, 7933074216108214556, 1, NULL, false, 'row', '\x66657b38', '\x73656e742c20616e64207468656e2064656c65746564', NULL, false),
	('01a2a938-4d74-76ac-9833-8e0ffc125157', 18, 3502849494116901761, 1, NULL, false, 'row', '\xdb6abd49', '\x776169747320696e20746865207175657565', NULL, false),
	('01a2a938-4d77-7bf0-97ca-1fd45861aaf7', 18, 2932393101254716558, 1, NULL, false, 'row', '\xdb6abd49', '\x776169747320696e20746865207175657565', NULL, false),
	('01a2a938-4dad-745f-b43c-a1d01338e6b5', 8, 7075201873990043839, 1, NULL, false, 'row', '\xca05d74c', '\x646f6f6d65642f31', NULL, false),
	('01a2a938-4daf-75c2-9982-d03e3c27f962', 8, 7075201873990043839, 1, NULL, false, 'row', '\xd95524b8', '\x646f6f6d65642f32', NULL, false),
	('01a2a938-4db5-7666-baf0-2c68cd9519e7', 8, 7075201873990043839, 1, NULL, false, 'row', '\x2b3ea7bb', '\x646f6f6d65642f33', NULL, false);
INSERT INTO public.bucket_usage VALUES
	(1180869072400122570, 1, 4097, 1, 4097, 0, 0, 0, 4097, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0),
	(2728657878572150114, 23, 1058458, 23, 1058458, 0, 0, 0, 1066652, 0, 0, 0, 0, 0, 2, 8194, 0, 0, 0),
	(2330129426204242127, 3, 49, 8, 151, 1, 1, 0, 159, 0, 1, 0, 0, 0, 1, 8, 0, 0, 0),
	(6115304959923024355, 0, 0, 1, 16, 1, 1, 0, 21, 0, 1, 0, 1, 0, 1, 5, 0, 0, 0),
	(4155897540172201140, 2, 25, 3, 38, 1, 1, 0, 47, 0, 2, 0, 0, 0, 1, 9, 0, 0, 0),
	(917867181220243342, 2, 23, 2, 23, 0, 0, 0, 23, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0),
	(7510511475303365443, 1, 5, 1, 5, 0, 0, 0, 5, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0),
	(701205276585339139, 8, 16786744, 10, 16786756, 0, 0, 5246977, 1057031, 0, 0, 0, 0, 0, 2, 4158, 0, 0, 0),
	(5107055905479944501, 1, 21, 1, 21, 0, 0, 0, 21, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0),
	(8169076873081424659, 0, 0, 0, 0, 0, 0, 0, 8, 0, 0, 0, 0, 0, 1, 8, 0, 0, 0),
	(7047525809481488436, 4, 68, 4, 68, 0, 0, 0, 68, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0),
	(107549538629886323, 2, 14, 2, 14, 0, 0, 0, 10058, 0, 1, 0, 0, 0, 3, 10031, 1, 13, 0),
	(4874223372524318196, 2, 23, 4, 54, 1, 1, 0, 38, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1),
	(8151800604510983605, 0, 0, 1, 19, 6, 1, 0, 19, 3, 6, 0, 0, 0, 0, 0, 0, 0, 0),
	(7252211115422326732, 1, 4, 1, 4, 0, 0, 0, 16, 0, 0, 0, 0, 0, 1, 12, 0, 0, 0),
	(3234431795235546316, 0, 0, 0, 0, 0, 0, 0, 19, 0, 0, 0, 0, 0, 1, 19, 0, 0, 0),
	(8600029415069784513, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0),
	(647100403570331359, 0, 0, 0, 0, 0, 0, 0, 8, 0, 0, 0, 0, 0, 1, 8, 0, 0, 0),
	(2290459537309737153, 1, 8, 2, 18, 0, 0, 0, 10, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0),
	(8988957467034431530, 0, 0, 12, 99, 12, 12, 0, 99, 0, 12, 0, 0, 0, 0, 0, 0, 0, 0),
	(2275436851854086406, 11, 91, 20, 167, 4, 4, 0, 141, 0, 9, 0, 0, 0, 1, 6, 0, 0, 2),
	(5736570233105546974, 1, 28, 1, 28, 0, 0, 0, 28, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0),
	(2100381715712205084, 1, 4097, 1, 4097, 0, 0, 0, 4097, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0),
	(3502849494116901761, 1, 18, 1, 18, 0, 0, 0, 41, 0, 0, 0, 0, 0, 1, 23, 0, 0, 0),
	(2932393101254716558, 1, 18, 2, 40, 1, 1, 0, 40, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0),
	(6941561064481621048, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0),
	(7933074216108214556, 1, 22, 1, 22, 0, 0, 0, 22, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0),
	(7075201873990043839, 1, 8, 1, 8, 0, 0, 0, 24, 0, 0, 0, 0, 0, 2, 16, 0, 0, 0);
INSERT INTO public.buckets VALUES
	(1180869072400122570, 'elsewhere', 'abfda0d199217b0d92f069c04667d030', '2020-03-02 09:00:01.000001+00', NULL, '00059fdb-698c-2641-7a92-d748ddcba3c4', '{"versioning": "off"}', '00059fdb-698c-2641-7a92-d748ddcba3c4', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1970-01-01 00:00:00+00', false, false),
	(2728657878572150114, 'content', 'abfda0d199217b0d92f069c04667d030', '2020-03-02 09:00:03.000001+00', NULL, '00059fdb-69aa-aac1-7a92-d7482427392b', '{"versioning": "off"}', '00059fdb-69aa-aac1-7a92-d7482427392b', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1970-01-01 00:00:00+00', false, false),
	(2330129426204242127, 'suspended', 'abfda0d199217b0d92f069c04667d030', '2020-03-02 09:00:30.000001+00', NULL, '00059fdb-6b46-a781-7a92-d7482ebff82d', '{"versioning": "suspended"}', '00059fdb-6bee-8041-7a92-d7482539039d', '2020-03-02 09:00:32.000001+00', NULL, NULL, NULL, NULL, NULL, NULL, '1970-01-01 00:00:00+00', false, false),
	(4155897540172201140, 'history', 'abfda0d199217b0d92f069c04667d030', '2020-03-02 09:00:45.000001+00', '[{"to": "signed-in", "permission": "WRITE"}]', '00059fdb-6c4a-0dc1-7a92-d748082ca4f7', '{"versioning": "enabled"}', '00059fdb-6c3a-cb81-7a92-d7483ad2c4fb', '2020-03-02 09:00:46.000001+00', NULL, NULL, NULL, NULL, NULL, NULL, '1970-01-01 00:00:00+00', false, false),
	(6115304959923024355, 'stand-in', 'abfda0d199217b0d92f069c04667d030', '2020-03-02 09:01:56.000001+00', NULL, '00059fdb-7066-e901-7a92-d7481266cf06', '{"versioning": "enabled"}', '00059fdb-7076-2b41-7a92-d748ca9e58d2', '2020-03-02 09:01:57.000001+00', NULL, NULL, NULL, NULL, NULL, NULL, '1970-01-01 00:00:00+00', false, false),
	(701205276585339139, 'assembled', 'abfda0d199217b0d92f069c04667d030', '2020-03-02 11:02:02.000001+00', NULL, '00059fdd-1de9-be81-7a92-d7483feeace5', '{"versioning": "enabled"}', '00059fdd-1df9-00c1-7a92-d74887e82cc1', '2020-03-02 11:02:03.000001+00', NULL, NULL, NULL, NULL, NULL, NULL, '1970-01-01 00:00:00+00', false, false),
	(917867181220243342, 'settings', 'abfda0d199217b0d92f069c04667d030', '2020-03-02 11:02:24.000001+00', NULL, '00059fdd-1f39-7001-7a92-d748f925b503', '{"cors": [{"id": "app", "expose": ["ETag"], "headers": ["x-amz-*"], "max_age": 600, "methods": ["GET", "PUT"], "origins": ["https://*.example.com"]}], "tags": {"empty": "", "cost centre": "Zürich"}, "expiry": [{"id": "filtered", "keep": 3, "tags": {"kind": "log"}, "prefix": "logs/", "spelling": {"and": true, "prefix": true, "tag_order": ["kind"]}, "larger_than": 1, "current_days": 36500, "smaller_than": 900, "noncurrent_days": 36600}, {"id": "dated", "prefix": "dated/", "spelling": {}, "bare_prefix": true, "current_date": "2200-01-01T00:00:00Z"}, {"id": "leftovers", "prefix": "tmp/", "spelling": {"prefix": true}, "upload_days": 7, "lone_markers": true}, {"id": "switched off", "disabled": true, "spelling": {"prefix": true}, "current_days": 1}, {"id": "spelled out", "tags": {"a": "2", "z": "1"}, "disabled": true, "spelling": {"and": true, "tag_order": ["z", "a"], "lone_markers_false": true}, "current_days": 1}], "location": "eu-north-1", "ownership": "ObjectWriter", "versioning": "enabled", "public_access_block": {}}', '00059fdd-1f94-fd81-7a92-d7487eb90ece', '2020-03-02 11:02:25.000001+00', NULL, NULL, NULL, NULL, NULL, NULL, '1970-01-01 00:00:00+00', false, false),
	(7510511475303365443, 'limited', '8bfb0d462c0cbf75aa66530555293d90', '2020-03-02 11:02:34.000001+00', NULL, '00059fdd-1fd2-0681-7a92-d748d51d8f81', '{"quota": {"bytes": 10, "objects": 2, "by_admin": true}, "versioning": "off"}', '00059fdd-1fe1-48c3-7a92-d7486d1eed11', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1970-01-01 00:00:00+00', false, false),
	(3234431795235546316, NULL, 'abfda0d199217b0d92f069c04667d030', '2020-03-02 11:04:25.000001+00', NULL, '00059fdd-266f-c041-7a92-d7488e8e0385', '{"versioning": "enabled"}', '00059fdd-267f-0281-7a92-d748c4ee8d03', '2020-03-02 11:04:26.000001+00', NULL, 'replaced', '2020-03-02 11:04:29.000001+00', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '2020-03-09 11:04:29.000001+00', NULL, '1970-01-01 00:00:00+00', false, false),
	(5107055905479944501, 'guarded', 'abfda0d199217b0d92f069c04667d030', '2020-03-02 11:02:36.000001+00', NULL, '00059fdd-1ff0-8b01-7a92-d748e28b6eda', '{"mfa_delete": true, "versioning": "enabled"}', '00059fdd-200f-0f84-7a92-d748b6174337', '2020-03-02 11:02:37.000001+00', NULL, NULL, NULL, NULL, NULL, NULL, '1970-01-01 00:00:00+00', false, false),
	(8169076873081424659, NULL, 'abfda0d199217b0d92f069c04667d030', '2020-03-02 11:02:39.000001+00', NULL, '00059fdd-201e-51c1-7a92-d748f43466e2', '{"versioning": "off"}', '00059fdd-201e-51c1-7a92-d748f43466e2', NULL, NULL, 'deleted-bucket', '2020-03-02 11:02:42.000001+00', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '2020-03-09 11:02:42.000001+00', NULL, '1970-01-01 00:00:00+00', false, false),
	(8600029415069784513, 'replaced', 'abfda0d199217b0d92f069c04667d030', '2020-03-02 11:04:30.000001+00', NULL, '00059fdd-26bc-0b81-7a92-d748e7c792ce', '{"versioning": "off"}', '00059fdd-26bc-0b81-7a92-d748e7c792ce', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1970-01-01 00:00:00+00', false, false),
	(7047525809481488436, 'granted', 'abfda0d199217b0d92f069c04667d030', '2020-03-02 11:02:43.000001+00', '[{"to": "group:b595fc99065855818836d12de020c972", "permission": "READ", "opens_files": true}, {"to": "group:b595fc99065855818836d12de020c972", "permission": "WRITE"}, {"to": "domain:example.com", "permission": "READ"}, {"to": "signed-in", "permission": "READ_ACP"}, {"to": "user:0eb43845e93d795c2ce40e5c646d2526", "permission": "WRITE_ACP"}]', '00059fdd-2079-df44-7a92-d7485384b220', '{"versioning": "enabled"}', '00059fdd-206a-9d01-7a92-d748f8799395', '2020-03-02 11:02:44.000001+00', NULL, NULL, NULL, NULL, NULL, NULL, '1970-01-01 00:00:00+00', false, false),
	(4874223372524318196, 'shared', 'abfda0d199217b0d92f069c04667d030', '2020-03-02 11:02:50.000001+00', NULL, '00059fdd-20c6-2a81-7a92-d748fd882a67', '{"versioning": "enabled"}', '00059fdd-20d5-6cc1-7a92-d748939e5f42', '2020-03-02 11:02:51.000001+00', NULL, NULL, NULL, NULL, NULL, NULL, '1970-01-01 00:00:00+00', false, false),
	(8151800604510983605, 'markers', 'abfda0d199217b0d92f069c04667d030', '2020-03-02 11:02:56.000001+00', NULL, '00059fdd-2121-b801-7a92-d748a4010f55', '{"reaping": {"keep": 1, "in_band": false, "min_age": 3153600000000000000, "background": true}, "versioning": "enabled"}', '00059fdd-2130-fa42-7a92-d748b007d845', '2020-03-02 11:02:57.000001+00', NULL, NULL, NULL, NULL, NULL, NULL, '1970-01-01 00:00:00+00', false, false),
	(2275436851854086406, 'jobs', 'abfda0d199217b0d92f069c04667d030', '2020-03-02 11:04:31.000001+00', NULL, '00059fdd-26cb-4dc1-7a92-d7485ec0a13b', '{"versioning": "enabled"}', '00059fdd-26da-9001-7a92-d74804825ddf', '2020-03-02 11:04:32.000001+00', NULL, NULL, NULL, NULL, NULL, NULL, '1970-01-01 00:00:00+00', false, false),
	(107549538629886323, 'purged', 'abfda0d199217b0d92f069c04667d030', '2020-03-02 11:03:05.000001+00', NULL, '00059fdd-21ab-0c41-7a92-d7481e2459d2', '{"versioning": "enabled"}', '00059fdd-21ba-4e81-7a92-d7488e7b6716', '2020-03-02 11:03:06.000001+00', NULL, NULL, NULL, NULL, NULL, 31536000, '1970-01-01 00:00:00+00', false, true),
	(7252211115422326732, 'overwritten', 'abfda0d199217b0d92f069c04667d030', '2020-03-02 11:03:22.000001+00', NULL, '00059fdd-22ae-7281-7a92-d748160151df', '{"versioning": "off"}', '00059fdd-22ae-7281-7a92-d748160151df', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1970-01-01 00:00:00+00', false, false),
	(2100381715712205084, 'secondary', 'abfda0d199217b0d92f069c04667d030', '2020-03-02 13:07:32.000048+00', NULL, '00059fde-debc-6d2c-aee2-b7d71026609e', '{"versioning": "enabled"}', '00059fde-debc-6d2c-aee2-b7d71026609e', '2020-03-02 13:07:32.000049+00', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "term": 7229061079, "family": "L4VHRJXPMJQRL3LWHZXE5SOKNM", "primary": "mirror.invalid", "secondary": true, "reconciled": "2020-03-02T13:07:32.000052Z"}', NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:07:32.000049+00', true, false),
	(2290459537309737153, 'archive', 'abfda0d199217b0d92f069c04667d030', '2020-03-02 11:04:33.000001+00', NULL, '00059fdd-26e9-d241-7a92-d7489fd6d3e7', '{"versioning": "enabled"}', '00059fdd-26f9-1481-7a92-d748c3f5e5f8', '2020-03-02 11:04:34.000001+00', NULL, NULL, NULL, NULL, NULL, NULL, '1970-01-01 00:00:00+00', false, false),
	(647100403570331359, 'emptied', 'abfda0d199217b0d92f069c04667d030', '2020-03-02 11:06:03.000001+00', NULL, '00059fdd-2c47-1cc1-7a92-d7481d42b284', '{"versioning": "enabled"}', '00059fdd-2c56-5f01-7a92-d7482b015f8e', '2020-03-02 11:06:04.000001+00', NULL, NULL, NULL, NULL, NULL, NULL, '1970-01-01 00:00:00+00', false, false),
	(8988957467034431530, 'raided', 'abfda0d199217b0d92f069c04667d030', '2020-03-02 11:06:07.000001+00', NULL, '00059fdd-2c84-25c1-7a92-d74888f7d6cb', '{"versioning": "enabled"}', '00059fdd-2c93-6801-7a92-d7486e72b018', '2020-03-02 11:06:08.000001+00', NULL, NULL, NULL, NULL, NULL, NULL, '1970-01-01 00:00:00+00', false, false),
	(5736570233105546974, 'promoted', 'abfda0d199217b0d92f069c04667d030', '2020-03-02 13:07:32.00001+00', NULL, '00059fde-debc-6d06-aee2-b7d762098eb8', '{"versioning": "enabled"}', '00059fde-debc-6d06-aee2-b7d762098eb8', '2020-03-02 13:07:32.000011+00', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "term": 10646378312, "family": "DXKUYBNVCWDUEUMTV322RKHSKI", "former": 7229061079, "reconciled": "2020-03-02T13:07:32.000014Z"}', NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:07:32.000011+00', true, false),
	(7075201873990043839, 'interrupted', 'abfda0d199217b0d92f069c04667d030', '2020-03-02 13:07:46.000001+00', NULL, '00059fde-df92-0c81-7a92-d7481bbddf44', '{"versioning": "off"}', '00059fde-df92-0c81-7a92-d7481bbddf44', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1970-01-01 00:00:00+00', false, false),
	(6941561064481621048, 'synchronous', 'abfda0d199217b0d92f069c04667d030', '2020-03-02 13:07:39.000001+00', NULL, '00059fde-df27-3cc1-7a92-d74804d135a2', '{"versioning": "enabled"}', '00059fde-df36-7f01-7a92-d74891d1843a', '2020-03-02 13:07:40.000001+00', '{"sync": true, "term": 6351411016, "family": "2E4AB273SSZL2AUPQATOMUHSU4", "horizon": "2020-02-01T13:07:41.000036Z", "settled": "2020-03-02T13:07:41.000028Z", "reconciled": "2020-03-02T13:07:41.000028Z"}', NULL, NULL, NULL, NULL, NULL, '1970-01-01 00:00:00+00', true, false),
	(2932393101254716558, 'exported', 'abfda0d199217b0d92f069c04667d030', '2020-03-02 13:07:35.000001+00', NULL, '00059fde-deea-33c1-7a92-d748299aef2e', '{"versioning": "enabled"}', '00059fde-def9-7601-7a92-d748c7f92362', '2020-03-02 13:07:36.000001+00', '{"term": 6351411016, "family": "PFGZZSITKNNZ5GMK7L7KIIJBBZ", "horizon": "2020-02-01T13:07:41.000054Z", "settled": "2020-03-02T13:07:41.000053Z", "reconciled": "2020-03-02T13:07:41.000053Z"}', NULL, NULL, NULL, NULL, NULL, '1970-01-01 00:00:00+00', true, false),
	(7933074216108214556, 'export-target', 'abfda0d199217b0d92f069c04667d030', '2020-03-02 13:07:41.000001+00', NULL, '00059fde-df45-c141-7a92-d7484e03bea5', '{"versioning": "off"}', '00059fde-df45-c141-7a92-d7484e03bea5', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1970-01-01 00:00:00+00', false, false),
	(3502849494116901761, 'mirrored', 'abfda0d199217b0d92f069c04667d030', '2020-03-02 13:07:33.000001+00', NULL, '00059fde-decb-af41-7a92-d7483aca0aa7', '{"versioning": "enabled"}', '00059fde-deda-f181-7a92-d748200f94e7', '2020-03-02 13:07:34.000001+00', '{"term": 6351411016, "family": "AHNMEYQAB6JNQVT744I4PHW7T3", "horizon": "2020-02-01T13:07:41.000021Z", "settled": "2020-03-02T13:07:41.000007Z", "reconciled": "2020-03-02T13:07:41.000007Z"}', NULL, NULL, NULL, NULL, NULL, '1970-01-01 00:00:00+00', true, false);
INSERT INTO public.bursts VALUES
	('5EGUMSCEC6Z5E5LJM7FREMDNKY', 8988957467034431530, '{"key": "CKEKGTAVNIJBUL73TMPQ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '2020-03-02 13:06:21.000001+00', '2020-03-02 13:06:32.000001+00', '2020-03-02 13:06:32.000001+00', false, false, 'photos/', 0, 0, 12, 0, 0, 0, '2020-03-02 13:08:02.000002+00', 1);
INSERT INTO public.damage VALUES
	('01a2a938-4be8-721d-a70f-527e8f01da56', 4097, 0, 'block 0 of blob 01a2a938-4be8-721d-a70f-527e8f01da56 does not match its checksum', 'check', '2020-03-02 13:07:32.000069+00', 1, '2020-03-02 13:07:42.000115+00', 'waiting for the primary, mirror.invalid, to send a copy');
INSERT INTO public.damage_totals VALUES
	(true, 1, 0);
INSERT INTO public.deleted VALUES
	(2330129426204242127, 22, '00059fdb-6ba2-3501-7a92-d748a165256b', '00059fdb-6c1c-4701-7a92-d748cc9f9b3d', 'null-marker', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}'),
	(4155897540172201140, 13, '00059fdb-7048-6481-7a92-d748bb7601f3', '00059fdb-7057-a6c1-7a92-d7483eb66933', 'deleted', '{"key": "CKGZPDGACI3DNCH6SPQT", "name": "dev", "user": "c4db4e1cae1df4d641e2d6186a2ff352"}'),
	(6115304959923024355, 16, '00059fdb-7085-6d81-7a92-d748af7da32f', '00059fdb-7094-afc1-7a92-d748ce55d475', 'file', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}'),
	(4874223372524318196, 16, '00059fdd-20f3-f141-7a92-d74860d57842', '00059fdd-2103-338a-7a92-d748084da66c', 'draft', '{"job": "move-7xvx3bfuv4lb75yk", "move": {"key": "final"}, "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}'),
	(8151800604510983605, 19, '00059fdd-2140-3c81-7a92-d74823107f1f', '00059fdd-214f-7ec1-7a92-d748611d5076', 'stacked', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}'),
	(2275436851854086406, 8, '00059fdd-2b34-7447-7a92-d748c7bf9ed1', '00059fdd-2b43-b688-7a92-d748a2478d5f', 'moved/1', '{"job": "undo-ipunko2rhwl3z4ey", "move": {"key": "source/1"}, "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}'),
	(2275436851854086406, 8, '00059fdd-2b34-7449-7a92-d74881f55d85', '00059fdd-2b43-b68a-7a92-d748dcd6a9d7', 'moved/2', '{"job": "undo-ipunko2rhwl3z4ey", "move": {"key": "source/2"}, "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}'),
	(2275436851854086406, 11, '00059fdd-2c0a-13c1-7a92-d7481bde2a2c', '00059fdd-2c37-da87-7a92-d7480e79edae', 'cancelled/1', '{"job": "delete-4zrymy4aafslr43p", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}'),
	(2275436851854086406, 11, '00059fdd-2c19-5601-7a92-d748576f316c', '00059fdd-2c37-da88-7a92-d74858087571', 'cancelled/2', '{"job": "delete-4zrymy4aafslr43p", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}'),
	(8988957467034431530, 8, '00059fdd-2ca2-aa41-7a92-d748c1e44d84', '00059fde-da81-0d41-7a92-d748def419b9', 'photos/1', '{"key": "CKEKGTAVNIJBUL73TMPQ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}'),
	(8988957467034431530, 8, '00059fdd-2cb1-ec81-7a92-d748bc06cf69', '00059fde-da90-4f81-7a92-d748acbe8e37', 'photos/2', '{"key": "CKEKGTAVNIJBUL73TMPQ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}'),
	(8988957467034431530, 8, '00059fdd-2cc1-2ec1-7a92-d748c6236c32', '00059fde-da9f-91c1-7a92-d74889a9061f', 'photos/3', '{"key": "CKEKGTAVNIJBUL73TMPQ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}'),
	(8988957467034431530, 8, '00059fdd-2cd0-7101-7a92-d7489d7390d1', '00059fde-daae-d401-7a92-d748f54c468f', 'photos/4', '{"key": "CKEKGTAVNIJBUL73TMPQ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}'),
	(8988957467034431530, 8, '00059fdd-2cdf-b341-7a92-d748f4363ee7', '00059fde-dabe-1641-7a92-d7480129cc84', 'photos/5', '{"key": "CKEKGTAVNIJBUL73TMPQ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}'),
	(8988957467034431530, 8, '00059fdd-2cee-f581-7a92-d748078eb9b2', '00059fde-dacd-5881-7a92-d74883fa2c93', 'photos/6', '{"key": "CKEKGTAVNIJBUL73TMPQ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}'),
	(8988957467034431530, 8, '00059fdd-2cfe-37c1-7a92-d748fd24304c', '00059fde-dadc-9ac1-7a92-d7485e311261', 'photos/7', '{"key": "CKEKGTAVNIJBUL73TMPQ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}'),
	(8988957467034431530, 8, '00059fdd-2d0d-7a01-7a92-d748fe66d001', '00059fde-daeb-dd01-7a92-d748e99115bc', 'photos/8', '{"key": "CKEKGTAVNIJBUL73TMPQ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}'),
	(8988957467034431530, 8, '00059fdd-2d1c-bc41-7a92-d7487992b403', '00059fde-dafb-1f41-7a92-d7481e1dac10', 'photos/9', '{"key": "CKEKGTAVNIJBUL73TMPQ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}'),
	(8988957467034431530, 9, '00059fdd-2d2b-fe81-7a92-d748860a361d', '00059fde-db0a-6181-7a92-d748e0fac6ad', 'photos/10', '{"key": "CKEKGTAVNIJBUL73TMPQ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}'),
	(8988957467034431530, 9, '00059fdd-2d3b-40c1-7a92-d74861e8ed05', '00059fde-db19-a3c1-7a92-d748660ff549', 'photos/11', '{"key": "CKEKGTAVNIJBUL73TMPQ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}'),
	(8988957467034431530, 9, '00059fdd-2d4a-8301-7a92-d748b97a04ee', '00059fde-db28-e601-7a92-d7487928192f', 'photos/12', '{"key": "CKEKGTAVNIJBUL73TMPQ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}'),
	(2932393101254716558, 22, '00059fde-df17-fa81-7a92-d7482f6147e8', '00059fde-df73-8801-7a92-d7485a561e46', 'withdrawn', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}');
INSERT INTO public.erased_totals VALUES
	('request', 1, 13, '2020-03-02 11:03:20.000005+00');
INSERT INTO public.erasure VALUES
	(true, true, '2020-03-02 13:07:32.000097+00', '2026-12-24 18:02:48.839323+00', '00:00:00', NULL, NULL);
INSERT INTO public.extent_lists VALUES
	('01a2a938-462e-70b0-bfd1-62d5aecd7591', 5243380, NULL, false, false),
	('01a2a938-464c-7153-9e69-d6ea4a3823a6', 5243460, NULL, false, false),
	('01a2a938-465e-76ef-bbc7-d8859d585126', 21, NULL, false, false),
	('01a2a938-4681-75a0-80a0-df1a397b1133', 4137, NULL, false, false),
	('01a2a938-46b7-7405-a403-652e081a4877', 5242980, '2026-12-24 18:02:47.430347+00', false, false),
	('01a2a938-4774-7d16-a688-6b1d7dbb7c7b', 5242880, NULL, false, false);
INSERT INTO public.extents VALUES
	('01a2a938-462e-70b0-bfd1-62d5aecd7591', '01a2a938-45f1-7056-a10d-c7589e94fef0', 1048676, 0, 1048676),
	('01a2a938-462e-70b0-bfd1-62d5aecd7591', '01a2a938-45f1-7056-a10d-c7589e94fef0', 2097352, 0, 1048676),
	('01a2a938-462e-70b0-bfd1-62d5aecd7591', '01a2a938-45f1-7056-a10d-c7589e94fef0', 3146028, 0, 1048676),
	('01a2a938-462e-70b0-bfd1-62d5aecd7591', '01a2a938-45f1-7056-a10d-c7589e94fef0', 4194704, 0, 1048676),
	('01a2a938-462e-70b0-bfd1-62d5aecd7591', '01a2a938-45f1-7056-a10d-c7589e94fef0', 5243380, 0, 1048676),
	('01a2a938-464c-7153-9e69-d6ea4a3823a6', '01a2a938-45e6-74ec-a3fa-f74739a916ef', 40, 0, 40),
	('01a2a938-464c-7153-9e69-d6ea4a3823a6', '01a2a938-45e6-74ec-a3fa-f74739a916ef', 5243460, 0, 40),
	('01a2a938-464c-7153-9e69-d6ea4a3823a6', '01a2a938-45f1-7056-a10d-c7589e94fef0', 1048716, 0, 1048676),
	('01a2a938-464c-7153-9e69-d6ea4a3823a6', '01a2a938-45f1-7056-a10d-c7589e94fef0', 2097392, 0, 1048676),
	('01a2a938-464c-7153-9e69-d6ea4a3823a6', '01a2a938-45f1-7056-a10d-c7589e94fef0', 3146068, 0, 1048676),
	('01a2a938-464c-7153-9e69-d6ea4a3823a6', '01a2a938-45f1-7056-a10d-c7589e94fef0', 4194744, 0, 1048676),
	('01a2a938-464c-7153-9e69-d6ea4a3823a6', '01a2a938-45f1-7056-a10d-c7589e94fef0', 5243420, 0, 1048676),
	('01a2a938-465e-76ef-bbc7-d8859d585126', '01a2a938-4657-7a66-8f1e-65bbee2fa850', 4, 0, 4),
	('01a2a938-465e-76ef-bbc7-d8859d585126', '01a2a938-465d-74e0-8dde-3f12d4c2aa03', 8, 0, 4),
	('01a2a938-465e-76ef-bbc7-d8859d585126', '01a2a938-4666-7f1d-83aa-a3906feffc8b', 14, 0, 6),
	('01a2a938-465e-76ef-bbc7-d8859d585126', '01a2a938-466c-7562-b20c-e0adb2737b39', 21, 0, 7),
	('01a2a938-4681-75a0-80a0-df1a397b1133', '01a2a938-45e6-74ec-a3fa-f74739a916ef', 40, 0, 40),
	('01a2a938-4681-75a0-80a0-df1a397b1133', '01a2a938-467d-7dd6-9914-25894da9d712', 4137, 0, 4097),
	('01a2a938-46b7-7405-a403-652e081a4877', '01a2a938-45f1-7056-a10d-c7589e94fef0', 1048675, 1, 1048675),
	('01a2a938-46b7-7405-a403-652e081a4877', '01a2a938-45f1-7056-a10d-c7589e94fef0', 2097351, 0, 1048676),
	('01a2a938-46b7-7405-a403-652e081a4877', '01a2a938-45f1-7056-a10d-c7589e94fef0', 3146027, 0, 1048676),
	('01a2a938-46b7-7405-a403-652e081a4877', '01a2a938-45f1-7056-a10d-c7589e94fef0', 4194703, 0, 1048676),
	('01a2a938-46b7-7405-a403-652e081a4877', '01a2a938-45f1-7056-a10d-c7589e94fef0', 5242880, 0, 1048177),
	('01a2a938-46b7-7405-a403-652e081a4877', '01a2a938-46bb-7542-a0a5-254432b7b11f', 5242980, 0, 100),
	('01a2a938-4774-7d16-a688-6b1d7dbb7c7b', '01a2a938-45f1-7056-a10d-c7589e94fef0', 1048675, 1, 1048675),
	('01a2a938-4774-7d16-a688-6b1d7dbb7c7b', '01a2a938-45f1-7056-a10d-c7589e94fef0', 2097351, 0, 1048676),
	('01a2a938-4774-7d16-a688-6b1d7dbb7c7b', '01a2a938-45f1-7056-a10d-c7589e94fef0', 3146027, 0, 1048676),
	('01a2a938-4774-7d16-a688-6b1d7dbb7c7b', '01a2a938-45f1-7056-a10d-c7589e94fef0', 4194703, 0, 1048676),
	('01a2a938-4774-7d16-a688-6b1d7dbb7c7b', '01a2a938-45f1-7056-a10d-c7589e94fef0', 5242880, 0, 1048177);
INSERT INTO public.file_shares VALUES
	(4874223372524318196, '00059fdd-20e4-af04-7a92-d748db7fbb9b', '00059fdd-2103-3386-7a92-d7486d49dc97', 'draft', NULL),
	(4874223372524318196, '00059fdd-20e4-af04-7a92-d748db7fbb9b', '00059fdd-2103-3388-7a92-d7483d840780', 'final', '[{"to": "user:e0b757dd34e4d5b3ba33d11a8eca2cca", "permission": "READ"}]');
INSERT INTO public.former_names VALUES
	('ckgzpdgaci3dnch6spqt', 'CKGZPDGACI3DNCH6SPQT', 'revoked access key CKGZPDGACI3DNCH6SPQT of dev'),
	('c4db4e1cae1df4d641e2d6186a2ff352', 'c4db4e1cae1df4d641e2d6186a2ff352', 'dev (removed)'),
	('dev', 'c4db4e1cae1df4d641e2d6186a2ff352', 'dev (removed)'),
	('dev@example.com', 'c4db4e1cae1df4d641e2d6186a2ff352', 'dev (removed)');
INSERT INTO public.goose_db_version VALUES
	(1, 0, true, '2026-12-24 18:02:43.700441'),
	(2, 1, true, '2026-12-24 18:02:43.72777'),
	(3, 2, true, '2026-12-24 18:02:43.807004'),
	(4, 3, true, '2026-12-24 18:02:43.88959'),
	(5, 4, true, '2026-12-24 18:02:43.946709'),
	(6, 5, true, '2026-12-24 18:02:43.986301'),
	(7, 6, true, '2026-12-24 18:02:44.017334'),
	(8, 7, true, '2026-12-24 18:02:44.05839'),
	(9, 8, true, '2026-12-24 18:02:44.059181'),
	(10, 9, true, '2026-12-24 18:02:44.059843'),
	(11, 10, true, '2026-12-24 18:02:44.083283'),
	(12, 11, true, '2026-12-24 18:02:44.09783'),
	(13, 12, true, '2026-12-24 18:02:44.100339'),
	(14, 13, true, '2026-12-24 18:02:44.111476'),
	(15, 14, true, '2026-12-24 18:02:44.120031');
INSERT INTO public.groups VALUES
	('b595fc99065855818836d12de020c972', 'Editors', 'editors');
INSERT INTO public.held_removals VALUES
	(5736570233105546974, '2020-03-02 13:07:32.000033+00', '00059fde-debc-6d07-aee2-b7d77be1ee5f', 'file');
INSERT INTO public.hidden VALUES
	(2330129426204242127, '00059fdb-6c1c-4701-7a92-d748cc9f9b3d', 'null-marker', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, NULL, NULL),
	(4155897540172201140, '00059fdb-6c77-d481-7a92-d74832d93f28', 'undeleted', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '00059fdb-701a-9dc1-7a92-d74890a57548', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL),
	(4155897540172201140, '00059fdb-7057-a6c1-7a92-d7483eb66933', 'deleted', '{"key": "CKGZPDGACI3DNCH6SPQT", "name": "dev", "user": "c4db4e1cae1df4d641e2d6186a2ff352"}', NULL, NULL, NULL),
	(6115304959923024355, '00059fdb-7094-afc1-7a92-d748ce55d475', 'file', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, NULL, NULL),
	(4874223372524318196, '00059fdd-2103-338a-7a92-d748084da66c', 'draft', '{"job": "move-7xvx3bfuv4lb75yk", "move": {"key": "final"}, "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, NULL, NULL),
	(8151800604510983605, '00059fdd-214f-7ec1-7a92-d748611d5076', 'stacked', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, NULL, NULL),
	(107549538629886323, '00059fdd-228f-ee01-7a92-d74821217ed5', 'files/1', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '00059fdd-229f-3049-7a92-d74863fed6f1', '{"job": "undelete-kyxrpyz3wrbfvcni", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '00059fdd-229f-3049-7a92-d74863fed6f1'),
	(107549538629886323, '00059fdd-2280-abc1-7a92-d748c73cfc01', 'files/2', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '00059fdd-229f-304a-7a92-d7487493b589', '{"job": "undelete-kyxrpyz3wrbfvcni", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '00059fdd-229f-304a-7a92-d7487493b589'),
	(2275436851854086406, '00059fdd-2754-a207-7a92-d748b0513fc1', 'deleted/1', '{"job": "delete-5azainbrci3c7xbs", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '00059fdd-2af7-6b47-7a92-d748ac7141f4', '{"job": "undelete-iad2ijige32syfba", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL),
	(2275436851854086406, '00059fdd-2754-a208-7a92-d748a4db37bb', 'deleted/2', '{"job": "delete-5azainbrci3c7xbs", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '00059fdd-2af7-6b48-7a92-d748cd1538ba', '{"job": "undelete-iad2ijige32syfba", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL),
	(2275436851854086406, '00059fdd-2754-a20b-7a92-d74873ef5e73', 'deleted/3', '{"job": "delete-5azainbrci3c7xbs", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '00059fdd-2af7-6b4b-7a92-d7489bade1c9', '{"job": "undelete-iad2ijige32syfba", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL),
	(2275436851854086406, '00059fdd-2b34-7448-7a92-d7489bf285e5', 'source/1', '{"job": "move-l7brsswjkfvtufj2", "move": {"key": "moved/1"}, "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '00059fdd-2b43-b687-7a92-d748a8e5f51f', '{"job": "undo-ipunko2rhwl3z4ey", "move": {"key": "moved/1", "version": "00059fdd2b3474477a92d748c7bf9ed1"}, "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL),
	(2275436851854086406, '00059fdd-2b34-744a-7a92-d748e37cb3f8', 'source/2', '{"job": "move-l7brsswjkfvtufj2", "move": {"key": "moved/2"}, "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '00059fdd-2b43-b689-7a92-d7480c8ec5e3', '{"job": "undo-ipunko2rhwl3z4ey", "move": {"key": "moved/2", "version": "00059fdd2b3474497a92d74881f55d85"}, "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL),
	(2275436851854086406, '00059fdd-2b43-b688-7a92-d748a2478d5f', 'moved/1', '{"job": "undo-ipunko2rhwl3z4ey", "move": {"key": "source/1"}, "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, NULL, NULL),
	(2275436851854086406, '00059fdd-2b43-b68a-7a92-d748dcd6a9d7', 'moved/2', '{"job": "undo-ipunko2rhwl3z4ey", "move": {"key": "source/2"}, "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, NULL, NULL),
	(2275436851854086406, '00059fdd-2c37-da87-7a92-d7480e79edae', 'cancelled/1', '{"job": "delete-4zrymy4aafslr43p", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, NULL, NULL),
	(2275436851854086406, '00059fdd-2c37-da88-7a92-d74858087571', 'cancelled/2', '{"job": "delete-4zrymy4aafslr43p", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, NULL, NULL),
	(8988957467034431530, '00059fde-da81-0d41-7a92-d748def419b9', 'photos/1', '{"key": "CKEKGTAVNIJBUL73TMPQ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, NULL, NULL),
	(8988957467034431530, '00059fde-da90-4f81-7a92-d748acbe8e37', 'photos/2', '{"key": "CKEKGTAVNIJBUL73TMPQ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, NULL, NULL),
	(8988957467034431530, '00059fde-da9f-91c1-7a92-d74889a9061f', 'photos/3', '{"key": "CKEKGTAVNIJBUL73TMPQ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, NULL, NULL),
	(8988957467034431530, '00059fde-daae-d401-7a92-d748f54c468f', 'photos/4', '{"key": "CKEKGTAVNIJBUL73TMPQ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, NULL, NULL),
	(8988957467034431530, '00059fde-dabe-1641-7a92-d7480129cc84', 'photos/5', '{"key": "CKEKGTAVNIJBUL73TMPQ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, NULL, NULL),
	(8988957467034431530, '00059fde-dacd-5881-7a92-d74883fa2c93', 'photos/6', '{"key": "CKEKGTAVNIJBUL73TMPQ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, NULL, NULL),
	(8988957467034431530, '00059fde-dadc-9ac1-7a92-d7485e311261', 'photos/7', '{"key": "CKEKGTAVNIJBUL73TMPQ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, NULL, NULL),
	(8988957467034431530, '00059fde-daeb-dd01-7a92-d748e99115bc', 'photos/8', '{"key": "CKEKGTAVNIJBUL73TMPQ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, NULL, NULL),
	(8988957467034431530, '00059fde-dafb-1f41-7a92-d7481e1dac10', 'photos/9', '{"key": "CKEKGTAVNIJBUL73TMPQ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, NULL, NULL),
	(8988957467034431530, '00059fde-db0a-6181-7a92-d748e0fac6ad', 'photos/10', '{"key": "CKEKGTAVNIJBUL73TMPQ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, NULL, NULL),
	(8988957467034431530, '00059fde-db19-a3c1-7a92-d748660ff549', 'photos/11', '{"key": "CKEKGTAVNIJBUL73TMPQ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, NULL, NULL),
	(8988957467034431530, '00059fde-db28-e601-7a92-d7487928192f', 'photos/12', '{"key": "CKEKGTAVNIJBUL73TMPQ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, NULL, NULL),
	(2932393101254716558, '00059fde-df73-8801-7a92-d7485a561e46', 'withdrawn', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, NULL, NULL);
INSERT INTO public.identities VALUES
	('https://id.invalid', '1024', '8bfb0d462c0cbf75aa66530555293d90');
INSERT INTO public.job_batches VALUES
	('move-7xvx3bfuv4lb75yk', 0, '{move}', '\x0081a501656472616674021003646d6f76650882a501040266736861726564036566696e616c045000059fdd20f3f1417a92d74860d5784207a1015000059fdd210333897a92d748cd038b4ca3010206a1015000059fdd20f3f1417a92d74860d5784207a2015000059fdd2103338a7a92d748084da66c02f509f5'),
	('undelete-kyxrpyz3wrbfvcni', 1, '{undelete}', '\x0082a5016766696c65732f3302070368756e64656c6574650882a20106045000059fdd21e815417a92d74862944b83a20101045000059fdd21e815417a92d74862944b830aa201010207a5016b66696c65732f6c61726765021927100368756e64656c6574650882a20106045000059fdd21f757817a92d748812043bca20101045000059fdd21f757817a92d748812043bc0aa2010102192710'),
	('undelete-kyxrpyz3wrbfvcni', 2, '{reinstate,lost}', '\x0082a6016966696c65732f6f6c6402181803697265696e73746174650478426974207761732064656c65746564206265666f7265206974732076657273696f6e7320776572652072656d6f7665642c20616e642073746179732064656c657465640881a30106045000059fdd220699c17a92d74853a5a267095000059fdd2215dc017a92d74834b2336b0aa20101021818a40166657261736564020d03646c6f737404782d616c6c206f66206974732076657273696f6e732068617665206265656e2065726173656420666f7220676f6f64'),
	('undelete-kyxrpyz3wrbfvcni', 0, '{undelete}', '\x0082a6016766696c65732f3102070368756e64656c6574650882a20106045000059fdd21c990c17a92d748822f5b21a30101045000059fdd21c990c17a92d748822f5b2107a1015000059fdd21c990c17a92d748822f5b2109f50aa201010207a6016766696c65732f3202070368756e64656c6574650882a20106045000059fdd21d8d3017a92d74835b07ca6a30101045000059fdd21d8d3017a92d74835b07ca607a1015000059fdd21d8d3017a92d74835b07ca609f50aa201010207'),
	('delete-5azainbrci3c7xbs', 0, '{delete}', '\x0082a5016964656c657465642f310209036664656c6574650881a3010206a1015000059fdd271799017a92d74889ca2d5907a2015000059fdd2754a2077a92d748b0513fc102f509f5a5016964656c657465642f320209036664656c6574650881a3010206a1015000059fdd2726db417a92d748335dd49a07a2015000059fdd2754a2087a92d748a4db37bb02f509f5'),
	('delete-5azainbrci3c7xbs', 1, '{delete}', '\x0081a5016964656c657465642f330209036664656c6574650881a3010206a1015000059fdd27361d817a92d748f6800c6907a2015000059fdd2754a20b7a92d74873ef5e7302f509f5'),
	('undelete-iad2ijige32syfba', 0, '{undelete}', '\x0082a5016964656c657465642f3102090368756e64656c6574650881a40101045000059fdd271799017a92d74889ca2d5906a2015000059fdd2754a2077a92d748b0513fc102f507a1015000059fdd271799017a92d74889ca2d5909f5a5016964656c657465642f3202090368756e64656c6574650881a40101045000059fdd2726db417a92d748335dd49a06a2015000059fdd2754a2087a92d748a4db37bb02f507a1015000059fdd2726db417a92d748335dd49a09f5'),
	('undelete-iad2ijige32syfba', 1, '{undelete}', '\x0081a5016964656c657465642f3302090368756e64656c6574650881a40101045000059fdd27361d817a92d748f6800c6906a2015000059fdd2754a20b7a92d74873ef5e7302f507a1015000059fdd27361d817a92d748f6800c6909f5'),
	('copy-khn4yxghxthpsgym', 0, '{copy,replaces}', '\x0081a60168736f757263652f3102080364636f707906f50881a601040267617263686976650368636f706965642f31045000059fdd2b06ad817a92d748e233f68206a1015000059fdd270856c17a92d7484046a80807a1015000059fdd2b2532067a92d7488a50b34409f5'),
	('move-l7brsswjkfvtufj2', 0, '{move}', '\x0082a50168736f757263652f31020803646d6f76650882a5010402646a6f627303676d6f7665642f31045000059fdd2b06ad817a92d748e233f68207a1015000059fdd2b3474477a92d748c7bf9ed1a3010206a1015000059fdd2b06ad817a92d748e233f68207a2015000059fdd2b3474487a92d7489bf285e502f509f5a50168736f757263652f32020803646d6f76650882a5010402646a6f627303676d6f7665642f32045000059fdd2b15efc17a92d74866304e5207a1015000059fdd2b3474497a92d74881f55d85a3010206a1015000059fdd2b15efc17a92d74866304e5207a2015000059fdd2b34744a7a92d748e37cb3f802f509f5'),
	('undo-ipunko2rhwl3z4ey', 0, '{move}', '\x0082a50168736f757263652f31020803646d6f76650882a40101045000059fdd2b06ad817a92d748e233f68206a2015000059fdd2b3474487a92d7489bf285e502f507a1015000059fdd2b06ad817a92d748e233f682a5010202646a6f627303676d6f7665642f3106a1015000059fdd2b3474477a92d748c7bf9ed107a2015000059fdd2b43b6887a92d748a2478d5f02f509f5a50168736f757263652f32020803646d6f76650882a40101045000059fdd2b15efc17a92d74866304e5206a2015000059fdd2b34744a7a92d748e37cb3f802f507a1015000059fdd2b15efc17a92d74866304e52a5010202646a6f627303676d6f7665642f3206a1015000059fdd2b3474497a92d74881f55d8507a2015000059fdd2b43b68a7a92d748dcd6a9d702f509f5'),
	('rollback-xy2xtcsjn22vvxx6', 1, '{restore,public,delete}', '\x0082a50168726f6c6c65642f3302080367726573746f726505f50881a30103045000059fdd2b717d417a92d7489d2e4ef506a1015000059fdd2bbdc8817a92d7489c1bf178a40168726f6c6c65642f340207036664656c6574650881a2010206a1015000059fdd2bcd0ac17a92d748ed02efe7'),
	('rollback-xy2xtcsjn22vvxx6', 2, '{lost}', '\x0081a40168726f6c6c65642f35020603646c6f73740478417468652076657273696f6e206f6620746861742074696d6520686173206265656e2072656d6f7665642066726f6d207468652066696c65277320686973746f7279'),
	('rollback-xy2xtcsjn22vvxx6', 0, '{restore}', '\x0082a50168726f6c6c65642f3102080367726573746f72650881a40103045000059fdd2b52f8c17a92d748d1bd458b06a1015000059fdd2b9f44017a92d748d49f524407a1015000059fdd2bfad1897a92d7483ed6f6c109f5a50168726f6c6c65642f3202080367726573746f72650881a40103045000059fdd2b623b017a92d7480883c63406a1015000059fdd2bae86417a92d7487b8f4c7c07a1015000059fdd2bfad18a7a92d748a46c4afc09f5'),
	('delete-4zrymy4aafslr43p', 1, '{delete}', '\x0081a4016b63616e63656c6c65642f33020b036664656c6574650881a2010206a1015000059fdd2c2898417a92d7482707c09f'),
	('delete-4zrymy4aafslr43p', 0, '{delete}', '\x0082a5016b63616e63656c6c65642f31020b036664656c6574650881a3010206a1015000059fdd2c0a13c17a92d7481bde2a2c07a2015000059fdd2c37da877a92d7480e79edae02f509f5a5016b63616e63656c6c65642f32020b036664656c6574650881a3010206a1015000059fdd2c1956017a92d748576f316c07a2015000059fdd2c37da887a92d7485808757102f509f5'),
	('empty-rx3hm2yxnudxew7s', 0, '{purge,destroys}', '\x0081a601687075726765642f3102080365707572676507a2010102080881a20105045000059fdd2c65a1417a92d74891f25d4009f5'),
	('delete-tiol4o4uxp6hcen5', 1, '{delete,destroys}', '\x0081a50168646f6f6d65642f330208036664656c65746507a2010102080881a30102055000059fdedfbfd3417a92d748e6f80a6c06a1015000059fdedfbfd3417a92d748e6f80a6c'),
	('delete-tiol4o4uxp6hcen5', 0, '{delete,destroys}', '\x0082a60168646f6f6d65642f310208036664656c65746507a2010102080881a30102055000059fdedfa14ec17a92d7489c92889d06a1015000059fdedfa14ec17a92d7489c92889d09f5a60168646f6f6d65642f320208036664656c65746507a2010102080881a30102055000059fdedfb091017a92d74891eb60cc06a1015000059fdedfb091017a92d74891eb60cc09f5');
INSERT INTO public.jobs VALUES
	('move-7xvx3bfuv4lb75yk', 4874223372524318196, '2020-03-02 11:02:54.000001+00', '2020-03-02 11:02:54.000013+00', 'done', '{"id": "move-7xvx3bfuv4lb75yk", "back": 0, "from": "draft", "into": "final", "keys": ["draft"], "kind": "move", "plan": {"move": {"bytes": 16, "files": 1}}, "work": {"bytes": 16, "files": 1}, "actor": {"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}, "front": 1, "state": "done", "bucket": "shared", "passed": {"bytes": 0, "files": 0}, "batches": 1, "changed": {"bytes": 16, "files": 1}, "created": "2020-03-02T11:02:54.000001Z", "resumed": "2020-03-02T11:02:54.000003Z", "started": "2020-03-02T11:02:54.000003Z", "finished": "2020-03-02T11:02:54.000012Z", "kept_for": 604800000000000, "to_bucket": "shared", "reversible": true}'),
	('undelete-kyxrpyz3wrbfvcni', 107549538629886323, '2020-03-02 11:03:21.000001+00', '2020-03-02 11:03:21.000014+00', 'paused', '{"id": "undelete-kyxrpyz3wrbfvcni", "back": 0, "kind": "undelete", "plan": {"lost": {"bytes": 13, "files": 1}, "undelete": {"bytes": 10021, "files": 4}, "reinstate": {"bytes": 24, "files": 1}}, "work": {"bytes": 10045, "files": 5}, "actor": {"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}, "front": 1, "state": "paused", "bucket": "purged", "passed": {"bytes": 0, "files": 0}, "batches": 3, "changed": {"bytes": 14, "files": 2}, "created": "2020-03-02T11:03:21.000001Z", "folders": [""], "resumed": "2020-03-02T11:03:21.000006Z", "started": "2020-03-02T11:03:21.000006Z", "kept_for": 31536000000000000, "reinstates": {"bytes": 10045, "files": 5}, "reversible": true, "soft_deleted": true}'),
	('delete-5azainbrci3c7xbs', 2275436851854086406, '2020-03-02 11:04:40.000001+00', '2020-03-02 11:04:40.000014+00', 'done', '{"id": "delete-5azainbrci3c7xbs", "back": 0, "kind": "delete", "plan": {"delete": {"bytes": 27, "files": 3}}, "work": {"bytes": 27, "files": 3}, "actor": {"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}, "front": 2, "state": "done", "bucket": "jobs", "passed": {"bytes": 0, "files": 0}, "batches": 2, "changed": {"bytes": 27, "files": 3}, "created": "2020-03-02T11:04:40.000001Z", "folders": ["deleted/"], "resumed": "2020-03-02T11:04:40.000004Z", "started": "2020-03-02T11:04:40.000004Z", "finished": "2020-03-02T11:04:40.000013Z", "kept_for": 604800000000000, "reversible": true}'),
	('undelete-iad2ijige32syfba', 2275436851854086406, '2020-03-02 11:05:41.000001+00', '2020-03-02 11:05:41.000014+00', 'done', '{"by": "abfda0d199217b0d92f069c04667d030", "id": "undelete-iad2ijige32syfba", "back": 0, "kind": "undelete", "plan": {"undelete": {"bytes": 27, "files": 3}}, "work": {"bytes": 27, "files": 3}, "actor": {"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}, "front": 2, "since": "2020-03-02T11:04:39Z", "state": "done", "until": "2020-03-02T11:05:40Z", "bucket": "jobs", "passed": {"bytes": 0, "files": 0}, "batches": 2, "by_name": "ada", "changed": {"bytes": 27, "files": 3}, "created": "2020-03-02T11:05:41.000001Z", "folders": ["deleted/"], "resumed": "2020-03-02T11:05:41.000004Z", "started": "2020-03-02T11:05:41.000004Z", "finished": "2020-03-02T11:05:41.000013Z", "kept_for": 604800000000000, "reversible": true}'),
	('copy-khn4yxghxthpsgym', 2275436851854086406, '2020-03-02 11:05:44.000001+00', '2020-03-02 11:05:44.000009+00', 'done', '{"id": "copy-khn4yxghxthpsgym", "back": 0, "from": "source/", "into": "copied/", "keys": ["source/1"], "kind": "copy", "plan": {"copy": {"bytes": 8, "files": 1}, "replaces": {"bytes": 8, "files": 1}}, "work": {"bytes": 8, "files": 1}, "actor": {"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}, "front": 1, "state": "done", "bucket": "jobs", "passed": {"bytes": 0, "files": 0}, "batches": 1, "changed": {"bytes": 8, "files": 1}, "created": "2020-03-02T11:05:44.000001Z", "resumed": "2020-03-02T11:05:44.000003Z", "started": "2020-03-02T11:05:44.000003Z", "finished": "2020-03-02T11:05:44.000008Z", "kept_for": 604800000000000, "to_bucket": "archive", "reversible": true}'),
	('undo-ipunko2rhwl3z4ey', 2275436851854086406, '2020-03-02 11:05:46.000001+00', '2020-03-02 11:05:46.000014+00', 'done', '{"id": "undo-ipunko2rhwl3z4ey", "back": 0, "kind": "undo", "plan": {"move": {"bytes": 16, "files": 2}}, "work": {"bytes": 16, "files": 2}, "actor": {"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}, "front": 1, "state": "done", "bucket": "jobs", "passed": {"bytes": 0, "files": 0}, "undoes": "move-l7brsswjkfvtufj2", "batches": 1, "changed": {"bytes": 16, "files": 2}, "created": "2020-03-02T11:05:46.000001Z", "folders": ["source/"], "resumed": "2020-03-02T11:05:46.000004Z", "started": "2020-03-02T11:05:46.000004Z", "finished": "2020-03-02T11:05:46.000013Z", "kept_for": 604800000000000, "to_bucket": "jobs", "own_change": true, "reversible": true}'),
	('delete-tiol4o4uxp6hcen5', 7075201873990043839, '2020-03-02 13:07:50.000001+00', '2020-03-02 13:07:50.000011+00', 'running', '{"id": "delete-tiol4o4uxp6hcen5", "back": 0, "kind": "delete", "plan": {"delete": {"bytes": 24, "files": 3}, "destroys": {"bytes": 24, "files": 3}}, "work": {"bytes": 24, "files": 3}, "actor": {"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}, "front": 1, "state": "running", "bucket": "interrupted", "passed": {"bytes": 0, "files": 0}, "batches": 2, "changed": {"bytes": 16, "files": 2}, "created": "2020-03-02T13:07:50.000001Z", "folders": [""], "resumed": "2020-03-02T13:07:50.000004Z", "started": "2020-03-02T13:07:50.000004Z", "kept_for": 604800000000000}'),
	('move-l7brsswjkfvtufj2', 2275436851854086406, '2020-03-02 11:05:45.000001+00', '2020-03-02 11:05:46.000012+00', 'done', '{"id": "move-l7brsswjkfvtufj2", "back": 0, "from": "source/", "into": "moved/", "kind": "move", "plan": {"move": {"bytes": 16, "files": 2}}, "work": {"bytes": 16, "files": 2}, "actor": {"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}, "front": 1, "state": "done", "bucket": "jobs", "passed": {"bytes": 0, "files": 0}, "batches": 1, "changed": {"bytes": 16, "files": 2}, "created": "2020-03-02T11:05:45.000001Z", "folders": ["source/"], "resumed": "2020-03-02T11:05:45.000004Z", "started": "2020-03-02T11:05:45.000004Z", "finished": "2020-03-02T11:05:45.000012Z", "kept_for": 604800000000000, "to_bucket": "jobs", "undone_by": "undo-ipunko2rhwl3z4ey", "reversible": true}'),
	('rollback-xy2xtcsjn22vvxx6', 2275436851854086406, '2020-03-02 11:05:58.000002+00', '2020-03-02 11:05:58.000013+00', 'paused', '{"id": "rollback-xy2xtcsjn22vvxx6", "to": "2020-03-02T11:05:51Z", "back": 0, "kind": "rollback", "plan": {"lost": {"bytes": 6, "files": 1}, "delete": {"bytes": 7, "files": 1}, "public": {"bytes": 8, "files": 1}, "restore": {"bytes": 24, "files": 3}}, "work": {"bytes": 31, "files": 4}, "actor": {"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}, "front": 1, "state": "paused", "bucket": "jobs", "passed": {"bytes": 0, "files": 0}, "batches": 3, "changed": {"bytes": 16, "files": 2}, "created": "2020-03-02T11:05:58.000002Z", "folders": ["rolled/"], "resumed": "2020-03-02T11:05:58.000006Z", "started": "2020-03-02T11:05:58.000006Z", "kept_for": 604800000000000, "reversible": true, "more_recoverable": true}'),
	('delete-4zrymy4aafslr43p', 2275436851854086406, '2020-03-02 11:06:02.000001+00', '2020-03-02 11:06:02.000012+00', 'cancelled', '{"id": "delete-4zrymy4aafslr43p", "back": 0, "kind": "delete", "plan": {"delete": {"bytes": 33, "files": 3}}, "work": {"bytes": 33, "files": 3}, "actor": {"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}, "front": 1, "state": "cancelled", "bucket": "jobs", "passed": {"bytes": 0, "files": 0}, "batches": 2, "changed": {"bytes": 22, "files": 2}, "created": "2020-03-02T11:06:02.000001Z", "folders": ["cancelled/"], "resumed": "2020-03-02T11:06:02.000004Z", "started": "2020-03-02T11:06:02.000004Z", "finished": "2020-03-02T11:06:02.000011Z", "kept_for": 604800000000000, "reversible": true}'),
	('empty-rx3hm2yxnudxew7s', 647100403570331359, '2020-03-02 11:06:06.000001+00', '2020-03-02 11:06:06.00001+00', 'done', '{"id": "empty-rx3hm2yxnudxew7s", "back": 0, "kind": "empty", "plan": {"purge": {"bytes": 8, "files": 1}, "destroys": {"bytes": 8, "files": 1}}, "work": {"bytes": 8, "files": 1}, "actor": {"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}, "front": 1, "state": "done", "bucket": "emptied", "passed": {"bytes": 0, "files": 0}, "batches": 1, "changed": {"bytes": 8, "files": 1}, "created": "2020-03-02T11:06:06.000001Z", "folders": [""], "resumed": "2020-03-02T11:06:06.000003Z", "started": "2020-03-02T11:06:06.000003Z", "finished": "2020-03-02T11:06:06.000009Z", "kept_for": 604800000000000}');
INSERT INTO public.links VALUES
	(328031311706829290, 2932393101254716558, 'away', '{"plain": true, "bucket": "export-target", "region": "eu-north-1", "endpoint": "http://site.invalid", "access_key": "CK3DWVGSQMAGQQH6GUKJ", "sealed_secret": "a2V5MW4Um+nZt9guDqx86ZbFltgoeEfgFl5Gwwf4roPtle3h3XhkdB5oeHwMfcWPjT8Q2I9nYD3fHB389uT/kgXTwkeD/LQf3BiaLk7Fn7U="}', 6351411016, '2020-03-02 13:07:41.000038+00', '2020-03-02 13:07:41.000045+00', 1, false, '2020-03-02 13:07:41.000057+00', '', ''),
	(2563581090850750075, 3502849494116901761, 'away', '{"site": 2934093783, "bucket": "mirrored", "endpoint": "http://mirror.invalid", "access_key": "CKASVDOYHFOZLVC2IC6L", "sealed_secret": "a2V5MW4Um+nZt9guoGmrRoo8D5a35nYSfVgwO7va/rsfiD4b/hJYz2rLlHvEG2KGvAHRmtCXzSevU8jPRupqaoXZ0v29GKzd0dfijid55X4="}', 6351411016, '2020-03-02 13:07:41.000002+00', '2020-03-02 13:07:41.000007+00', 1, false, '2020-03-02 13:07:41.000018+00', 'the other site cannot be reached: it answered 503 Service Unavailable', ''),
	(550801347961763366, 6941561064481621048, 'away', '{"site": 2934093783, "sync": true, "bucket": "synchronous", "endpoint": "http://mirror.invalid", "access_key": "CKASVDOYHFOZLVC2IC6L", "sealed_secret": "a2V5MW4Um+nZt9guCoJNq+MMHXJd9IutZJRQPrHXmNMXpX8mWRPxHAJdC3waZDQIutcwcqKSJ0f1VeiFHv81RHPnhyf/w3AmwjpIHv3N7wc="}', 6351411016, '2020-03-02 13:07:41.000023+00', '2020-03-02 13:07:41.000028+00', 0, false, '2020-03-02 13:07:41.000033+00', 'the other site cannot be reached: it answered 503 Service Unavailable', '');
INSERT INTO public.live VALUES
	(1180869072400122570, 4097, '00059fdb-699b-6881-7a92-d7487578e278', 'in-s3', '1000612b322f27cd33460ae21bc9e2a1', 'abfda0d199217b0d92f069c04667d030', ',,'),
	(2728657878572150114, 0, '00059fdb-69b9-ed01-7a92-d748e6a4f19b', 'empty', 'd41d8cd98f00b204e9800998ecf8427e', 'abfda0d199217b0d92f069c04667d030', ',,'),
	(2728657878572150114, 4096, '00059fdb-69c9-2f41-7a92-d748a216d85f', 'in-row', 'c0da87f572f059fa31ce23ccacc3b63f', 'abfda0d199217b0d92f069c04667d030', ',,'),
	(2728657878572150114, 4097, '00059fdb-69e7-b3c1-7a92-d748ef37680b', 'in-file', '92cb3ce8c8b402539f27bdf229c14101', 'abfda0d199217b0d92f069c04667d030', ',,'),
	(2728657878572150114, 1048676, '00059fdb-69f6-f601-7a92-d74821c14eed', 'two-blocks', '895a9be222dd7464de319cf1552d49c8', 'abfda0d199217b0d92f069c04667d030', ',,'),
	(2728657878572150114, 7, '00059fdb-6a24-bcc1-7a92-d7485def423b', 'folder/', 'c807abc01c3358b2409f070c37c24516', 'abfda0d199217b0d92f069c04667d030', ',,'),
	(2728657878572150114, 4, '00059fdb-6a33-ff01-7a92-d74855b33ebe', 'a//b', '32e9eecebee81949778d8679ab5a0978', 'abfda0d199217b0d92f069c04667d030', ',,'),
	(2728657878572150114, 6, '00059fdb-6a43-4141-7a92-d74822d15d3d', 'a/../b', 'ab8571e2483e5507e054273d486f829c', 'abfda0d199217b0d92f069c04667d030', ',,'),
	(2728657878572150114, 17, '00059fdb-6a52-8381-7a92-d748b388f13e', 'tab	quote''"\ +%&<', 'ea09581963dae05ee5ff04f80375b68f', 'abfda0d199217b0d92f069c04667d030', ',,'),
	(2728657878572150114, 24, '00059fdb-6a61-c5c1-7a92-d7481d181eeb', '日本語/مرحبا.txt', 'dba256e723c6d47b2164553c70c87f36', 'abfda0d199217b0d92f069c04667d030', ',,'),
	(2728657878572150114, 3, '00059fdb-6a71-0801-7a92-d74873353cdb', 'é', '5526861fbb1e71a1bda6ac364310a807', 'abfda0d199217b0d92f069c04667d030', ',,'),
	(2728657878572150114, 2, '00059fdb-6a80-4a41-7a92-d748848efc44', 'é', '66ddcd97cfdeabb2f6fb8a999b4bc76f', 'abfda0d199217b0d92f069c04667d030', ',,'),
	(2728657878572150114, 1024, '00059fdb-6a8f-8c81-7a92-d748c01399f3', 'kkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkk', 'ac685d7cdabcf1579f488bdfb1659251', 'abfda0d199217b0d92f069c04667d030', ',,'),
	(2728657878572150114, 2, '00059fdb-6a9e-cec1-7a92-d748243f31a3', 'described', '99914b932bd37a50b983c5e7c90ae93b', 'abfda0d199217b0d92f069c04667d030', ',,STANDARD_IA'),
	(2728657878572150114, 50, '00059fdb-6aae-1101-7a92-d748b2cca4d0', 'checksums/crc32c', '95ed81acfe9f75cf8249a7b141b5cb2c', 'abfda0d199217b0d92f069c04667d030', 'CRC32C,,'),
	(2728657878572150114, 50, '00059fdb-6abd-5341-7a92-d7483c076f9e', 'checksums/sha512', 'd46a0eaa7dadc00c44c509f2afa9e164', 'abfda0d199217b0d92f069c04667d030', 'SHA512,,'),
	(2728657878572150114, 50, '00059fdb-6acc-9581-7a92-d74876f4db83', 'checksums/md5', '708cf52acc8e8f70ed356214a598c309', 'abfda0d199217b0d92f069c04667d030', 'MD5,,'),
	(2728657878572150114, 50, '00059fdb-6adb-d7c1-7a92-d748d40ffdb3', 'checksums/xxhash64', '892b7b0836d10acffe5b230bc0752ca5', 'abfda0d199217b0d92f069c04667d030', 'XXHASH64,,'),
	(2728657878572150114, 50, '00059fdb-6aeb-1a01-7a92-d748fb2858be', 'checksums/xxhash3', 'b6ea679cfc93a5bf7113f672be0e42a8', 'abfda0d199217b0d92f069c04667d030', 'XXHASH3,,'),
	(2728657878572150114, 50, '00059fdb-6afa-5c41-7a92-d748404f13cb', 'checksums/crc64nvme', 'd0f11a27ba7a1d8c8594d0eeb4a08564', 'abfda0d199217b0d92f069c04667d030', 'CRC64NVME,,'),
	(2728657878572150114, 50, '00059fdb-6b09-9e81-7a92-d748da8ec83b', 'checksums/sha1', 'ac153227fe899bd4706d2890ed6539f5', 'abfda0d199217b0d92f069c04667d030', 'SHA1,,'),
	(2728657878572150114, 50, '00059fdb-6b18-e0c1-7a92-d748ea7accf5', 'checksums/sha256', '12a2d5fe4ba288eedab59dc5e93ee20d', 'abfda0d199217b0d92f069c04667d030', 'SHA256,,'),
	(2728657878572150114, 50, '00059fdb-6b28-2301-7a92-d748489c05ab', 'checksums/xxhash128', '57aac395eea6119a036b1ad5f2e410da', 'abfda0d199217b0d92f069c04667d030', 'XXHASH128,,'),
	(2728657878572150114, 50, '00059fdb-6b37-6541-7a92-d748fb159c82', 'checksums/crc32', 'ce7fe10eef62c6c60e127a8ebedea979', 'abfda0d199217b0d92f069c04667d030', 'CRC32,,'),
	(2330129426204242127, 21, '00059fdb-6b74-6e41-7a92-d7484e945f09', 'null-first', 'a8244087dd36648c6600adbbab974d0e', 'abfda0d199217b0d92f069c04667d030', ',,'),
	(2330129426204242127, 13, '00059fdb-6bdf-3e01-7a92-d7483031cd43', 'null-between', '6dc71b414b606fc41a901b2d6fbd5971', 'abfda0d199217b0d92f069c04667d030', ',,'),
	(2330129426204242127, 15, '00059fdb-6c0d-04c1-7a92-d748b8f06b0f', 'null-last', '3a2ba4c49fe1bf776534f20d427463d8', 'abfda0d199217b0d92f069c04667d030', ',,'),
	(4155897540172201140, 12, '00059fdb-6c59-5001-7a92-d7486b35c9c6', 'undeleted', 'de6568cbe7d58a8371cb2af78da57bff', 'abfda0d199217b0d92f069c04667d030', NULL),
	(4155897540172201140, 13, '00059fdb-7029-e001-7a92-d7480a4fc6cc', 'purged', '3735b5727289dc04c897713ffb0eae36', 'abfda0d199217b0d92f069c04667d030', ',,'),
	(701205276585339139, 40, '00059fdd-1e08-4301-7a92-d748129c0e41', 'head', '2194e8d15709f578b257fdbefa7d63cb', 'abfda0d199217b0d92f069c04667d030', ',,'),
	(701205276585339139, 1048676, '00059fdd-1e17-8541-7a92-d74870bf7c21', 'block', '03e09bff6737fd280a84e6662e14458a', 'abfda0d199217b0d92f069c04667d030', ',,'),
	(701205276585339139, 4097, '00059fdd-1e26-c781-7a92-d74813232730', 'copy', '92cb3ce8c8b402539f27bdf229c14101', 'abfda0d199217b0d92f069c04667d030', ',,'),
	(701205276585339139, 5243380, '00059fdd-1e36-09c1-7a92-d7483c26d11f', 'large', '3be177a693efc223be9544880cf5b21c-5', 'abfda0d199217b0d92f069c04667d030', ',,'),
	(701205276585339139, 5243460, '00059fdd-1e45-4c01-7a92-d748e1cf1e56', 'nested', 'ed462c3ee2ddb1bade933e1cb7104b8a-3', 'abfda0d199217b0d92f069c04667d030', ',,'),
	(701205276585339139, 14, '00059fdd-1e73-12c1-7a92-d748468e5383', 'log', '16ed6ea1738e4b5f8564eb2d81eeff35-2', 'abfda0d199217b0d92f069c04667d030', NULL),
	(701205276585339139, 4097, '00059fdd-1ea0-d981-7a92-d74861daf406', 'part-of-released', '2b2cb088d04fdeca20c812d4803ed6db', 'abfda0d199217b0d92f069c04667d030', ',,'),
	(701205276585339139, 5242980, '00059fdd-1efc-6701-7a92-d7485fd5302d', 'multipart', 'e1eae64dd532d4f0315b199649314210-2', 'abfda0d199217b0d92f069c04667d030', 'SHA256,composite,'),
	(917867181220243342, 11, '00059fdd-1fa4-3fc1-7a92-d748b23806dc', 'dated/report', '1cb5af17402c27f56e6e526852b5bded', 'abfda0d199217b0d92f069c04667d030', ',,'),
	(917867181220243342, 12, '00059fdd-1fb3-8201-7a92-d748f41e5887', 'retagged', '3a48fcb966c980ea59ed3b848bae0b5e', 'abfda0d199217b0d92f069c04667d030', ',,'),
	(7510511475303365443, 5, '00059fdd-1fe1-48c1-7a92-d748a7081dd5', 'first', '827ccb0eea8a706c4c34a16891f84e7b', '8bfb0d462c0cbf75aa66530555293d90', ',,'),
	(5107055905479944501, 21, '00059fdd-200f-0f81-7a92-d74851c54508', 'kept', 'a2ef23fe3588fa3dc77280efa63f84fb', 'abfda0d199217b0d92f069c04667d030', ',,'),
	(7047525809481488436, 29, '00059fdd-2079-df41-7a92-d748baf8a227', 'private', '6c7af605246928afa9a9b60bed71e849', 'abfda0d199217b0d92f069c04667d030', ',,'),
	(7047525809481488436, 10, '00059fdd-2089-2181-7a92-d7486413c1e1', 'public', '52d6ce48b58023dbc75550a39d307ee9', 'abfda0d199217b0d92f069c04667d030', ',,'),
	(7047525809481488436, 17, '00059fdd-2098-63c1-7a92-d7484604ddeb', 'regranted', 'ca76117e78e80bcb0fa82a950d62e08a', 'abfda0d199217b0d92f069c04667d030', ',,'),
	(7047525809481488436, 12, '00059fdd-20b6-e841-7a92-d748a6ea1ee4', 'by-an-editor', '2a9348658f54a6197e0d029a354156d9', '8bfb0d462c0cbf75aa66530555293d90', ',,'),
	(4874223372524318196, 16, '00059fdd-2103-3389-7a92-d748cd038b4c', 'final', '24203a4d57bf7b8c8ea05a3f84365be3', 'abfda0d199217b0d92f069c04667d030', ',,'),
	(4874223372524318196, 7, '00059fdd-2112-75c1-7a92-d748e72cf732', 'album/photo', '1e171d1320221d0ef1133a398fb1d4be', 'abfda0d199217b0d92f069c04667d030', ',,'),
	(107549538629886323, 7, '00059fdd-21c9-90c1-7a92-d748822f5b21', 'files/1', 'a6fb0d63bbe0133f28b85f636cbfa0c0', 'abfda0d199217b0d92f069c04667d030', NULL),
	(107549538629886323, 7, '00059fdd-21d8-d301-7a92-d74835b07ca6', 'files/2', 'd0614d2cbca3228faf57f11410534efb', 'abfda0d199217b0d92f069c04667d030', NULL),
	(7252211115422326732, 4, '00059fdd-2660-7e01-7a92-d748ba3eb34a', 'file', '0c821f675f132d790b3f25e79da739a7', 'abfda0d199217b0d92f069c04667d030', ',,'),
	(2275436851854086406, 9, '00059fdd-2717-9901-7a92-d74889ca2d59', 'deleted/1', 'a96c6815752c9439bc1ee24ef28245e4', 'abfda0d199217b0d92f069c04667d030', NULL),
	(2275436851854086406, 9, '00059fdd-2726-db41-7a92-d748335dd49a', 'deleted/2', '0ae74828c0672cf0e6b16ec16e02b05a', 'abfda0d199217b0d92f069c04667d030', NULL),
	(2275436851854086406, 9, '00059fdd-2736-1d81-7a92-d748f6800c69', 'deleted/3', 'ba2bd6687ac108b9af75d0a5842721af', 'abfda0d199217b0d92f069c04667d030', NULL),
	(2290459537309737153, 8, '00059fdd-2b25-3206-7a92-d7488a50b344', 'copied/1', '19b62163d66ba41f3b33e22bd3d1068e', 'abfda0d199217b0d92f069c04667d030', ',,'),
	(2275436851854086406, 8, '00059fdd-2b06-ad81-7a92-d748e233f682', 'source/1', '19b62163d66ba41f3b33e22bd3d1068e', 'abfda0d199217b0d92f069c04667d030', NULL),
	(2275436851854086406, 8, '00059fdd-2b15-efc1-7a92-d74866304e52', 'source/2', '2d6c888257e74941dc90bfeeb81e9f25', 'abfda0d199217b0d92f069c04667d030', NULL),
	(2275436851854086406, 7, '00059fdd-2bbd-c881-7a92-d7489c1bf178', 'rolled/3', '8bd5fa0f9490e5d093ac6a9550c7e751', 'abfda0d199217b0d92f069c04667d030', ',,'),
	(2275436851854086406, 7, '00059fdd-2bcd-0ac1-7a92-d748ed02efe7', 'rolled/4', '8bd5fa0f9490e5d093ac6a9550c7e751', 'abfda0d199217b0d92f069c04667d030', ',,'),
	(2275436851854086406, 7, '00059fdd-2bdc-4d01-7a92-d748da57299e', 'rolled/5', '8bd5fa0f9490e5d093ac6a9550c7e751', 'abfda0d199217b0d92f069c04667d030', ',,'),
	(2275436851854086406, 8, '00059fdd-2bfa-d189-7a92-d7483ed6f6c1', 'rolled/1', 'd382bd9a08ca648d33ccbb5f40223289', 'abfda0d199217b0d92f069c04667d030', ',,'),
	(2275436851854086406, 8, '00059fdd-2bfa-d18a-7a92-d748a46c4afc', 'rolled/2', '33aeb4ce4ce0801938270d0a07bfa9a5', 'abfda0d199217b0d92f069c04667d030', ',,'),
	(2275436851854086406, 11, '00059fdd-2c28-9841-7a92-d7482707c09f', 'cancelled/3', 'dd00f7bcbdaf21301b038308bd7d01ef', 'abfda0d199217b0d92f069c04667d030', ',,'),
	(5736570233105546974, 28, '00059fde-debc-6d07-aee2-b7d77be1ee5f', 'file', 'abbf2f87ea8ce4367cc8cdeabdef1995', 'abfda0d199217b0d92f069c04667d030', NULL),
	(2100381715712205084, 4097, '00059fde-debc-6d2d-aee2-b7d705e95e1b', 'file', 'f73b35c7cfb49d6ca57f6be7456c6dfa', 'abfda0d199217b0d92f069c04667d030', NULL),
	(3502849494116901761, 18, '00059fde-df64-45c1-7a92-d74825d19ea8', 'unsent', '16158148a42420a4512be940698a571e', 'abfda0d199217b0d92f069c04667d030', ',,'),
	(2932393101254716558, 18, '00059fde-df82-ca41-7a92-d74891e5ce36', 'unsent', '16158148a42420a4512be940698a571e', 'abfda0d199217b0d92f069c04667d030', ',,'),
	(7933074216108214556, 22, '00059fde-df45-c171-7a92-d7483f55caac', 'withdrawn', 'f0e709cfc9528216ae010429b4ad5da7', 'abfda0d199217b0d92f069c04667d030', ',,'),
	(7075201873990043839, 8, '00059fde-dfbf-d341-7a92-d748e6f80a6c', 'doomed/3', '2382a98b9dec6218fee5064c529ead30', 'abfda0d199217b0d92f069c04667d030', ',,');
INSERT INTO public.lost VALUES
	(2330129426204242127, 8, '00059fdb-6bfd-c281-7a92-d748b254c139', '00059fdb-6c0d-04c1-0000-000000000000', 'null-last', '00059fdb-6c0d-04c1-7a92-d748b8f06b0f', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'overwrite'),
	(4155897540172201140, 9, '00059fdb-6c68-9241-7a92-d74895ad1b77', '00059fdb-7029-e001-0000-000000000000', 'purged', '00059fdb-7039-2241-7a92-d748e54142ec', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'purge'),
	(6115304959923024355, 5, '00059fdb-70a3-f201-7a92-d7480c3611ab', '00059fdd-1dda-7c41-0000-000000000000', 'file', '00059fdd-1dda-7c41-7a92-d74831eb5b44', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'purge'),
	(701205276585339139, 21, '00059fdd-1e82-5501-7a92-d7480de9614b', '00059fdd-1e91-9741-0000-000000000000', 'log', '00059fdd-1e91-9741-7a92-d748b201f0bc', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'purge'),
	(701205276585339139, 4137, '00059fdd-1eb0-1bc1-7a92-d748a6c38e34', '00059fdd-1ebf-5e01-0000-000000000000', 'released', '00059fdd-1ebf-5e01-7a92-d74869be37dd', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'purge'),
	(107549538629886323, 13, '00059fdd-2225-1e41-7a92-d74851fa25bd', '00059fdd-2234-6081-0000-000000000000', 'erased', '00059fdd-2234-6081-7a92-d748f87ec355', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'purge'),
	(107549538629886323, 24, '00059fdd-2206-99c1-7a92-d74853a5a267', '00059fdd-2252-e501-0000-000000000000', 'files/old', '00059fdd-2252-e501-7a92-d748adbe4883', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'purge'),
	(107549538629886323, 10000, '00059fdd-21f7-5781-7a92-d748812043bc', '00059fdd-2262-2741-0000-000000000000', 'files/large', '00059fdd-2262-2741-7a92-d748d37688a1', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'purge'),
	(107549538629886323, 7, '00059fdd-21e8-1541-7a92-d74862944b83', '00059fdd-2271-6981-0000-000000000000', 'files/3', '00059fdd-2271-6981-7a92-d748282cd642', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'purge'),
	(3234431795235546316, 19, '00059fdd-268e-44c1-7a92-d74852d64173', '00059fdd-269d-8701-0000-000000000000', 'file', '00059fdd-269d-8701-7a92-d7482274091b', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'purge'),
	(2275436851854086406, 6, '00059fdd-2b80-bf81-7a92-d748de503af1', '00059fdd-2bdc-4d01-0000-000000000000', 'rolled/5', '00059fdd-2beb-8f41-7a92-d74860bed762', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'purge'),
	(647100403570331359, 8, '00059fdd-2c65-a141-7a92-d74891f25d40', '00059fdd-2c74-e386-0000-000000000000', 'purged/1', '00059fdd-2c74-e386-7a92-d748fb6342c6', '{"job": "empty-rx3hm2yxnudxew7s", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'empty-bucket'),
	(3502849494116901761, 23, '00059fde-df08-b841-7a92-d7489e9f89f0', '00059fde-df55-0381-0000-000000000000', 'purged', '00059fde-df55-0381-7a92-d7482142a6c1', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'purge');
INSERT INTO public.memberships VALUES
	('b595fc99065855818836d12de020c972', '8bfb0d462c0cbf75aa66530555293d90');
INSERT INTO public.outbox VALUES
	(2563581090850750075, 4214475636624666065, '2020-03-02 13:07:42.000005+00', '2020-03-02 13:07:42.000005+00', 0, '00059fde-df08-b841-7a92-d7489e9f89f0', 'purged', NULL),
	(2563581090850750075, 3098095694687266456, '2020-03-02 13:07:43.000003+00', '2020-03-02 13:07:43.000003+00', 0, '00059fde-df64-45c1-7a92-d74825d19ea8', 'unsent', NULL),
	(328031311706829290, 8751349691529918566, '2020-03-02 13:07:44.000003+00', '2020-03-02 13:07:44.000003+00', 0, '00059fde-df73-8801-7a92-d7485a561e46', 'withdrawn', NULL),
	(328031311706829290, 3903438299356665013, '2020-03-02 13:07:45.000003+00', '2020-03-02 13:07:45.000003+00', 0, '00059fde-df82-ca41-7a92-d74891e5ce36', 'unsent', NULL);
INSERT INTO public.parts VALUES
	('00059fdd-1f0b-a941-7a92-d74890ab86fb', 5242880, 1162151860, '2020-03-02 11:02:22.000001+00', 1, 5, '7c89ac019652af9cdd967f901e7cd1ee', '{"value": "F6jEaQ==", "algorithm": "CRC32"}', NULL, '01a2a938-4774-7d16-a688-6b1d7dbb7c7b'),
	('00059fdd-1f0b-a941-7a92-d74890ab86fb', 4097, 2890849288, '2020-03-02 11:02:23.000001+00', 3, 1, 'e1f04bbd8e4f43696e19c00412a314d2', '{"value": "bow3yg==", "algorithm": "CRC32"}', '01a2a938-4776-7d0c-9379-9f23de7c75d4', NULL);
INSERT INTO public.passes OVERRIDING SYSTEM VALUE VALUES
	(1, '2020-03-02 11:02:00.000001+00', '2020-03-02 11:02:00.000006+00', 1, 0, 1, 'reaper', 'command', 'node-1', '', '{"in": "stand-in", "bucket": "stand-in", "cursor": {"after": "file"}}'),
	(2, '2020-03-02 13:07:32.000076+00', '2020-03-02 13:07:32.000083+00', 0, 0, 0, 'expiry', 'timer', 'node-1', '', '{"in": "settings "}'),
	(3, '2020-03-02 13:07:32.000088+00', '2020-03-02 13:07:32.000091+00', 0, 0, 0, 'reconciler', 'timer', 'node-1', '', 'null'),
	(4, '2020-03-02 13:07:32.000096+00', '2020-03-02 13:07:32.000099+00', 0, 0, 0, 'erasure', 'timer', 'node-1', '', 'null'),
	(5, '2020-03-02 13:07:32.000104+00', '2020-03-02 13:07:32.000107+00', 0, 0, 0, 'collector', 'timer', 'node-1', '', 'null'),
	(6, '2020-03-02 13:07:32.000112+00', '2020-03-02 13:07:32.000116+00', 1, 0, 0, 'repairs', 'timer', 'node-1', '', '"01a2a938-4be8-721d-a70f-527e8f01da56"'),
	(8, '2020-03-02 13:07:32.000128+00', '2020-03-02 13:07:32.000131+00', 0, 0, 0, 'sampler', 'timer', 'node-1', '', 'null'),
	(10, '2020-03-02 13:07:32.000143+00', '2020-03-02 13:07:32.000145+00', 0, 0, 0, 'webhook', 'timer', 'node-1', '', 'null'),
	(11, '2020-03-02 13:07:32.00015+00', '2020-03-02 13:07:32.000151+00', 0, 0, 0, 'activity-retention', 'timer', 'node-1', '', 'null'),
	(12, '2020-03-02 13:07:45.000029+00', '2020-03-02 13:07:45.000031+00', 0, 0, 0, 'jobs', 'timer', 'node-1', '', 'null'),
	(13, '2020-03-02 13:07:45.000042+00', '2020-03-02 13:07:45.000044+00', 0, 0, 0, 'bursts', 'backlog', 'node-1', '', 'null'),
	(14, '2020-03-02 13:07:45.00007+00', NULL, 4, 1064963, 108, 'scrub', 'timer', 'node-1', '', '{"last": "01a2a938-4d77-7bf0-97ca-1fd45861aaf7", "after": "01a2a938-4492-7421-93a7-c28b2fe0d5fb", "offset": 1048576, "within": "01a2a938-44a7-7a31-8908-b7a12f0f41e4"}');
INSERT INTO public.password_links VALUES
	('e0b757dd34e4d5b3ba33d11a8eca2cca', '44a0e53c880730788b48ed7568f855234bb7e9eeba65767060feedf1369fad05', NULL, '2200-01-01 00:00:00+00');
INSERT INTO public.plain_copies VALUES
	(328031311706829290, '00059fde-df17-fa81-7a92-d7482f6147e8', 'withdrawn', 'f0e709cfc9528216ae010429b4ad5da7');
INSERT INTO public.responses VALUES
	(1800, '2020-03-02 09:00:00+00', 's3', 0, 0, '{0,0,0,0,0,1,1,0,0,0,0,0,0,0,0,0}'),
	(60, '2020-03-02 13:07:00+00', 's3', 1, 0, '{40,91,46,44,14,3,0,0,0,0,0,0,0,0,0,0}'),
	(1800, '2020-03-02 13:00:00+00', 's3', 1, 0, '{40,91,46,44,14,3,0,0,0,0,0,0,0,0,0,0}');
INSERT INTO public.samples VALUES
	('2020-03-02 13:07:00+00', '{"flow": {"erased": 1, "bytes_freed": 0, "erased_bytes": 13, "markers_made": 33, "reaped_in_band": 0, "reaped_in_background": 1}, "lone": 3, "bytes": 17853755, "moved": 3, "deleted": 21, "markers": 26, "objects": 64, "versions": 98, "soft_deleted": 15, "stored_bytes": 17854133, "upload_bytes": 5246977, "physical_bytes": 2142665, "soft_deleted_bytes": 22458}');
INSERT INTO public.second_factors VALUES
	('abfda0d199217b0d92f069c04667d030', 'CM6QO3YEWWDHQI77K2KM', '\x6b6579316e149be9d9b7d82ed23c75c50726d287e0bec7d44a3b29e3edb2ca6fffaa0c678e99fab1280c720eccd5a02fa50e117e7505342ad39b965922c58d3a6bd2927e5b767669', '{0052706a2df2b8a9cfd2ee112956d428d6bc25adb54f22eaa89f071ef4b3c868,8de7dd0b4dc8ec1268541a44a98735ab75d5b99aa2c9bf7660d1554c263fc1b5,324073b9c513a942f5d9f3c360df896f6ab7b36b3101d13c52106b44ba120f7c,950a27e9816b40f4e492ef4bed171697f30ec6b376cb36855375dbaa28441d52,7f51f1b2c78052e2ec67ddbd82af0d2ff1e3f6b755820d5e89aa1164e05201ab,43a242cdad4759c84a7278a148387ce86a5a14e6528c0ae34ae025da47fdcfa1,353fdba1aca47364b4c1fa4f2e01a9364766550eae09ce283bd59b6618d1939b,b78a990d6fdebfec1176e70110bd3fd5af8ca54efee08c8b7bc2f3c44955dae0,03bffbb660ec99deb41627db6aa738a87756e5aa1e892b727dab630ffb489aec}', 0, 0, NULL, '2026-12-24 18:02:45.387441+00');
INSERT INTO public.sessions VALUES
	('25c871b4f2caa320724686a6afe3ccdafac5939f7a1c5b96aec1070675a9229a', 'abfda0d199217b0d92f069c04667d030', '192.0.2.7', 'A browser', '2026-12-24 18:02:45.399232+00', '2026-12-24 18:02:45.399232+00', '2200-01-01 00:00:00+00');
INSERT INTO public.shares VALUES
	('00059fdd-20b6-e844-7a92-d748e5f8c305', 7047525809481488436, '00059fdd-2079-df41-7a92-d748baf8a227', '2200-01-01 00:00:00+00', false, 'private', '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '\x1afc328032b158189e89ba471d7ef09bf5e5dd4dce7ceaca977d8ccc10c31991', 'bytes', NULL, '', '\x6b6579316e149be9d9b7d82e88da7dca8a74682c7c5271a356ae6cb1ccca45fc37aa54a6aef8e6102da40eb03d059c7655c4823a0c37b93762533d3551c55e9ba1a6'),
	('00059fdd-20b6-e846-7a92-d74847cb7a27', 2728657878572150114, '00059fdb-69c9-2f41-7a92-d748a216d85f', '2200-01-01 00:00:00+00', true, 'in-row', '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '\xc3a4702325d5633d535b44b5251b2778b29d6625f292ff96d3bcabc5db3f7793', 'bytes', NULL, '', '\x6b6579316e149be9d9b7d82ed21e1d45a83e41d761911aaf09f239393a5c284292a77db98d94e4eedf474edf65f10d67eefc483ef1e8ced3ac80a7ccd4394b93bf17'),
	('00059fdd-20e4-af0b-7a92-d748d95b6f33', 4874223372524318196, NULL, '2200-01-01 00:00:00+00', false, 'final', '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '\x93c1fd5f4de27287f5d15cafcb77e1c90eceae759a8d639a9bd2e7608e29baae', 'file', '00059fdd-20e4-af04-7a92-d748db7fbb9b', '', '\x6b6579316e149be9d9b7d82ec708830641e0358a7351b57f7989a592bf725c34088dffb76e40e91a236778dfabd8d3b1c747bbf66dc4d76d9d179c79c82e428c470d'),
	('00059fdd-2112-75c4-7a92-d748b85df3ce', 4874223372524318196, '00059fdd-2112-75c1-7a92-d748e72cf732', '2200-01-01 00:00:00+00', false, 'album/photo', '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '\x90f79ee029082b8d6a743612e65530cab3719d76e3a1094a78d756266dfefcfe', 'version', NULL, '', '\x6b6579316e149be9d9b7d82ee691f678f72d781d456abcbbb949071b79ca97c079c16c9c7e9cde8ceb3b3a945ec39d62aa9a886d359bf711749d1e267f427959fff3'),
	('00059fdd-2112-75c6-7a92-d74813a47846', 4874223372524318196, NULL, '2200-01-01 00:00:00+00', false, 'album/', '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '\xee36449d4dc777e4e27dff999c1f30f85c6060d8f13b0fcdef053ad713dc44f0', 'folder', NULL, '$argon2id$v=19$m=19456,t=2,p=1$wbqhq8PsccA1OxRdmGhp7A$rMeBsplQGcvUI3+e4VU+QGtanVhYCShah1HJBe1DOIs', '\x6b6579316e149be9d9b7d82ee0313303fccd6196778b7ca252b92ba5276318e9de6eb1480a84a93629cf2a9e9d4a0c5f50bb159d838b912f9e1f013eb44249e97635');
INSERT INTO public.site VALUES
	('7a92d74803f081e921b0adc73a6884e3', '2026-12-24 18:02:44.017334+00', '{"name": "site.invalid", "sync_timeout": 10000000000, "tombstone_ttl": 2592000000000000, "reconcile_every": 3600000000000}', NULL, '\x6e149be9d9b7d82eba7c03b39f50ff7403316e5085d912656fc6c26047fb70dc', '{}');
INSERT INTO public.soft_deleted VALUES
	(2728657878572150114, 4097, 1382906536, 1, 0, '00059fdb-69d8-7181-7a92-d748f926d4fe', true, false, false, 'in-file', '11aafa0592eefa7a69c4040b0ddf1d8d', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4478-7da4-abf9-b84cf85b0eb2', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '00059fdb-69e7-b3c1-7a92-d748ef37680b', '2020-03-02 09:00:07.000002+00', '2020-03-09 09:00:07.000002+00', true, true, true, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'overwrite', NULL, false),
	(2728657878572150114, 4097, 3653162414, 1, 0, '00059fdb-6a06-3841-7a92-d7488d2f310d', true, false, false, 'gone', '34244fab10adcaf405affa6584cb7474', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-44c3-7250-addf-3d4a36261c73', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '00059fdb-6a15-7a81-7a92-d7485d642e6e', '2020-03-02 09:00:10.000002+00', '2020-03-09 09:00:10.000002+00', true, true, true, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'delete', NULL, false),
	(2330129426204242127, 8, 1395595071, 1, 0, '00059fdb-6bfd-c281-7a92-d748b254c139', true, false, false, 'null-last', '91bb248359043fe98416e259c9bdf10d', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4545-72ea-b994-9c65abfe672d', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '00059fdb-6c0d-04c1-7a92-d748b8f06b0f', '2020-03-02 09:00:43.000002+00', '2020-03-09 09:00:43.000002+00', true, false, true, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'overwrite', NULL, false),
	(4155897540172201140, 9, 1260398410, 1, 0, '00059fdb-6c68-9241-7a92-d74895ad1b77', false, false, false, 'purged', 'ff9a344674366cee6d23a1e3bda6c176', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4565-72bd-a940-cd3498fbd951', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 09:01:52.000001+00', NULL, '00059fdb-7039-2241-7a92-d748e54142ec', '2020-03-02 09:01:53.000002+00', '2020-03-09 09:01:53.000002+00', false, false, true, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'purge', NULL, false),
	(6115304959923024355, 5, 2299234795, 1, 0, '00059fdb-70a3-f201-7a92-d7480c3611ab', false, false, false, 'file', '0c10f4a0c12ba89211235026b861263d', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-45ac-7f31-b9a0-148015b8513a', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '00059fdd-1dda-7c41-7a92-d74831eb5b44', '2020-03-02 11:02:01.000002+00', '2020-03-09 11:02:01.000002+00', true, false, false, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'purge', NULL, false),
	(701205276585339139, 21, 2423883579, 4, 4, '00059fdd-1e82-5501-7a92-d7480de9614b', false, false, false, 'log', 'b1c04d73ca4f27c0dd703bd3fdc4f364-2', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, '01a2a938-465e-76ef-bbc7-d8859d585126', NULL, NULL, NULL, NULL, '{"sources": [{"key": "log", "size": 14, "bucket": "assembled", "version": "00059fdd1e7312c17a92d748468e5383"}, {"size": 7}]}', NULL, NULL, NULL, NULL, '00059fdd-1e91-9741-7a92-d748b201f0bc', '2020-03-02 11:02:13.000002+00', '2020-03-09 11:02:13.000002+00', true, false, true, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'purge', NULL, false),
	(701205276585339139, 4137, 868342212, 2, 2, '00059fdd-1eb0-1bc1-7a92-d748a6c38e34', false, false, false, 'released', 'b0d3cfbdcafa5470994b046afd279199-2', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, '01a2a938-4681-75a0-80a0-df1a397b1133', NULL, NULL, NULL, NULL, '{"sources": [{"key": "head", "size": 40, "bucket": "assembled", "version": "00059fdd1e0843017a92d748129c0e41"}, {"key": "part-of-released", "size": 4097, "bucket": "assembled", "version": "00059fdd1ea0d9817a92d74861daf406"}]}', NULL, NULL, NULL, NULL, '00059fdd-1ebf-5e01-7a92-d74869be37dd', '2020-03-02 11:02:16.000002+00', '2020-03-09 11:02:16.000002+00', true, false, true, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'purge', NULL, false),
	(8169076873081424659, 8, 4115840383, 1, 0, '00059fdd-202d-9401-7a92-d748a273c56c', true, false, false, 'file', '0a6c455224a05cf25ef83e99009e7be8', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4862-78cc-bf60-5131fb561883', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '00059fdd-203c-d641-7a92-d748e07031a2', '2020-03-02 11:02:41.000002+00', '2020-03-09 11:02:41.000002+00', true, true, true, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'purge', NULL, false),
	(107549538629886323, 24, 2570993452, 1, 0, '00059fdd-2206-99c1-7a92-d74853a5a267', false, false, false, 'files/old', '80bdb2b5b6c19312ac38ee5bbfd78042', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4960-7c1b-9b7a-c9ec3fb59a03', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:03:12.000001+00', NULL, '00059fdd-2252-e501-7a92-d748adbe4883', '2020-03-02 11:03:16.000002+00', '2021-03-02 11:03:16.000002+00', true, false, true, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'purge', NULL, false),
	(107549538629886323, 10000, 2598192886, 1, 0, '00059fdd-21f7-5781-7a92-d748812043bc', false, false, false, 'files/large', '2a9024177c86830cb3dc89eb6717e573', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-495e-7a1c-a5cd-95cf36bd0615', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '00059fdd-2262-2741-7a92-d748d37688a1', '2020-03-02 11:03:17.000002+00', '2021-03-02 11:03:17.000002+00', true, false, true, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'purge', NULL, false),
	(107549538629886323, 7, 1495360506, 1, 0, '00059fdd-21e8-1541-7a92-d74862944b83', false, false, false, 'files/3', '23bb1b13ee7923be0bff63a9b07beac7', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-495c-7e03-98e5-790c63aabf0f', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '00059fdd-2271-6981-7a92-d748282cd642', '2020-03-02 11:03:18.000002+00', '2021-03-02 11:03:18.000002+00', true, false, true, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'purge', NULL, false),
	(7252211115422326732, 12, 566532191, 1, 0, '00059fdd-22bd-b4c1-7a92-d7489d8f4f96', true, false, false, 'file', 'f21e7cd7dccca80c850d827f98620382', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-49c0-7711-9947-d558a01babcb', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '00059fdd-2660-7e01-7a92-d748ba3eb34a', '2020-03-02 11:04:24.000002+00', '2020-03-09 11:04:24.000002+00', true, true, true, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'overwrite', NULL, false),
	(3234431795235546316, 19, 3992164930, 1, 0, '00059fdd-268e-44c1-7a92-d74852d64173', false, false, false, 'file', '6f1b2b2b047feb3352bc862282e8f03b', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-49cd-7259-8c13-1777446f379c', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '00059fdd-269d-8701-7a92-d7482274091b', '2020-03-02 11:04:28.000002+00', '2020-03-09 11:04:28.000002+00', true, false, true, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'purge', NULL, false),
	(2275436851854086406, 6, 1692430400, 1, 0, '00059fdd-2b80-bf81-7a92-d748de503af1', false, false, false, 'rolled/5', '60d8da88d3c460863209921056ecab90', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4a4e-7b0a-be90-7c7d3ac76dc5', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:05:56.000001+00', NULL, '00059fdd-2beb-8f41-7a92-d74860bed762', '2020-03-02 11:05:57.000002+00', '2020-03-09 11:05:57.000002+00', false, false, true, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'purge', NULL, false),
	(647100403570331359, 8, 630497910, 1, 0, '00059fdd-2c65-a141-7a92-d74891f25d40', false, false, false, 'purged/1', '67d503b1f6e5fb9340a956b7a71c6cc5', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4a9d-7d41-924d-e5a825a9a35b', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '00059fdd-2c74-e386-7a92-d748fb6342c6', '2020-03-02 11:06:06.000007+00', '2020-03-09 11:06:06.000007+00', true, false, true, '{"job": "empty-rx3hm2yxnudxew7s", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'empty-bucket', NULL, false),
	(7933074216108214556, 0, 0, 0, 0, '00059fde-df45-c167-7a92-d748580ea0cf', true, false, false, '.cairn-trial-HSV47UK4HI4FPXWZRNDYMRLVC2', 'd41d8cd98f00b204e9800998ecf8427e', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, NULL, '{"type": "application/octet-stream", "user": {"cairn-source": ".cairn-trial-HSV47UK4HI4FPXWZRNDYMRLVC2"}}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '00059fde-df45-c169-7a92-d748a0f3da0b', '2020-03-02 13:07:41.000042+00', '2020-03-09 13:07:41.000042+00', true, true, true, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'delete', NULL, false),
	(3502849494116901761, 23, 1807522397, 1, 0, '00059fde-df08-b841-7a92-d7489e9f89f0', false, false, false, 'purged', '0679acdc855d37fed49d3ec903a9918d', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4cd1-7573-9c0f-6a5c80cf3071', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '00059fde-df55-0381-7a92-d7482142a6c1', '2020-03-02 13:07:42.000002+00', '2020-03-09 13:07:42.000002+00', true, false, true, '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'purge', NULL, false),
	(7075201873990043839, 8, 3389380428, 1, 0, '00059fde-dfa1-4ec1-7a92-d7489c92889d', true, false, false, 'doomed/1', '9ff6e94bb5f31f36a4898dac10454ed7', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4dad-745f-b43c-a1d01338e6b5', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '00059fde-dfcf-1587-7a92-d748752b189b', '2020-03-02 13:07:50.000009+00', '2020-03-09 13:07:50.000009+00', true, true, true, '{"job": "delete-tiol4o4uxp6hcen5", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'delete', NULL, false),
	(7075201873990043839, 8, 3646235832, 1, 0, '00059fde-dfb0-9101-7a92-d74891eb60cc', true, false, false, 'doomed/2', '1d6adf8efb0e08998b89965d92e80fb6', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4daf-75c2-9982-d03e3c27f962', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '00059fde-dfcf-1588-7a92-d7488b356060', '2020-03-02 13:07:50.000009+00', '2020-03-09 13:07:50.000009+00', true, true, true, '{"job": "delete-tiol4o4uxp6hcen5", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', 'delete', NULL, false);
INSERT INTO public.soft_hidden VALUES
	(107549538629886323, '00059fdd-2215-dc01-7a92-d74834b2336b', 'files/old', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '00059fdd-2243-a2c1-7a92-d7482be7a0b0', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL);
INSERT INTO public.tombstones VALUES
	(3502849494116901761, 6351411016, '2020-03-02 13:07:42.000004+00', '00059fde-df08-b841-7a92-d7489e9f89f0', 'purged');
INSERT INTO public.traffic VALUES
	(1180869072400122570, 2, 4097, 0, '2020-03-02', 'abfda0d199217b0d92f069c04667d030'),
	(2290459537309737153, 3, 85, 0, '2020-03-02', 'abfda0d199217b0d92f069c04667d030'),
	(701205276585339139, 22, 1057846, 1701, '2020-03-02', 'abfda0d199217b0d92f069c04667d030'),
	(2728657878572150114, 27, 1066652, 0, '2020-03-02', 'abfda0d199217b0d92f069c04667d030'),
	(647100403570331359, 3, 83, 0, '2020-03-02', 'abfda0d199217b0d92f069c04667d030'),
	(7933074216108214556, 9, 22, 1097, '2020-03-02', 'abfda0d199217b0d92f069c04667d030'),
	(2932393101254716558, 5, 115, 0, '2020-03-02', 'abfda0d199217b0d92f069c04667d030'),
	(7047525809481488436, 7, 143, 0, '2020-03-02', 'abfda0d199217b0d92f069c04667d030'),
	(5107055905479944501, 3, 96, 0, '2020-03-02', 'abfda0d199217b0d92f069c04667d030'),
	(4155897540172201140, 11, 122, 0, '2020-03-02', 'abfda0d199217b0d92f069c04667d030'),
	(2275436851854086406, 20, 216, 0, '2020-03-02', 'abfda0d199217b0d92f069c04667d030'),
	(7510511475303365443, 2, 5, 0, '2020-03-02', '8bfb0d462c0cbf75aa66530555293d90'),
	(8151800604510983605, 9, 94, 0, '2020-03-02', 'abfda0d199217b0d92f069c04667d030'),
	(3502849494116901761, 5, 116, 0, '2020-03-02', 'abfda0d199217b0d92f069c04667d030'),
	(7252211115422326732, 3, 16, 0, '2020-03-02', 'abfda0d199217b0d92f069c04667d030'),
	(5736570233105546974, 7, 4402, 3619, '2020-03-02', 'abfda0d199217b0d92f069c04667d030'),
	(107549538629886323, 16, 10133, 0, '2020-03-02', 'abfda0d199217b0d92f069c04667d030'),
	(8988957467034431530, 26, 174, 0, '2020-03-02', 'abfda0d199217b0d92f069c04667d030'),
	(8600029415069784513, 6, 94, 0, '2020-03-02', 'abfda0d199217b0d92f069c04667d030'),
	(2100381715712205084, 8, 9029, 4070, '2020-03-02', 'abfda0d199217b0d92f069c04667d030'),
	(917867181220243342, 10, 2269, 0, '2020-03-02', 'abfda0d199217b0d92f069c04667d030'),
	(4874223372524318196, 5, 113, 0, '2020-03-02', 'abfda0d199217b0d92f069c04667d030'),
	(6115304959923024355, 6, 96, 0, '2020-03-02', 'abfda0d199217b0d92f069c04667d030'),
	(2330129426204242127, 15, 463, 0, '2020-03-02', 'abfda0d199217b0d92f069c04667d030'),
	(6941561064481621048, 2, 75, 0, '2020-03-02', 'abfda0d199217b0d92f069c04667d030'),
	(7075201873990043839, 4, 24, 0, '2020-03-02', 'abfda0d199217b0d92f069c04667d030');
INSERT INTO public.uploads VALUES
	('00059fdd-1f0b-a941-7a92-d74890ab86fb', 701205276585339139, 'unfinished', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '{"acl": [{"to": "everyone", "permission": "READ"}, {"to": "user:abfda0d199217b0d92f069c04667d030", "permission": "FULL_CONTROL"}], "tags": {"take": "3"}, "metadata": {"type": "video/mp4"}, "algorithm": "CRC32", "full_object": true}'),
	('00059fdd-1f2a-2dc2-7a92-d74823a7ac89', 701205276585339139, 'from-the-console', 'abfda0d199217b0d92f069c04667d030', '{"name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '{"metadata": {}, "file_size": 1073741824}');
INSERT INTO public.users VALUES
	('abfda0d199217b0d92f069c04667d030', 'ada', 'ad@example.com', 'ada', 'ad@example.com', true, '$argon2id$v=19$m=19456,t=2,p=1$6ex4snXmH5Dejx+BsglHvw$/RxpRhG2joX1FODnMk+jjqxaaK8yLnVLqkhCkXKs9uY', false, '2026-12-24 18:02:45.038992+00'),
	('8bfb0d462c0cbf75aa66530555293d90', 'ben', 'be@example.com', 'ben', 'be@example.com', false, '$argon2id$v=19$m=19456,t=2,p=1$FiMrGrqve21ipa897oMjZw$dwmLU0y7isl4RCVZPhmNaIy+CyF3zNn/5c22cDMgfLc', false, '2026-12-24 18:02:45.165602+00'),
	('e0b757dd34e4d5b3ba33d11a8eca2cca', 'zoë', 'zo@example.com', 'zoë', 'zo@example.com', false, '$argon2id$v=19$m=19456,t=2,p=1$G0DNFW9ta8rUN8fDOIJ5mg$GgqI127HyMgZrbeCnuiJPwxfRqB9dSjM0NS1wkv4IIk', false, '2026-12-24 18:02:45.3529+00'),
	('0eb43845e93d795c2ce40e5c646d2526', 'cleo', 'cl@example.com', 'cleo', 'cl@example.com', false, '$argon2id$v=19$m=19456,t=2,p=1$9eQeac3dSJTiYw1l9XPByw$l3hRem4cCLYbL1grBUIiNaljVWE5zFDIi+ADDQNOzv8', true, '2026-12-24 18:02:45.298032+00');
INSERT INTO public.versions VALUES
	(1180869072400122570, 4097, 1032174409, 1, 0, '00059fdb-699b-6881-7a92-d7487578e278', true, false, false, 'in-s3', '1000612b322f27cd33460ae21bc9e2a1', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-43d1-70fd-a944-fe9d18629251', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(2728657878572150114, 0, 0, 0, 0, '00059fdb-69b9-ed01-7a92-d748e6a4f19b', true, false, false, 'empty', 'd41d8cd98f00b204e9800998ecf8427e', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(2728657878572150114, 4096, 648967008, 1, 0, '00059fdb-69c9-2f41-7a92-d748a216d85f', true, false, false, 'in-row', 'c0da87f572f059fa31ce23ccacc3b63f', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-446e-7026-a418-905837340870', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(2728657878572150114, 4097, 1699722106, 1, 0, '00059fdb-69e7-b3c1-7a92-d748ef37680b', true, false, false, 'in-file', '92cb3ce8c8b402539f27bdf229c14101', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4492-7421-93a7-c28b2fe0d5fb', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(2728657878572150114, 1048676, 264535327, 1, 0, '00059fdb-69f6-f601-7a92-d74821c14eed', true, false, false, 'two-blocks', '895a9be222dd7464de319cf1552d49c8', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-44a7-7a31-8908-b7a12f0f41e4', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(2728657878572150114, 7, 301846594, 1, 0, '00059fdb-6a24-bcc1-7a92-d7485def423b', true, false, false, 'folder/', 'c807abc01c3358b2409f070c37c24516', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-44cd-7367-a432-7eadfd7210ac', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(2728657878572150114, 4, 1548419521, 1, 0, '00059fdb-6a33-ff01-7a92-d74855b33ebe', true, false, false, 'a//b', '32e9eecebee81949778d8679ab5a0978', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-44ce-7917-8a80-c9684a0a9fcd', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(2728657878572150114, 6, 2967254724, 1, 0, '00059fdb-6a43-4141-7a92-d74822d15d3d', true, false, false, 'a/../b', 'ab8571e2483e5507e054273d486f829c', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-44cf-7bfc-9441-d91d0958fd80', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(2728657878572150114, 17, 3098725359, 1, 0, '00059fdb-6a52-8381-7a92-d748b388f13e', true, false, false, 'tab	quote''"\ +%&<', 'ea09581963dae05ee5ff04f80375b68f', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-44d5-7328-af67-b5c60adb6993', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(2728657878572150114, 24, 1302748550, 1, 0, '00059fdb-6a61-c5c1-7a92-d7481d181eeb', true, false, false, '日本語/مرحبا.txt', 'dba256e723c6d47b2164553c70c87f36', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-44d6-7989-9cb6-e159c5bb9e0c', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(2728657878572150114, 3, 3658336305, 1, 0, '00059fdb-6a71-0801-7a92-d74873353cdb', true, false, false, 'é', '5526861fbb1e71a1bda6ac364310a807', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-44d9-7d83-b9cd-ebc1a21ceadf', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(2728657878572150114, 2, 464227804, 1, 0, '00059fdb-6a80-4a41-7a92-d748848efc44', true, false, false, 'é', '66ddcd97cfdeabb2f6fb8a999b4bc76f', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-44db-71f4-974a-17084f0716c7', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(2728657878572150114, 1024, 88260433, 1, 0, '00059fdb-6a8f-8c81-7a92-d748c01399f3', true, false, false, 'kkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkk', 'ac685d7cdabcf1579f488bdfb1659251', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-44dc-7553-8e37-b10f8f8cf543', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(2728657878572150114, 2, 695980202, 1, 0, '00059fdb-6a9e-cec1-7a92-d748243f31a3', true, false, false, 'described', '99914b932bd37a50b983c5e7c90ae93b', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-44ea-7135-81d1-c704e8e7a104', NULL, '{"type": "application/json", "user": {"author": "Ada"}, "cache": "max-age=60", "class": "STANDARD_IA", "expires": "Wed, 01 Jan 2031 00:00:00 GMT", "encoding": "br", "language": "fr", "disposition": "attachment; filename=\"a.json\""}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(2728657878572150114, 50, 946322006, 1, 0, '00059fdb-6aae-1101-7a92-d748b2cca4d0', true, false, false, 'checksums/crc32c', '95ed81acfe9f75cf8249a7b141b5cb2c', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-44eb-7645-bdc6-823de083c57a', NULL, NULL, NULL, NULL, '{"value": "OGe6Vg==", "algorithm": "CRC32C"}', NULL, NULL, NULL, NULL, NULL, NULL, false),
	(2728657878572150114, 50, 2115392715, 1, 0, '00059fdb-6abd-5341-7a92-d7483c076f9e', true, false, false, 'checksums/sha512', 'd46a0eaa7dadc00c44c509f2afa9e164', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-44f1-72e7-b245-ee35d975d605', NULL, NULL, NULL, NULL, '{"value": "3bnkhsN6r68IstW14V0VQFObWw6e+vANpb4K+HG1yewxKQpxQa2ohKATv8uYNoPFb3hur7+50CldXkEthNhYEw==", "algorithm": "SHA512"}', NULL, NULL, NULL, NULL, NULL, NULL, false),
	(2728657878572150114, 50, 515287482, 1, 0, '00059fdb-6acc-9581-7a92-d74876f4db83', true, false, false, 'checksums/md5', '708cf52acc8e8f70ed356214a598c309', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-44f2-78cb-a869-084f1a202472', NULL, NULL, NULL, NULL, '{"value": "cIz1KsyOj3DtNWIUpZjDCQ==", "algorithm": "MD5"}', NULL, NULL, NULL, NULL, NULL, NULL, false),
	(2728657878572150114, 50, 3084379448, 1, 0, '00059fdb-6adb-d7c1-7a92-d748d40ffdb3', true, false, false, 'checksums/xxhash64', '892b7b0836d10acffe5b230bc0752ca5', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-44f3-7d59-89b2-c30129010ddd', NULL, NULL, NULL, NULL, '{"value": "buUFthtt5DU=", "algorithm": "XXHASH64"}', NULL, NULL, NULL, NULL, NULL, NULL, false),
	(2728657878572150114, 50, 3464245398, 1, 0, '00059fdb-6aeb-1a01-7a92-d748fb2858be', true, false, false, 'checksums/xxhash3', 'b6ea679cfc93a5bf7113f672be0e42a8', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-44f6-7efd-8a5a-73fa47e8b97d', NULL, NULL, NULL, NULL, '{"value": "8bQ6+zAA5w4=", "algorithm": "XXHASH3"}', NULL, NULL, NULL, NULL, NULL, NULL, false),
	(2728657878572150114, 50, 2943165250, 1, 0, '00059fdb-6afa-5c41-7a92-d748404f13cb', true, false, false, 'checksums/crc64nvme', 'd0f11a27ba7a1d8c8594d0eeb4a08564', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-44f8-7455-937b-9283b849dd8a', NULL, NULL, NULL, NULL, '{"value": "8gSZgdv6Pbo=", "algorithm": "CRC64NVME"}', NULL, NULL, NULL, NULL, NULL, NULL, false),
	(2728657878572150114, 50, 632063331, 1, 0, '00059fdb-6b09-9e81-7a92-d748da8ec83b', true, false, false, 'checksums/sha1', 'ac153227fe899bd4706d2890ed6539f5', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4501-7387-9a11-bc9d659427b1', NULL, NULL, NULL, NULL, '{"value": "ClYsTqcSyuwmdMPT5oRcQs2aan4=", "algorithm": "SHA1"}', NULL, NULL, NULL, NULL, NULL, NULL, false),
	(2728657878572150114, 50, 646929881, 1, 0, '00059fdb-6b18-e0c1-7a92-d748ea7accf5', true, false, false, 'checksums/sha256', '12a2d5fe4ba288eedab59dc5e93ee20d', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4502-782d-8d6c-2d188a2c0ba4', NULL, NULL, NULL, NULL, '{"value": "bfjk9GshYjd/soVlgPTigdbj+jsOLb4Q1iUoi4juC9M=", "algorithm": "SHA256"}', NULL, NULL, NULL, NULL, NULL, NULL, false),
	(2728657878572150114, 50, 2206578597, 1, 0, '00059fdb-6b28-2301-7a92-d748489c05ab', true, false, false, 'checksums/xxhash128', '57aac395eea6119a036b1ad5f2e410da', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4503-7d49-b076-789887f27f46', NULL, NULL, NULL, NULL, '{"value": "9t9nRe0syEFfpk+m+jkvAg==", "algorithm": "XXHASH128"}', NULL, NULL, NULL, NULL, NULL, NULL, false),
	(2728657878572150114, 50, 185964688, 1, 0, '00059fdb-6b37-6541-7a92-d748fb159c82', true, false, false, 'checksums/crc32', 'ce7fe10eef62c6c60e127a8ebedea979', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4505-71d7-8cbd-fdcec848277e', NULL, NULL, NULL, NULL, '{"value": "MitFsA==", "algorithm": "CRC32"}', NULL, NULL, NULL, NULL, NULL, NULL, false),
	(2330129426204242127, 22, 3409516363, 1, 0, '00059fdb-6b55-e9c1-7a92-d74880124c8d', true, false, false, 'null-first', 'a2147721c699ae7d2009d6ff7ea2b059', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-451b-7842-8427-7d5aed57170e', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 09:00:33.000001+00', NULL, NULL, false),
	(2330129426204242127, 21, 1292423199, 1, 0, '00059fdb-6b74-6e41-7a92-d7484e945f09', false, false, false, 'null-first', 'a8244087dd36648c6600adbbab974d0e', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4525-7f24-8ef7-9f017e237e54', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(2330129426204242127, 23, 31008076, 1, 0, '00059fdb-6b83-b081-7a92-d748232d249d', false, false, false, 'null-between', 'a0b214717832d51c583619bb24a6d6d8', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-452d-74b7-ae95-327c720735a1', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 09:00:38.000001+00', NULL, NULL, false),
	(2330129426204242127, 15, 1450204199, 1, 0, '00059fdb-6bc0-b981-7a92-d748631f181f', true, false, false, 'null-between', '35aa3663e781470e8d6d87465909afc4', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4537-770b-92c9-533ab0123b1a', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 09:00:40.000001+00', NULL, NULL, false),
	(2330129426204242127, 13, 2702769315, 1, 0, '00059fdb-6bdf-3e01-7a92-d7483031cd43', false, false, false, 'null-between', '6dc71b414b606fc41a901b2d6fbd5971', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-453d-7b30-8024-3e1deb7eaf76', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(2330129426204242127, 20, 2902329779, 1, 0, '00059fdb-6b92-f2c1-7a92-d7484d82c0f7', false, false, false, 'null-last', 'cd65ffe770a840f632cdbe17d81c14e8', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4531-73a2-ade3-e89604d41b57', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 09:00:42.000001+00', NULL, NULL, false),
	(2330129426204242127, 15, 2083358197, 1, 0, '00059fdb-6c0d-04c1-7a92-d748b8f06b0f', true, false, false, 'null-last', '3a2ba4c49fe1bf776534f20d427463d8', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4546-76d9-897e-df9c392c2e9f', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(2330129426204242127, 22, 3466049057, 1, 0, '00059fdb-6ba2-3501-7a92-d748a165256b', false, false, false, 'null-marker', '92784d0d2d9143d4217d4acef90a274f', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4532-78ac-b654-9ccd34c450f9', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 09:00:44.000001+00', NULL, NULL, false),
	(2330129426204242127, 0, 0, 0, 0, '00059fdb-6c1c-4701-7a92-d748cc9f9b3d', true, true, false, 'null-marker', '', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(4155897540172201140, 12, 1716063083, 1, 0, '00059fdb-6c59-5001-7a92-d7486b35c9c6', false, false, false, 'undeleted', 'de6568cbe7d58a8371cb2af78da57bff', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4561-7d3e-a533-180932021412', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 09:00:50.000001+00', NULL, NULL, false),
	(4155897540172201140, 13, 477811189, 1, 0, '00059fdb-7029-e001-7a92-d7480a4fc6cc', false, false, false, 'purged', '3735b5727289dc04c897713ffb0eae36', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-457d-7624-865e-9f1f53a84bda', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(4155897540172201140, 13, 1667339552, 1, 0, '00059fdb-7048-6481-7a92-d748bb7601f3', false, false, false, 'deleted', 'e84ecdc7be1fdf9ddccc92131b72b724', 'c4db4e1cae1df4d641e2d6186a2ff352', '{"key": "CKGZPDGACI3DNCH6SPQT", "name": "dev", "user": "c4db4e1cae1df4d641e2d6186a2ff352"}', '01a2a938-4594-7e5e-9bb9-b310e8130eb0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 09:01:55.000001+00', NULL, NULL, false),
	(4155897540172201140, 0, 0, 0, 0, '00059fdb-7057-a6c1-7a92-d7483eb66933', false, true, false, 'deleted', '', 'c4db4e1cae1df4d641e2d6186a2ff352', '{"key": "CKGZPDGACI3DNCH6SPQT", "name": "dev", "user": "c4db4e1cae1df4d641e2d6186a2ff352"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(6115304959923024355, 16, 579608138, 1, 0, '00059fdb-7085-6d81-7a92-d748af7da32f', false, false, false, 'file', 'cb549e1b43e771023cd4f46af704f319', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-45a5-716b-b49b-c83454ff19f3', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 09:01:59.000001+00', NULL, NULL, false),
	(6115304959923024355, 0, 0, 0, 0, '00059fdb-7094-afc1-7a92-d748698de76b', false, true, true, 'file', '', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(701205276585339139, 40, 1263243170, 1, 0, '00059fdd-1e08-4301-7a92-d748129c0e41', false, false, false, 'head', '2194e8d15709f578b257fdbefa7d63cb', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-45e6-74ec-a3fa-f74739a916ef', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(701205276585339139, 1048676, 1598357687, 1, 0, '00059fdd-1e17-8541-7a92-d74870bf7c21', false, false, false, 'block', '03e09bff6737fd280a84e6662e14458a', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-45f1-7056-a10d-c7589e94fef0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(701205276585339139, 4097, 1699722106, 1, 0, '00059fdd-1e26-c781-7a92-d74813232730', false, false, false, 'copy', '92cb3ce8c8b402539f27bdf229c14101', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4492-7421-93a7-c28b2fe0d5fb', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(701205276585339139, 5243380, 2207335106, 5, 5, '00059fdd-1e36-09c1-7a92-d7483c26d11f', false, false, false, 'large', '3be177a693efc223be9544880cf5b21c-5', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, '01a2a938-462e-70b0-bfd1-62d5aecd7591', NULL, NULL, NULL, NULL, '{"sources": [{"key": "block", "size": 1048676, "bucket": "assembled", "version": "00059fdd1e1785417a92d74870bf7c21"}, {"key": "block", "size": 1048676, "bucket": "assembled", "version": "00059fdd1e1785417a92d74870bf7c21"}, {"key": "block", "size": 1048676, "bucket": "assembled", "version": "00059fdd1e1785417a92d74870bf7c21"}, {"key": "block", "size": 1048676, "bucket": "assembled", "version": "00059fdd1e1785417a92d74870bf7c21"}, {"key": "block", "size": 1048676, "bucket": "assembled", "version": "00059fdd1e1785417a92d74870bf7c21"}]}', NULL, NULL, NULL, NULL, NULL, false),
	(701205276585339139, 5243460, 244031412, 7, 7, '00059fdd-1e45-4c01-7a92-d748e1cf1e56', false, false, false, 'nested', 'ed462c3ee2ddb1bade933e1cb7104b8a-3', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, '01a2a938-464c-7153-9e69-d6ea4a3823a6', NULL, NULL, NULL, NULL, '{"sources": [{"key": "head", "size": 40, "bucket": "assembled", "version": "00059fdd1e0843017a92d748129c0e41"}, {"key": "large", "size": 5243380, "bucket": "assembled", "version": "00059fdd1e3609c17a92d7483c26d11f"}, {"key": "head", "size": 40, "bucket": "assembled", "version": "00059fdd1e0843017a92d748129c0e41"}]}', NULL, NULL, NULL, NULL, NULL, false),
	(701205276585339139, 4, 2721553421, 1, 0, '00059fdd-1e54-8e41-7a92-d7488446c41d', false, false, false, 'log', '5bbf5a52328e7439ae6e719dfe712200', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4657-7a66-8f1e-65bbee2fa850', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:02:10.000001+00', NULL, NULL, false),
	(701205276585339139, 8, 4239168420, 2, 2, '00059fdd-1e63-d081-7a92-d748841bc243', false, false, false, 'log', '3bb00262f2eb00a09398e3611f7697e2-2', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, '01a2a938-465e-76ef-bbc7-d8859d585126', NULL, NULL, NULL, NULL, '{"sources": [{"key": "log", "size": 4, "bucket": "assembled", "version": "00059fdd1e548e417a92d7488446c41d"}, {"size": 4}]}', NULL, NULL, '2020-03-02 11:02:11.000001+00', NULL, NULL, false),
	(701205276585339139, 14, 933721100, 3, 3, '00059fdd-1e73-12c1-7a92-d748468e5383', false, false, false, 'log', '16ed6ea1738e4b5f8564eb2d81eeff35-2', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, '01a2a938-465e-76ef-bbc7-d8859d585126', NULL, NULL, NULL, NULL, '{"sources": [{"key": "log", "size": 8, "bucket": "assembled", "version": "00059fdd1e63d0817a92d748841bc243"}, {"size": 6}]}', NULL, NULL, '2020-03-02 11:02:12.000001+00', NULL, NULL, false),
	(701205276585339139, 4097, 4079937000, 1, 0, '00059fdd-1ea0-d981-7a92-d74861daf406', false, false, false, 'part-of-released', '2b2cb088d04fdeca20c812d4803ed6db', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-467d-7dd6-9914-25894da9d712', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(701205276585339139, 5242980, 3131028692, 6, 0, '00059fdd-1efc-6701-7a92-d7485fd5302d', false, false, false, 'multipart', 'e1eae64dd532d4f0315b199649314210-2', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, '01a2a938-46b7-7405-a403-652e081a4877', NULL, NULL, NULL, '{"value": "zwv3Zwef4nDuOu8FXllJ/22BqRQSwOl05wVBY8HOlrI=-2", "algorithm": "SHA256"}', '{"parts": [{"size": 5242880, "number": 1, "checksum": {"value": "IeM1bjhmDrSo+x5Sfn9coIiMzkZMT+TFDzygONP6Wyg=", "algorithm": "SHA256"}}, {"size": 100, "number": 2, "checksum": {"value": "JpE+K36qHEmoEsa8X3woLmmRddg6WHh8Xpn3XlyD6lk=", "algorithm": "SHA256"}}], "upload": "00059fdd1ecea0417a92d74853dddd1e"}', NULL, NULL, NULL, NULL, NULL, false),
	(917867181220243342, 11, 3112472189, 1, 0, '00059fdd-1fa4-3fc1-7a92-d748b23806dc', false, false, false, 'dated/report', '1cb5af17402c27f56e6e526852b5bded', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4846-794e-befb-efebb01055a3', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(917867181220243342, 12, 1867252789, 1, 0, '00059fdd-1fb3-8201-7a92-d748f41e5887', false, false, false, 'retagged', '3a48fcb966c980ea59ed3b848bae0b5e', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-484a-7c08-93a0-64927e526d93', NULL, NULL, NULL, '{"empty": "", "cost centre": "Zürich"}', NULL, NULL, NULL, '00059fdd-1fc2-c441-7a92-d748b5414897', NULL, NULL, NULL, false),
	(7510511475303365443, 5, 416359221, 1, 0, '00059fdd-1fe1-48c1-7a92-d748a7081dd5', true, false, false, 'first', '827ccb0eea8a706c4c34a16891f84e7b', '8bfb0d462c0cbf75aa66530555293d90', '{"key": "CKEHDEJK4ZNMFNQXWOSY", "name": "ben", "user": "8bfb0d462c0cbf75aa66530555293d90"}', '01a2a938-4856-7984-a882-679ba9525d24', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(5107055905479944501, 21, 337546460, 1, 0, '00059fdd-200f-0f81-7a92-d74851c54508', false, false, false, 'kept', 'a2ef23fe3588fa3dc77280efa63f84fb', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-485d-7d15-b845-8037190a21a6', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(7047525809481488436, 29, 2078599235, 1, 0, '00059fdd-2079-df41-7a92-d748baf8a227', false, false, false, 'private', '6c7af605246928afa9a9b60bed71e849', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4872-710b-af4a-e02a9ade1626', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(7047525809481488436, 10, 3787728445, 1, 0, '00059fdd-2089-2181-7a92-d7486413c1e1', false, false, false, 'public', '52d6ce48b58023dbc75550a39d307ee9', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4879-76ff-ad9e-dd53ea9ea17d', NULL, NULL, '[{"to": "everyone", "permission": "READ"}, {"to": "user:abfda0d199217b0d92f069c04667d030", "permission": "FULL_CONTROL"}]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(7047525809481488436, 17, 3841330430, 1, 0, '00059fdd-2098-63c1-7a92-d7484604ddeb', false, false, false, 'regranted', 'ca76117e78e80bcb0fa82a950d62e08a', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-487b-744b-9999-97a1160e08f3', NULL, NULL, '[{"to": "user:e0b757dd34e4d5b3ba33d11a8eca2cca", "permission": "FULL_CONTROL"}]', NULL, NULL, NULL, '00059fdd-20a7-a601-7a92-d74812568402', NULL, NULL, NULL, NULL, false),
	(7047525809481488436, 12, 1970317607, 1, 0, '00059fdd-20b6-e841-7a92-d748a6ea1ee4', false, false, false, 'by-an-editor', '2a9348658f54a6197e0d029a354156d9', '8bfb0d462c0cbf75aa66530555293d90', '{"key": "CKEHDEJK4ZNMFNQXWOSY", "name": "ben", "user": "8bfb0d462c0cbf75aa66530555293d90"}', '01a2a938-4881-79d1-8723-5263d73c2357', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(4874223372524318196, 15, 1252655934, 1, 0, '00059fdd-20e4-af01-7a92-d74850c073fd', false, false, false, 'draft', '88362f9246f8f4cbf32d09a296415b8c', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-488d-792f-af2f-aeaf1526d028', NULL, NULL, NULL, NULL, NULL, NULL, '00059fdd-20e4-af0a-7a92-d748e2615c87', NULL, '2020-03-02 11:02:53.000001+00', NULL, '00059fdd-20e4-af04-7a92-d748db7fbb9b', false),
	(4874223372524318196, 16, 4121169395, 1, 0, '00059fdd-20f3-f141-7a92-d74860d57842', false, false, false, 'draft', '24203a4d57bf7b8c8ea05a3f84365be3', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-489d-793d-9de2-9acd6d610971', NULL, NULL, NULL, NULL, NULL, NULL, '00059fdd-2103-3387-7a92-d748f81469af', NULL, '2020-03-02 11:02:54.00001+00', NULL, '00059fdd-20e4-af04-7a92-d748db7fbb9b', false),
	(4874223372524318196, 16, 4121169395, 1, 0, '00059fdd-2103-3389-7a92-d748cd038b4c', false, false, false, 'final', '24203a4d57bf7b8c8ea05a3f84365be3', 'abfda0d199217b0d92f069c04667d030', '{"job": "move-7xvx3bfuv4lb75yk", "move": {"key": "draft", "version": "00059fdd20f3f1417a92d74860d57842"}, "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-489d-793d-9de2-9acd6d610971', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '00059fdd-20e4-af04-7a92-d748db7fbb9b', false),
	(4874223372524318196, 0, 0, 0, 0, '00059fdd-2103-338a-7a92-d748084da66c', false, true, false, 'draft', '', 'abfda0d199217b0d92f069c04667d030', '{"job": "move-7xvx3bfuv4lb75yk", "move": {"key": "final"}, "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(4874223372524318196, 7, 2629794099, 1, 0, '00059fdd-2112-75c1-7a92-d748e72cf732', false, false, false, 'album/photo', '1e171d1320221d0ef1133a398fb1d4be', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-48b5-7ca9-a976-d1948299c61e', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(8151800604510983605, 19, 2584144994, 1, 0, '00059fdd-2140-3c81-7a92-d74823107f1f', false, false, false, 'stacked', 'e16d41b0c939cf4c5102604d8db781be', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4936-77a6-86a3-60aa782aa263', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:02:59.000001+00', NULL, NULL, false),
	(8151800604510983605, 0, 0, 0, 0, '00059fdd-214f-7ec1-7a92-d748611d5076', false, true, false, 'stacked', '', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(8151800604510983605, 0, 0, 0, 0, '00059fdd-215e-c101-7a92-d74821a62765', false, true, false, 'never-written', '', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(8151800604510983605, 0, 0, 0, 0, '00059fdd-216e-0341-7a92-d748970c8e97', false, true, false, 'stacked', '', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(8151800604510983605, 0, 0, 0, 0, '00059fdd-217d-4581-7a92-d748b7e355a5', false, true, false, 'never-written', '', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(8151800604510983605, 0, 0, 0, 0, '00059fdd-218c-87c1-7a92-d74819c79418', false, true, false, 'stacked', '', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(8151800604510983605, 0, 0, 0, 0, '00059fdd-219b-ca01-7a92-d748b6a4754a', false, true, false, 'never-written', '', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(107549538629886323, 7, 3088716557, 1, 0, '00059fdd-21c9-90c1-7a92-d748822f5b21', false, false, false, 'files/1', 'a6fb0d63bbe0133f28b85f636cbfa0c0', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4959-772b-9f49-ef1a09d14ac7', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:03:20.000002+00', '[{"since": "00059fdd-228f-ee01-7a92-d74820640a1f", "until": "00059fdd-229f-3049-7a92-d74863fed6f1", "removed_by": {"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}, "reinstated_by": null}]', NULL, false),
	(107549538629886323, 7, 2873811193, 1, 0, '00059fdd-21d8-d301-7a92-d74835b07ca6', false, false, false, 'files/2', 'd0614d2cbca3228faf57f11410534efb', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-495b-75eb-a53f-3c47cacc57a5', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:03:19.000002+00', '[{"since": "00059fdd-2280-abc1-7a92-d748c716cd42", "until": "00059fdd-229f-304a-7a92-d7487493b589", "removed_by": {"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}, "reinstated_by": null}]', NULL, false),
	(7252211115422326732, 4, 2631139130, 1, 0, '00059fdd-2660-7e01-7a92-d748ba3eb34a', true, false, false, 'file', '0c821f675f132d790b3f25e79da739a7', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-49c2-7832-b88f-bbfbde357b8c', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(2275436851854086406, 9, 540369960, 1, 0, '00059fdd-2717-9901-7a92-d74889ca2d59', false, false, false, 'deleted/1', 'a96c6815752c9439bc1ee24ef28245e4', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-49e6-78c1-9e2d-638f1516afa1', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:40.000007+00', NULL, NULL, false),
	(2275436851854086406, 9, 862296028, 1, 0, '00059fdd-2726-db41-7a92-d748335dd49a', false, false, false, 'deleted/2', '0ae74828c0672cf0e6b16ec16e02b05a', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-49ed-7189-95ed-f5d36e5898ef', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:40.000008+00', NULL, NULL, false),
	(2275436851854086406, 9, 3238925535, 1, 0, '00059fdd-2736-1d81-7a92-d748f6800c69', false, false, false, 'deleted/3', 'ba2bd6687ac108b9af75d0a5842721af', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-49ee-7568-8e45-9bf86e5a4549', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:40.000011+00', NULL, NULL, false),
	(2290459537309737153, 10, 4268702413, 1, 0, '00059fdd-2708-56c1-7a92-d7484046a808', false, false, false, 'copied/1', 'a421c0da06f424443921bdaf790f99d1', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-49e5-71e4-95d7-64f403f3b51f', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:05:44.000006+00', NULL, NULL, false),
	(2275436851854086406, 0, 0, 0, 0, '00059fdd-2b43-b688-7a92-d748a2478d5f', false, true, false, 'moved/1', '', 'abfda0d199217b0d92f069c04667d030', '{"job": "undo-ipunko2rhwl3z4ey", "move": {"key": "source/1"}, "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(2275436851854086406, 0, 0, 0, 0, '00059fdd-2b43-b68a-7a92-d748dcd6a9d7', false, true, false, 'moved/2', '', 'abfda0d199217b0d92f069c04667d030', '{"job": "undo-ipunko2rhwl3z4ey", "move": {"key": "source/2"}, "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(2275436851854086406, 8, 4055564973, 1, 0, '00059fdd-2b52-f8c1-7a92-d748d1bd458b', false, false, false, 'rolled/1', 'd382bd9a08ca648d33ccbb5f40223289', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4a42-7712-95fd-24696f12f452', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:05:52.000001+00', NULL, NULL, false),
	(2275436851854086406, 8, 3807113561, 1, 0, '00059fdd-2b62-3b01-7a92-d7480883c634', false, false, false, 'rolled/2', '33aeb4ce4ce0801938270d0a07bfa9a5', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4a43-7c21-a5a5-23eebb84d938', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:05:53.000001+00', NULL, NULL, false),
	(2275436851854086406, 8, 276853338, 1, 0, '00059fdd-2b71-7d41-7a92-d7489d2e4ef5', false, false, false, 'rolled/3', '8e1dc958714af767880975f53b212d5d', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4a4d-7652-8ace-26a680250773', NULL, NULL, '[{"to": "everyone", "permission": "READ"}, {"to": "user:abfda0d199217b0d92f069c04667d030", "permission": "FULL_CONTROL"}]', NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:05:54.000001+00', NULL, NULL, false),
	(2275436851854086406, 7, 2119990736, 1, 0, '00059fdd-2bbd-c881-7a92-d7489c1bf178', false, false, false, 'rolled/3', '8bd5fa0f9490e5d093ac6a9550c7e751', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4a53-73dd-8b49-944a2a2169ec', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(2275436851854086406, 7, 2119990736, 1, 0, '00059fdd-2b9f-4401-7a92-d748d49f5244', false, false, false, 'rolled/1', '8bd5fa0f9490e5d093ac6a9550c7e751', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4a50-702f-98ec-9816c2674f8f', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:05:58.000009+00', NULL, NULL, false),
	(2275436851854086406, 7, 2119990736, 1, 0, '00059fdd-2bae-8641-7a92-d7487b8f4c7c', false, false, false, 'rolled/2', '8bd5fa0f9490e5d093ac6a9550c7e751', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4a52-7031-acd8-05bfa99508e6', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:05:58.00001+00', NULL, NULL, false),
	(2290459537309737153, 8, 1285273364, 1, 0, '00059fdd-2b25-3206-7a92-d7488a50b344', false, false, false, 'copied/1', '19b62163d66ba41f3b33e22bd3d1068e', 'abfda0d199217b0d92f069c04667d030', '{"job": "copy-khn4yxghxthpsgym", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4a12-72eb-ae80-d17c3341bd5d', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(2275436851854086406, 8, 1285273364, 1, 0, '00059fdd-2b06-ad81-7a92-d748e233f682', false, false, false, 'source/1', '19b62163d66ba41f3b33e22bd3d1068e', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4a12-72eb-ae80-d17c3341bd5d', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:05:45.000008+00', NULL, NULL, false),
	(2275436851854086406, 8, 1607156960, 1, 0, '00059fdd-2b15-efc1-7a92-d74866304e52', false, false, false, 'source/2', '2d6c888257e74941dc90bfeeb81e9f25', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4a15-7316-b480-53ec2046318e', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:05:45.00001+00', NULL, NULL, false),
	(2275436851854086406, 8, 1285273364, 1, 0, '00059fdd-2b34-7447-7a92-d748c7bf9ed1', false, false, false, 'moved/1', '19b62163d66ba41f3b33e22bd3d1068e', 'abfda0d199217b0d92f069c04667d030', '{"job": "move-l7brsswjkfvtufj2", "move": {"key": "source/1", "version": "00059fdd2b06ad817a92d748e233f682"}, "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4a12-72eb-ae80-d17c3341bd5d', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:05:46.000008+00', NULL, NULL, false),
	(2275436851854086406, 8, 1607156960, 1, 0, '00059fdd-2b34-7449-7a92-d74881f55d85', false, false, false, 'moved/2', '2d6c888257e74941dc90bfeeb81e9f25', 'abfda0d199217b0d92f069c04667d030', '{"job": "move-l7brsswjkfvtufj2", "move": {"key": "source/2", "version": "00059fdd2b15efc17a92d74866304e52"}, "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4a15-7316-b480-53ec2046318e', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:05:46.00001+00', NULL, NULL, false),
	(7933074216108214556, 22, 1717926712, 1, 0, '00059fde-df45-c171-7a92-d7483f55caac', true, false, false, 'withdrawn', 'f0e709cfc9528216ae010429b4ad5da7', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4d55-77ce-b857-ed696ecb54d0', NULL, '{"type": "binary/octet-stream", "user": {"cairn-source": "d72836bf9f656384", "cairn-version": "00059fdedf17fa817a92d7482f6147e8"}}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(7075201873990043839, 8, 725526459, 1, 0, '00059fde-dfbf-d341-7a92-d748e6f80a6c', true, false, false, 'doomed/3', '2382a98b9dec6218fee5064c529ead30', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4db5-7666-baf0-2c68cd9519e7', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(2275436851854086406, 7, 2119990736, 1, 0, '00059fdd-2bcd-0ac1-7a92-d748ed02efe7', false, false, false, 'rolled/4', '8bd5fa0f9490e5d093ac6a9550c7e751', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4a54-7738-8309-0a156697564e', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(2275436851854086406, 7, 2119990736, 1, 0, '00059fdd-2bdc-4d01-7a92-d748da57299e', false, false, false, 'rolled/5', '8bd5fa0f9490e5d093ac6a9550c7e751', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4a58-7aaa-88b3-eba40b31a944', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(2275436851854086406, 8, 4055564973, 1, 0, '00059fdd-2bfa-d189-7a92-d7483ed6f6c1', false, false, false, 'rolled/1', 'd382bd9a08ca648d33ccbb5f40223289', 'abfda0d199217b0d92f069c04667d030', '{"job": "rollback-xy2xtcsjn22vvxx6", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4a42-7712-95fd-24696f12f452', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:05:52.000001+00', NULL, NULL, false),
	(2275436851854086406, 8, 3807113561, 1, 0, '00059fdd-2bfa-d18a-7a92-d748a46c4afc', false, false, false, 'rolled/2', '33aeb4ce4ce0801938270d0a07bfa9a5', 'abfda0d199217b0d92f069c04667d030', '{"job": "rollback-xy2xtcsjn22vvxx6", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4a43-7c21-a5a5-23eebb84d938', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:05:53.000001+00', NULL, NULL, false),
	(8988957467034431530, 8, 1593721730, 1, 0, '00059fdd-2cb1-ec81-7a92-d748bc06cf69', false, false, false, 'photos/2', '5a07d5f4226766410d96ecce43822ac7', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4ab3-7864-b74d-32607bd7f44e', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:06:22.000001+00', NULL, NULL, false),
	(2275436851854086406, 11, 1238356293, 1, 0, '00059fdd-2c28-9841-7a92-d7482707c09f', false, false, false, 'cancelled/3', 'dd00f7bcbdaf21301b038308bd7d01ef', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4a7e-7d19-bf50-5dcf2970ee09', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(2275436851854086406, 11, 2834604466, 1, 0, '00059fdd-2c0a-13c1-7a92-d7481bde2a2c', false, false, false, 'cancelled/1', '52682bfa165ad7d7387110ffb2a8d1c5', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4a7c-74f2-a52a-8135060fe987', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:06:02.000007+00', NULL, NULL, false),
	(2275436851854086406, 11, 3148108358, 1, 0, '00059fdd-2c19-5601-7a92-d748576f316c', false, false, false, 'cancelled/2', 'e1c3adfd42eb0e42eb3af7c269840fe1', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4a7d-7a1f-9497-68a5add178f9', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:06:02.000008+00', NULL, NULL, false),
	(2275436851854086406, 0, 0, 0, 0, '00059fdd-2c37-da87-7a92-d7480e79edae', false, true, false, 'cancelled/1', '', 'abfda0d199217b0d92f069c04667d030', '{"job": "delete-4zrymy4aafslr43p", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(2275436851854086406, 0, 0, 0, 0, '00059fdd-2c37-da88-7a92-d74858087571', false, true, false, 'cancelled/2', '', 'abfda0d199217b0d92f069c04667d030', '{"job": "delete-4zrymy4aafslr43p", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(8988957467034431530, 8, 2895495297, 1, 0, '00059fdd-2cc1-2ec1-7a92-d748c6236c32', false, false, false, 'photos/3', '38b297ee5376aef8273d4de2f381d1d6', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4abe-7331-a8de-4d58fbd17f5c', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:06:23.000001+00', NULL, NULL, false),
	(8988957467034431530, 8, 1303294070, 1, 0, '00059fdd-2ca2-aa41-7a92-d748c1e44d84', false, false, false, 'photos/1', '82b56f19914b386f7544396c82983f7d', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4ab2-71f4-89d6-dc1fa60ac749', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:06:21.000001+00', NULL, NULL, false),
	(8988957467034431530, 8, 2019533930, 1, 0, '00059fdd-2cd0-7101-7a92-d7489d7390d1', false, false, false, 'photos/4', 'd5dffaa1c1420a262e2b5927858d1d2e', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4abf-7781-86aa-87ec0dff8178', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:06:24.000001+00', NULL, NULL, false),
	(8988957467034431530, 8, 2318673769, 1, 0, '00059fdd-2cdf-b341-7a92-d748f4363ee7', false, false, false, 'photos/5', '27ef40b8ae8195dcb51e2c23b2f300be', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4ac0-79e4-a8cc-690f1bb92166', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:06:25.000001+00', NULL, NULL, false),
	(8988957467034431530, 8, 2573522077, 1, 0, '00059fdd-2cee-f581-7a92-d748078eb9b2', false, false, false, 'photos/6', '84fc1d17bb4829bb8517106dbbc1eb12', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4ac1-7d18-add8-6de4dad4447c', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:06:26.000001+00', NULL, NULL, false),
	(8988957467034431530, 8, 1796167582, 1, 0, '00059fdd-2cfe-37c1-7a92-d748fd24304c', false, false, false, 'photos/7', 'c65301a6dc809ec76090ee2c0856990f', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4ac3-7060-984d-4cc68544a3fe', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:06:27.000001+00', NULL, NULL, false),
	(8988957467034431530, 0, 0, 0, 0, '00059fde-da81-0d41-7a92-d748def419b9', false, true, false, 'photos/1', '', 'abfda0d199217b0d92f069c04667d030', '{"key": "CKEKGTAVNIJBUL73TMPQ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(8988957467034431530, 0, 0, 0, 0, '00059fde-da90-4f81-7a92-d748acbe8e37', false, true, false, 'photos/2', '', 'abfda0d199217b0d92f069c04667d030', '{"key": "CKEKGTAVNIJBUL73TMPQ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(8988957467034431530, 0, 0, 0, 0, '00059fde-da9f-91c1-7a92-d74889a9061f', false, true, false, 'photos/3', '', 'abfda0d199217b0d92f069c04667d030', '{"key": "CKEKGTAVNIJBUL73TMPQ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(8988957467034431530, 0, 0, 0, 0, '00059fde-daae-d401-7a92-d748f54c468f', false, true, false, 'photos/4', '', 'abfda0d199217b0d92f069c04667d030', '{"key": "CKEKGTAVNIJBUL73TMPQ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(8988957467034431530, 0, 0, 0, 0, '00059fde-dabe-1641-7a92-d7480129cc84', false, true, false, 'photos/5', '', 'abfda0d199217b0d92f069c04667d030', '{"key": "CKEKGTAVNIJBUL73TMPQ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(8988957467034431530, 0, 0, 0, 0, '00059fde-dacd-5881-7a92-d74883fa2c93', false, true, false, 'photos/6', '', 'abfda0d199217b0d92f069c04667d030', '{"key": "CKEKGTAVNIJBUL73TMPQ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(8988957467034431530, 0, 0, 0, 0, '00059fde-dadc-9ac1-7a92-d7485e311261', false, true, false, 'photos/7', '', 'abfda0d199217b0d92f069c04667d030', '{"key": "CKEKGTAVNIJBUL73TMPQ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(8988957467034431530, 8, 891055034, 1, 0, '00059fdd-2d0d-7a01-7a92-d748fe66d001', false, false, false, 'photos/8', '833ac5d2cfc830966cf3b820d5123038', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4ac4-7201-b1a5-03f7ef855498', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:06:28.000001+00', NULL, NULL, false),
	(8988957467034431530, 0, 0, 0, 0, '00059fde-daeb-dd01-7a92-d748e99115bc', false, true, false, 'photos/8', '', 'abfda0d199217b0d92f069c04667d030', '{"key": "CKEKGTAVNIJBUL73TMPQ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(8988957467034431530, 8, 3346524345, 1, 0, '00059fdd-2d1c-bc41-7a92-d7487992b403', false, false, false, 'photos/9', 'f210aea0933a713337a4afe5ae48c528', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4ac5-74ec-a58a-8d6c796e5330', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:06:29.000001+00', NULL, NULL, false),
	(8988957467034431530, 0, 0, 0, 0, '00059fde-dafb-1f41-7a92-d7481e1dac10', false, true, false, 'photos/9', '', 'abfda0d199217b0d92f069c04667d030', '{"key": "CKEKGTAVNIJBUL73TMPQ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(8988957467034431530, 9, 904529845, 1, 0, '00059fdd-2d2b-fe81-7a92-d748860a361d', false, false, false, 'photos/10', 'aa70b83c766733acedb8a8febc893288', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4ac6-76b8-87fa-ff0a6f64e877', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:06:30.000001+00', NULL, NULL, false),
	(8988957467034431530, 0, 0, 0, 0, '00059fde-db0a-6181-7a92-d748e0fac6ad', false, true, false, 'photos/10', '', 'abfda0d199217b0d92f069c04667d030', '{"key": "CKEKGTAVNIJBUL73TMPQ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(8988957467034431530, 9, 3347154102, 1, 0, '00059fdd-2d3b-40c1-7a92-d74861e8ed05', false, false, false, 'photos/11', 'afe2f719efee5538df0e7104ebf94377', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4ace-79a8-923d-2c49f5c06754', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:06:31.000001+00', NULL, NULL, false),
	(8988957467034431530, 0, 0, 0, 0, '00059fde-db19-a3c1-7a92-d748660ff549', false, true, false, 'photos/11', '', 'abfda0d199217b0d92f069c04667d030', '{"key": "CKEKGTAVNIJBUL73TMPQ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(8988957467034431530, 9, 3570497346, 1, 0, '00059fdd-2d4a-8301-7a92-d748b97a04ee', false, false, false, 'photos/12', '616fe723d6d3857a863b0d6ede7f8059', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4ad0-74a6-820a-2e5c066eb4d0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:06:32.000001+00', NULL, NULL, false),
	(8988957467034431530, 0, 0, 0, 0, '00059fde-db28-e601-7a92-d7487928192f', false, true, false, 'photos/12', '', 'abfda0d199217b0d92f069c04667d030', '{"key": "CKEKGTAVNIJBUL73TMPQ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(5736570233105546974, 28, 4150954229, 1, 0, '00059fde-debc-6d07-aee2-b7d77be1ee5f', false, false, false, 'file', 'abbf2f87ea8ce4367cc8cdeabdef1995', 'abfda0d199217b0d92f069c04667d030', '{"name": "ada", "user": "30bd855d75d110851a2293cb7c810b66"}', '01a2a938-4b3a-7245-8fab-c44b3ee779b4', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:07:32.000019+00', NULL, NULL, false),
	(2100381715712205084, 4097, 2543518148, 1, 0, '00059fde-debc-6d2d-aee2-b7d705e95e1b', false, false, false, 'file', 'f73b35c7cfb49d6ca57f6be7456c6dfa', 'abfda0d199217b0d92f069c04667d030', '{"name": "ada", "user": "30bd855d75d110851a2293cb7c810b66"}', '01a2a938-4be8-721d-a70f-527e8f01da56', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:07:32.000058+00', NULL, NULL, false),
	(2932393101254716558, 22, 1717926712, 1, 0, '00059fde-df17-fa81-7a92-d7482f6147e8', false, false, false, 'withdrawn', 'f0e709cfc9528216ae010429b4ad5da7', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4cd5-70af-b7bb-ad05f0c73655', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:07:44.000001+00', NULL, NULL, false),
	(3502849494116901761, 18, 3681205577, 1, 0, '00059fde-df64-45c1-7a92-d74825d19ea8', false, false, false, 'unsent', '16158148a42420a4512be940698a571e', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4d74-76ac-9833-8e0ffc125157', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(2932393101254716558, 0, 0, 0, 0, '00059fde-df73-8801-7a92-d7485a561e46', false, true, false, 'withdrawn', '', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false),
	(2932393101254716558, 18, 3681205577, 1, 0, '00059fde-df82-ca41-7a92-d74891e5ce36', false, false, false, 'unsent', '16158148a42420a4512be940698a571e', 'abfda0d199217b0d92f069c04667d030', '{"key": "CK3DWVGSQMAGQQH6GUKJ", "name": "ada", "user": "abfda0d199217b0d92f069c04667d030"}', '01a2a938-4d77-7bf0-97ca-1fd45861aaf7', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false);
INSERT INTO public.wanted_blobs VALUES
	('01a2a938-4be8-721d-a70f-527e8f01da56', 2100381715712205084, '2020-03-02 13:07:32.000114+00', 0, '');
INSERT INTO public.webhook VALUES
	(true, '\x6b6579316e149be9d9b7d82edf98b7ef3cf3b340847a8a3affd60f0b668a51fc0720918fcb61cbe396e079f08a436d33480af0b4ace4525b454fc359d9f351a0d08a79ff', '\x6b6579316e149be9d9b7d82e19ae1bbc746a143ec60eecfe79636083133e9182892275d97fbd40836b92ea3703a578294c21f216d96dc0bee1f70458a4c1efa2b8c8', '2020-03-02 13:07:32.000004+00', 'it answered 503 Service Unavailable');
INSERT INTO public.workers VALUES
	('reaper', true, false, '2020-03-02 11:02:00.000006+00', NULL),
	('expiry', false, false, '2020-03-02 13:07:32.000083+00', NULL),
	('reconciler', false, false, '2020-03-02 13:07:32.000091+00', NULL),
	('erasure', false, false, '2020-03-02 13:07:32.000099+00', NULL),
	('collector', false, false, '2020-03-02 13:07:32.000107+00', NULL),
	('sampler', false, false, '2020-03-02 13:07:32.000131+00', NULL),
	('webhook', false, false, '2020-03-02 13:07:32.000145+00', NULL),
	('activity-retention', false, false, '2020-03-02 13:07:32.000151+00', NULL),
	('repairs', true, false, '2020-03-02 13:07:32.000116+00', NULL),
	('jobs', false, false, '2020-03-02 13:07:45.000031+00', NULL),
	('bursts', false, false, '2020-03-02 13:07:45.000044+00', NULL),
	('scrub', false, false, NULL, NULL);
SELECT pg_catalog.setval('public.goose_db_version_id_seq', 15, true);
SELECT pg_catalog.setval('public.passes_id_seq', 14, true);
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
ALTER TABLE ONLY public.erased_totals
    ADD CONSTRAINT erased_totals_pkey PRIMARY KEY (reason);
ALTER TABLE ONLY public.erasure
    ADD CONSTRAINT erasure_pkey PRIMARY KEY (only_row);
ALTER TABLE ONLY public.extent_lists
    ADD CONSTRAINT extent_lists_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.extents
    ADD CONSTRAINT extents_pkey PRIMARY KEY (list, stop);
ALTER TABLE ONLY public.file_shares
    ADD CONSTRAINT file_shares_pkey PRIMARY KEY (bucket, key, id);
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
ALTER TABLE ONLY public.kept_pages
    ADD CONSTRAINT kept_pages_pkey PRIMARY KEY (id);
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
ALTER TABLE ONLY public.password_links
    ADD CONSTRAINT password_links_id_key UNIQUE (id);
ALTER TABLE ONLY public.password_links
    ADD CONSTRAINT password_links_pkey PRIMARY KEY (user_id);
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
ALTER TABLE ONLY public.soft_deleted
    ADD CONSTRAINT soft_deleted_pkey PRIMARY KEY (bucket, key, seq);
ALTER TABLE ONLY public.soft_hidden
    ADD CONSTRAINT soft_hidden_pkey PRIMARY KEY (bucket, key, since);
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
CREATE INDEX blobs_erased ON public.blobs USING btree (released_at) WHERE (was_erased AND (released_at IS NOT NULL));
CREATE INDEX blobs_released ON public.blobs USING btree (released_at) WHERE (released_at IS NOT NULL);
CREATE INDEX buckets_by_owner ON public.buckets USING btree (owner, name);
CREATE INDEX buckets_deleted ON public.buckets USING btree (deleted_at) WHERE (deleted_at IS NOT NULL);
CREATE INDEX bursts_by_time ON public.bursts USING btree (bucket, first_at);
CREATE INDEX bursts_to_announce ON public.bursts USING btree (announce_at) WHERE (announce_at IS NOT NULL);
CREATE INDEX damage_due ON public.damage USING btree (retry_at);
CREATE INDEX deleted_by_time ON public.deleted USING btree (bucket, ((actor ? 'move'::text)), since) WHERE (size >= 0);
CREATE INDEX extent_lists_erased ON public.extent_lists USING btree (released_at) WHERE (was_erased AND (released_at IS NOT NULL));
CREATE INDEX extent_lists_released ON public.extent_lists USING btree (released_at) WHERE (released_at IS NOT NULL);
CREATE INDEX extents_by_blob ON public.extents USING btree (blob);
CREATE INDEX jobs_by_bucket ON public.jobs USING btree (bucket, created_at, id);
CREATE INDEX jobs_by_state ON public.jobs USING btree (state, touched_at);
CREATE INDEX kept_pages_by_expiry ON public.kept_pages USING btree (expires_at);
CREATE INDEX kept_pages_by_session ON public.kept_pages USING btree (session_id, expires_at);
CREATE INDEX lost_by_time ON public.lost USING btree (bucket, until) WHERE (until IS NOT NULL);
CREATE INDEX memberships_by_user ON public.memberships USING btree (user_id);
CREATE INDEX outbox_by_due ON public.outbox USING btree (link, due_at) WHERE (due_at IS NOT NULL);
CREATE INDEX parts_by_blob ON public.parts USING btree (blob) WHERE (blob IS NOT NULL);
CREATE INDEX parts_by_list ON public.parts USING btree (list, size) WHERE (list IS NOT NULL);
CREATE INDEX passes_unfinished ON public.passes USING btree (worker, id) WHERE (finished_at IS NULL);
CREATE INDEX sessions_by_user ON public.sessions USING btree (user_id);
CREATE INDEX shares_by_bucket ON public.shares USING btree (bucket, id);
CREATE INDEX shares_by_expiry ON public.shares USING btree (expires_at);
CREATE INDEX shares_by_key ON public.shares USING btree (bucket, key, id);
CREATE UNIQUE INDEX site_has_one_row ON public.site USING btree ((true));
CREATE INDEX soft_deleted_by_blob ON public.soft_deleted USING btree (blob) WHERE (blob IS NOT NULL);
CREATE INDEX soft_deleted_by_erasure ON public.soft_deleted USING btree (bucket, erase_at) WHERE (erase_at IS NOT NULL);
CREATE INDEX soft_deleted_by_list ON public.soft_deleted USING btree (list, size) WHERE (list IS NOT NULL);
CREATE INDEX soft_deleted_by_removal ON public.soft_deleted USING btree (bucket, was_short_lived, removed_at) WHERE (removed_at IS NOT NULL);
CREATE INDEX soft_deleted_by_time ON public.soft_deleted USING btree (bucket, ((removed_by ? 'move'::text)), removed) WHERE ((size >= 0) AND (cause <> 'overwrite'::text));
CREATE INDEX tombstones_by_age ON public.tombstones USING btree (bucket, removed_at) WHERE (removed_at IS NOT NULL);
CREATE INDEX traffic_by_owner ON public.traffic USING btree (owner, day);
CREATE INDEX uploads_by_key ON public.uploads USING btree (bucket, key, id);
CREATE INDEX versions_by_audience ON public.versions USING btree (bucket, md5(((jsonb_path_query_array(acl, '$[*]."to"'::jsonpath) - ('user:'::text || owner)))::text), key, seq) WHERE (acl IS NOT NULL);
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
ALTER TABLE ONLY public.file_shares
    ADD CONSTRAINT file_shares_bucket_fkey FOREIGN KEY (bucket) REFERENCES public.buckets(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.identities
    ADD CONSTRAINT identities_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.job_batches
    ADD CONSTRAINT job_batches_job_fkey FOREIGN KEY (job) REFERENCES public.jobs(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.jobs
    ADD CONSTRAINT jobs_bucket_fkey FOREIGN KEY (bucket) REFERENCES public.buckets(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.kept_pages
    ADD CONSTRAINT kept_pages_session_id_fkey FOREIGN KEY (session_id) REFERENCES public.sessions(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.links
    ADD CONSTRAINT links_bucket_fkey FOREIGN KEY (bucket) REFERENCES public.buckets(id);
ALTER TABLE ONLY public.memberships
    ADD CONSTRAINT memberships_group_id_fkey FOREIGN KEY (group_id) REFERENCES public.groups(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.memberships
    ADD CONSTRAINT memberships_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.parts
    ADD CONSTRAINT parts_upload_fkey FOREIGN KEY (upload) REFERENCES public.uploads(id);
ALTER TABLE ONLY public.password_links
    ADD CONSTRAINT password_links_made_by_fkey FOREIGN KEY (made_by) REFERENCES public.users(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.password_links
    ADD CONSTRAINT password_links_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE CASCADE;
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

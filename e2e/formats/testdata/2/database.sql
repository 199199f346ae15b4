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
    erased_bytes bigint DEFAULT 0 NOT NULL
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
    cause text NOT NULL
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
    absences jsonb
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
	('CKCEWC5RIMWWUZNGS2U2', '0d54dfb1e0a14c266c376b66a5b014d8', '', '\x6b6579316e149be9d9b7d82ebc3999a206563cb0a0b6d9c09abdd61ff90dafd9850be7d68dd89065ebe2df3ea0b6f200e13c02a69ba3b72ca8fef760a7aaacb69808dc0be1093497b6816c0c30d11b76', '{}', false, '2026-12-24 14:51:59.712948+00', NULL, NULL),
	('CKS3AOKKLPZ5OIAV7KP3', '5c7e0e4260cbeffd4feeb40d6e4688c2', '', '\x6b6579316e149be9d9b7d82e1b188d50fa7d4de00767bf1adc08b05420289a81975c7a247673ed313d59633ba0cf850c6b933498056a7583857eea48f2648c595f863e662c90d20daa7a36a5c65a0612', '{}', false, '2026-12-24 14:51:59.755844+00', NULL, NULL),
	('CKHONOQQO5KZHXCARZ3E', '94d1eb1cf812c9d2aa549477bbc91bd4', 'reports', '\x6b6579316e149be9d9b7d82e89e6fcf9f59356fe96d9dd6612163ca3e0dc4b6296321c72ba28b384859160ad545d39d219e2aa95275637384aa02162734b6cd1212e31baf6e3e38150ec57c5e3421057', '{"buckets": ["content"], "read_only": true}', false, '2026-12-24 14:51:59.768688+00', '2125-12-24 14:51:59+00', NULL),
	('CKDGP6AVLHOYGM26QKC7', '94d1eb1cf812c9d2aa549477bbc91bd4', 'old laptop', '\x6b6579316e149be9d9b7d82e358249b1ec6c5e20f8c2ee133d276530e662352ef9639d147d92cf23fea46823b39b1354ca8a401f2495a8d263fd08a04d8597d5afdc9ce801b34843013235f8880116f4', '{}', true, '2026-12-24 14:51:59.775549+00', NULL, NULL),
	('CKLNPCS7ZRMTRYERU3FH', '94d1eb1cf812c9d2aa549477bbc91bd4', '', '\x6b6579316e149be9d9b7d82e6092f6b8353e9835d0554ae5a49e0567b8d0658b4c578368a7d22025eab74cf9bdbdec08a8922bd81248e5c09c80ba28996240e15b55f886823cb4a8a2216377c8cd7fca', '{}', false, '2026-12-24 14:51:59.596266+00', NULL, '2026-12-24 14:52:00.297687+00'),
	('CK5Y466LUF7JRH2ACXFV', 'a98dadcba4c89e2e2d741043b7cd65ea', '', '\x6b6579316e149be9d9b7d82e389057e481f60ab9c461a02e892580919e6ed13b221a31e88f794c2474e78651dd7e0a4509239bc35f28b6ac2a75a99b206e584b79445562af1b5f11698a48d2f64780ce', '{}', false, '2026-12-24 14:51:59.652627+00', NULL, '2026-12-24 14:52:00.999271+00'),
	('CKFMVFV3RMY6QDV7RGBK', '94d1eb1cf812c9d2aa549477bbc91bd4', 'nightly', '\x6b6579316e149be9d9b7d82e1853a5842775efb3ab49730e6cfc5e2e395f2d8d63e25f23f6f0f2e50bae639f7c4bd9cc46f5b1ccf06bcf1f7165280046494ee869f3237d7794550e521b843b28c4b9a7', '{"cannot_destroy": true}', false, '2026-12-24 14:51:59.774375+00', NULL, '2026-12-24 14:52:01.410522+00');
INSERT INTO public.activity VALUES
	(0, 0, '00059fdb-697c-e403-3b3b-c864c34e23dd', 'pause-worker', '', '{"name": "command line"}', '', NULL, NULL, 'reaper'),
	(0, 0, '00059fdb-697c-e404-3b3b-c864575aff4a', 'pause-worker', '', '{"name": "command line"}', '', NULL, NULL, 'scrub'),
	(0, 0, '00066362-597d-5399-3b3b-c864dc02077b', 'add-user', '', '{"name": "command line"}', '', NULL, NULL, 'ada <ad@example.com>, as an admin'),
	(0, 0, '00066362-597d-5fc9-3b3b-c8643ccee05e', 'add-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CKLNPCS7ZRMTRYERU3FH of ada: full access in all buckets'),
	(0, 0, '00066362-597e-3281-3b3b-c8646a134129', 'add-user', '', '{"name": "command line"}', '', NULL, NULL, 'ben <be@example.com>'),
	(0, 0, '00066362-597e-3905-3b3b-c8642050911e', 'add-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CK5Y466LUF7JRH2ACXFV of ben: full access in all buckets'),
	(0, 0, '00066362-597f-1cb6-3b3b-c864754bb265', 'add-user', '', '{"name": "command line"}', '', NULL, NULL, 'cleo <cl@example.com>'),
	(0, 0, '00066362-597f-2487-3b3b-c86485b4c34a', 'add-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CKCEWC5RIMWWUZNGS2U2 of cleo: full access in all buckets'),
	(0, 0, '00066362-597f-c427-3b3b-c86423257da2', 'add-user', '', '{"name": "command line"}', '', NULL, NULL, 'zoë <zo@example.com>'),
	(0, 0, '00066362-597f-ccf2-3b3b-c864c9cbe46e', 'add-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CKS3AOKKLPZ5OIAV7KP3 of zoë: full access in all buckets'),
	(0, 0, '00066362-597f-d304-3b3b-c86407de2edc', 'change-user', '', '{"name": "command line"}', '', NULL, NULL, 'cleo: disabled'),
	(0, 0, '00066362-597f-d69a-3b3b-c864d45e9ffb', 'add-group', '', '{"name": "command line"}', '', NULL, NULL, 'Editors'),
	(0, 0, '00066362-597f-dc48-3b3b-c864063f8bb9', 'change-group', '', '{"name": "command line"}', '', NULL, NULL, 'Editors: ben added'),
	(0, 0, '00066362-597f-e4b1-3b3b-c8641ea907d4', 'enrol-second-factor', '', '{"name": "command line"}', '', NULL, NULL, 'ada'),
	(0, 0, '00066362-597f-eb1f-3b3b-c8643d495b97', 'use-recovery-code', '', '{"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '192.0.2.7', NULL, NULL, 'ada: 9 left'),
	(0, 0, '00066362-597f-f096-3b3b-c864919453c3', 'sign-in', '', '{"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '192.0.2.7', NULL, NULL, 'ada'),
	(0, 0, '00066362-597f-fb42-3b3b-c864aa19359e', 'change-user', '', '{"name": "ben", "user": "a98dadcba4c89e2e2d741043b7cd65ea"}', '192.0.2.7', NULL, NULL, 'ben: linked to https://id.invalid as 1024'),
	(0, 0, '00066362-5980-0fa4-3b3b-c86489acf291', 'add-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CKHONOQQO5KZHXCARZ3E (reports) of ada: read only in content, until 2125-12-24T14:51:59Z'),
	(0, 0, '00066362-5980-1625-3b3b-c86474b130fa', 'add-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CKFMVFV3RMY6QDV7RGBK (nightly) of ada: cannot destroy in all buckets'),
	(0, 0, '00066362-5980-1a5c-3b3b-c864aa55a764', 'add-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CKDGP6AVLHOYGM26QKC7 (old laptop) of ada: full access in all buckets'),
	(0, 0, '00066362-5980-1ef4-3b3b-c864f2462ed9', 'change-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CKDGP6AVLHOYGM26QKC7 (old laptop) of ada: disabled'),
	(2351556856532161996, 0, '00059fdb-698c-2641-3b3b-c864035dc858', 'create-bucket', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'elsewhere'),
	(2351556856532161996, 4097, '00059fdb-699b-6881-3b3b-c864b4725225', 'create', 'in-s3', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdb-699b-6881-3b3b-c864b4725224', NULL, ''),
	(1564034481799334509, 0, '00059fdb-69aa-aac1-3b3b-c86476a92be2', 'create-bucket', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'content'),
	(1564034481799334509, 0, '00059fdb-69b9-ed01-3b3b-c8645746ced2', 'create', 'empty', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdb-69b9-ed01-3b3b-c8645746ced1', NULL, ''),
	(1564034481799334509, 4096, '00059fdb-69c9-2f41-3b3b-c864c9cc1b2e', 'create', 'in-row', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdb-69c9-2f41-3b3b-c864c9cc1b2d', NULL, ''),
	(1564034481799334509, 4097, '00059fdb-69d8-7181-3b3b-c864c6be87bb', 'create', 'in-file', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdb-69d8-7181-3b3b-c864c6be87ba', NULL, ''),
	(1564034481799334509, 4097, '00059fdb-69e7-b3c1-3b3b-c8646b5f8810', 'overwrite', 'in-file', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdb-69e7-b3c1-3b3b-c8646b5f880f', '00059fdb-69d8-7181-3b3b-c864c6be87ba', ''),
	(1564034481799334509, 1048676, '00059fdb-69f6-f601-3b3b-c864948d7322', 'create', 'two-blocks', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdb-69f6-f601-3b3b-c864948d7321', NULL, ''),
	(1564034481799334509, 4097, '00059fdb-6a06-3841-3b3b-c864491e3955', 'create', 'gone', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdb-6a06-3841-3b3b-c864491e3954', NULL, ''),
	(1564034481799334509, 4097, '00059fdb-6a15-7a81-3b3b-c864ae2ee76c', 'delete', 'gone', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdb-6a06-3841-3b3b-c864491e3954', '00059fdb-6a06-3841-3b3b-c864491e3954', ''),
	(1564034481799334509, 7, '00059fdb-6a24-bcc1-3b3b-c864dad9c1fa', 'create', 'folder/', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdb-6a24-bcc1-3b3b-c864dad9c1f9', NULL, ''),
	(1564034481799334509, 4, '00059fdb-6a33-ff01-3b3b-c864e64b083d', 'create', 'a//b', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdb-6a33-ff01-3b3b-c864e64b083c', NULL, ''),
	(1564034481799334509, 6, '00059fdb-6a43-4141-3b3b-c864077b1604', 'create', 'a/../b', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdb-6a43-4141-3b3b-c864077b1603', NULL, ''),
	(1564034481799334509, 17, '00059fdb-6a52-8381-3b3b-c8645f7fdccc', 'create', 'tab	quote''"\ +%&<', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdb-6a52-8381-3b3b-c8645f7fdccb', NULL, ''),
	(1564034481799334509, 24, '00059fdb-6a61-c5c1-3b3b-c8641c23b95b', 'create', '日本語/مرحبا.txt', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdb-6a61-c5c1-3b3b-c8641c23b95a', NULL, ''),
	(1564034481799334509, 3, '00059fdb-6a71-0801-3b3b-c864d67c688a', 'create', 'é', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdb-6a71-0801-3b3b-c864d67c6889', NULL, ''),
	(1564034481799334509, 2, '00059fdb-6a80-4a41-3b3b-c8640b8ffeb1', 'create', 'é', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdb-6a80-4a41-3b3b-c8640b8ffeb0', NULL, ''),
	(1564034481799334509, 1024, '00059fdb-6a8f-8c81-3b3b-c864e20e2cff', 'create', 'kkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkk', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdb-6a8f-8c81-3b3b-c864e20e2cfe', NULL, ''),
	(1564034481799334509, 2, '00059fdb-6a9e-cec1-3b3b-c86458b5c616', 'create', 'described', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdb-6a9e-cec1-3b3b-c86458b5c615', NULL, ''),
	(1564034481799334509, 50, '00059fdb-6aae-1101-3b3b-c8645a1f44c9', 'create', 'checksums/sha256', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdb-6aae-1101-3b3b-c8645a1f44c8', NULL, ''),
	(1564034481799334509, 50, '00059fdb-6abd-5341-3b3b-c86497cacb3f', 'create', 'checksums/xxhash3', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdb-6abd-5341-3b3b-c86497cacb3e', NULL, ''),
	(1564034481799334509, 50, '00059fdb-6acc-9581-3b3b-c8643eaad276', 'create', 'checksums/xxhash128', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdb-6acc-9581-3b3b-c8643eaad275', NULL, ''),
	(1564034481799334509, 50, '00059fdb-6adb-d7c1-3b3b-c8644cff57fd', 'create', 'checksums/crc32', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdb-6adb-d7c1-3b3b-c8644cff57fc', NULL, ''),
	(1564034481799334509, 50, '00059fdb-6aeb-1a01-3b3b-c864fc2fe116', 'create', 'checksums/crc32c', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdb-6aeb-1a01-3b3b-c864fc2fe115', NULL, ''),
	(1564034481799334509, 50, '00059fdb-6afa-5c41-3b3b-c86401b9dc9d', 'create', 'checksums/sha1', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdb-6afa-5c41-3b3b-c86401b9dc9c', NULL, ''),
	(1564034481799334509, 50, '00059fdb-6b09-9e81-3b3b-c864a3194f1b', 'create', 'checksums/sha512', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdb-6b09-9e81-3b3b-c864a3194f1a', NULL, ''),
	(1564034481799334509, 50, '00059fdb-6b18-e0c1-3b3b-c864e23dd97f', 'create', 'checksums/md5', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdb-6b18-e0c1-3b3b-c864e23dd97e', NULL, ''),
	(1564034481799334509, 50, '00059fdb-6b28-2301-3b3b-c864d585576c', 'create', 'checksums/xxhash64', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdb-6b28-2301-3b3b-c864d585576b', NULL, ''),
	(1564034481799334509, 50, '00059fdb-6b37-6541-3b3b-c86422371b4e', 'create', 'checksums/crc64nvme', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdb-6b37-6541-3b3b-c86422371b4d', NULL, ''),
	(868444334467062147, 0, '00059fdb-6b46-a781-3b3b-c864821f67c1', 'create-bucket', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'suspended'),
	(868444334467062147, 22, '00059fdb-6b55-e9c1-3b3b-c864783267d7', 'create', 'null-first', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdb-6b55-e9c1-3b3b-c864783267d6', NULL, ''),
	(868444334467062147, 0, '00059fdb-6b65-2c01-3b3b-c864b8409628', 'set-versioning', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(868444334467062147, 21, '00059fdb-6b74-6e41-3b3b-c864f73f3362', 'overwrite', 'null-first', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdb-6b74-6e41-3b3b-c864f73f3361', NULL, ''),
	(868444334467062147, 23, '00059fdb-6b83-b081-3b3b-c864068c4d50', 'create', 'null-between', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdb-6b83-b081-3b3b-c864068c4d4f', NULL, ''),
	(868444334467062147, 20, '00059fdb-6b92-f2c1-3b3b-c8648c24898d', 'create', 'null-last', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdb-6b92-f2c1-3b3b-c8648c24898c', NULL, ''),
	(868444334467062147, 22, '00059fdb-6ba2-3501-3b3b-c8643d57e880', 'create', 'null-marker', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdb-6ba2-3501-3b3b-c8643d57e87f', NULL, ''),
	(868444334467062147, 0, '00059fdb-6bb1-7741-3b3b-c8640fd02d39', 'set-versioning', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'suspended'),
	(868444334467062147, 15, '00059fdb-6bc0-b981-3b3b-c8648956aaf9', 'overwrite', 'null-between', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdb-6bc0-b981-3b3b-c8648956aaf8', NULL, ''),
	(868444334467062147, 0, '00059fdb-6bcf-fbc1-3b3b-c86401dbbc39', 'set-versioning', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(868444334467062147, 13, '00059fdb-6bdf-3e01-3b3b-c8649fd9a507', 'overwrite', 'null-between', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdb-6bdf-3e01-3b3b-c8649fd9a506', NULL, ''),
	(868444334467062147, 0, '00059fdb-6bee-8041-3b3b-c864fcb64f18', 'set-versioning', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'suspended'),
	(868444334467062147, 8, '00059fdb-6bfd-c281-3b3b-c864cea53237', 'overwrite', 'null-last', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdb-6bfd-c281-3b3b-c864cea53236', NULL, ''),
	(868444334467062147, 15, '00059fdb-6c0d-04c1-3b3b-c864b3909e13', 'overwrite', 'null-last', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdb-6c0d-04c1-3b3b-c864b3909e12', '00059fdb-6bfd-c281-3b3b-c864cea53236', ''),
	(868444334467062147, 22, '00059fdb-6c1c-4701-3b3b-c8645dcb1de0', 'delete', 'null-marker', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdb-6c1c-4701-3b3b-c8645dcb1ddf', NULL, ''),
	(4412907536427487, 0, '00059fdb-6c2b-8941-3b3b-c8644d86309f', 'create-bucket', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'history'),
	(4412907536427487, 0, '00059fdb-6c3a-cb81-3b3b-c8643f94523e', 'set-versioning', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(4412907536427487, 0, '00059fdb-6c4a-0dc1-3b3b-c864b10e3fa8', 'set-bucket-acl', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'granted WRITE to signed-in'),
	(4412907536427487, 12, '00059fdb-6c59-5001-3b3b-c86410a39ac6', 'create', 'undeleted', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdb-6c59-5001-3b3b-c86410a39ac5', NULL, ''),
	(4412907536427487, 9, '00059fdb-6c68-9241-3b3b-c8641d50ac69', 'create', 'purged', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdb-6c68-9241-3b3b-c8641d50ac68', NULL, ''),
	(4412907536427487, 12, '00059fdb-6c77-d481-3b3b-c864e463d75a', 'delete', 'undeleted', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdb-6c77-d481-3b3b-c864e463d759', NULL, ''),
	(4412907536427487, 12, '00059fdb-701a-9dc1-3b3b-c8643a547bdd', 'undelete', 'undeleted', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdb-6c59-5001-3b3b-c86410a39ac5', NULL, ''),
	(4412907536427487, 13, '00059fdb-7029-e001-3b3b-c86469715ddd', 'overwrite', 'purged', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdb-7029-e001-3b3b-c86469715ddc', NULL, ''),
	(4412907536427487, 9, '00059fdb-7039-2241-3b3b-c864cc19aed8', 'purge', 'purged', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdb-6c68-9241-3b3b-c8641d50ac68', '00059fdb-6c68-9241-3b3b-c8641d50ac68', ''),
	(0, 0, '00066362-598b-3989-3b3b-c86492f44d95', 'add-user', '', '{"name": "command line"}', '', NULL, NULL, 'dev <dev@example.com>'),
	(0, 0, '00066362-598b-40c5-3b3b-c86470c16662', 'add-access-key', '', '{"name": "command line"}', '', NULL, NULL, 'CK7V3R6M6UBV63GE426E of dev: full access in all buckets'),
	(4412907536427487, 13, '00059fdb-7048-6481-3b3b-c864de962e61', 'create', 'deleted', '{"key": "CK7V3R6M6UBV63GE426E", "name": "dev", "user": "08f302a8210a9bbe05238d4a30d72ec6"}', '127.0.0.1', '00059fdb-7048-6481-3b3b-c864de962e60', NULL, ''),
	(4880197579933836741, 0, '00059fdd-2243-a2c8-3b3b-c8648f36eea5', 'start-job', '', '{"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '', NULL, NULL, 'undelete-ckay734qah2swlcj'),
	(4412907536427487, 13, '00059fdb-7057-a6c1-3b3b-c86409f7b5a5', 'delete', 'deleted', '{"key": "CK7V3R6M6UBV63GE426E", "name": "dev", "user": "08f302a8210a9bbe05238d4a30d72ec6"}', '127.0.0.1', '00059fdb-7057-a6c1-3b3b-c86409f7b5a4', NULL, ''),
	(0, 0, '00066362-598b-6e3b-3b3b-c86406f98bc3', 'remove-user', '', '{"name": "command line"}', '', NULL, NULL, 'dev <dev@example.com>'),
	(1183313214745810709, 0, '00059fdb-7066-e901-3b3b-c864e40b6781', 'create-bucket', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'stand-in'),
	(1183313214745810709, 0, '00059fdb-7076-2b41-3b3b-c86468fa05ea', 'set-versioning', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(1183313214745810709, 16, '00059fdb-7085-6d81-3b3b-c8642e2aaf5e', 'create', 'file', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdb-7085-6d81-3b3b-c8642e2aaf5d', NULL, ''),
	(1183313214745810709, 16, '00059fdb-7094-afc1-3b3b-c86462ef45f5', 'delete', 'file', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdb-7094-afc1-3b3b-c86462ef45f4', NULL, ''),
	(1183313214745810709, 5, '00059fdb-70a3-f201-3b3b-c864b61e28a9', 'create', 'file', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdb-70a3-f201-3b3b-c864b61e28a8', NULL, ''),
	(1183313214745810709, 0, '00059fdd-1dcb-3a03-3b3b-c8647be9636f', 'reap', '', '{"name": "reaper"}', '', NULL, NULL, '1 extraneous markers'),
	(1183313214745810709, 5, '00059fdd-1dda-7c41-3b3b-c86494dab81d', 'purge', 'file', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdb-70a3-f201-3b3b-c864b61e28a8', '00059fdb-70a3-f201-3b3b-c864b61e28a8', ''),
	(4461099182744184274, 0, '00059fdd-1de9-be81-3b3b-c86458611cf6', 'create-bucket', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'assembled'),
	(4461099182744184274, 0, '00059fdd-1df9-00c1-3b3b-c864e40f6909', 'set-versioning', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(4461099182744184274, 40, '00059fdd-1e08-4301-3b3b-c864cc446feb', 'create', 'head', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-1e08-4301-3b3b-c864cc446fea', NULL, ''),
	(4461099182744184274, 1048676, '00059fdd-1e17-8541-3b3b-c864df0055db', 'create', 'block', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-1e17-8541-3b3b-c864df0055da', NULL, ''),
	(4461099182744184274, 4097, '00059fdd-1e26-c781-3b3b-c8642a38f58e', 'create', 'copy', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-1e26-c781-3b3b-c8642a38f58d', NULL, 'copied from content/in-file'),
	(4461099182744184274, 5243380, '00059fdd-1e36-09c1-3b3b-c864f0ccc577', 'create', 'large', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-1e36-09c1-3b3b-c864f0ccc576', NULL, 'composed of 5 sources'),
	(4461099182744184274, 5243460, '00059fdd-1e45-4c01-3b3b-c8648e1d189e', 'create', 'nested', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-1e45-4c01-3b3b-c8648e1d189d', NULL, 'composed of 3 sources'),
	(4461099182744184274, 4, '00059fdd-1e54-8e41-3b3b-c8640c5607af', 'create', 'log', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-1e54-8e41-3b3b-c8640c5607ae', NULL, ''),
	(4461099182744184274, 8, '00059fdd-1e63-d081-3b3b-c8641d3c7c38', 'overwrite', 'log', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-1e63-d081-3b3b-c8641d3c7c37', NULL, ''),
	(4461099182744184274, 14, '00059fdd-1e73-12c1-3b3b-c864409e75ad', 'overwrite', 'log', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-1e73-12c1-3b3b-c864409e75ac', NULL, ''),
	(4461099182744184274, 21, '00059fdd-1e82-5501-3b3b-c86492587c97', 'overwrite', 'log', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-1e82-5501-3b3b-c86492587c96', NULL, ''),
	(4461099182744184274, 21, '00059fdd-1e91-9741-3b3b-c8641b381e5e', 'purge', 'log', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-1e82-5501-3b3b-c86492587c96', '00059fdd-1e82-5501-3b3b-c86492587c96', ''),
	(4461099182744184274, 4097, '00059fdd-1ea0-d981-3b3b-c864c86a4681', 'create', 'part-of-released', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-1ea0-d981-3b3b-c864c86a4680', NULL, ''),
	(4461099182744184274, 4137, '00059fdd-1eb0-1bc1-3b3b-c864c18ee870', 'create', 'released', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-1eb0-1bc1-3b3b-c864c18ee86f', NULL, 'composed of 2 sources'),
	(4461099182744184274, 4137, '00059fdd-1ebf-5e01-3b3b-c864ff787d0a', 'purge', 'released', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-1eb0-1bc1-3b3b-c864c18ee86f', '00059fdd-1eb0-1bc1-3b3b-c864c18ee86f', ''),
	(4461099182744184274, 5242980, '00059fdd-1efc-6701-3b3b-c8644d6ed0a8', 'create', 'multipart', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-1efc-6701-3b3b-c8644d6ed0a7', NULL, 'multipart upload'),
	(4647838592361417508, 0, '00059fdd-1f39-7001-3b3b-c86445ae3729', 'create-bucket', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'settings'),
	(4647838592361417508, 0, '00059fdd-1f48-b241-3b3b-c86497ca9006', 'set-versioning', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(4647838592361417508, 0, '00059fdd-1f57-f481-3b3b-c86499f5ebfc', 'set-expiry', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'rules: filtered, dated, leftovers, switched off, spelled out'),
	(4647838592361417508, 0, '00059fdd-1f67-36c1-3b3b-c864d688aeea', 'set-cors', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, ''),
	(4647838592361417508, 0, '00059fdd-1f76-7901-3b3b-c8644f84e3df', 'set-bucket-tags', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, ''),
	(4647838592361417508, 0, '00059fdd-1f85-bb41-3b3b-c864fab4e369', 'set-ownership', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'ObjectWriter'),
	(4647838592361417508, 0, '00059fdd-1f94-fd81-3b3b-c86428394718', 'set-public-access-block', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'nothing is blocked'),
	(4647838592361417508, 11, '00059fdd-1fa4-3fc1-3b3b-c864e06ad0b4', 'create', 'dated/report', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-1fa4-3fc1-3b3b-c864e06ad0b3', NULL, ''),
	(4647838592361417508, 12, '00059fdd-1fb3-8201-3b3b-c8641ca1bfd3', 'create', 'retagged', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-1fb3-8201-3b3b-c8641ca1bfd2', NULL, ''),
	(4647838592361417508, 0, '00059fdd-1fc2-c441-3b3b-c8646a378cbf', 'set-tags', 'retagged', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-1fb3-8201-3b3b-c8641ca1bfd2', NULL, ''),
	(4383727592955677864, 0, '00059fdd-1fd2-0681-3b3b-c8641ce42f6a', 'create-bucket', '', '{"key": "CK5Y466LUF7JRH2ACXFV", "name": "ben", "user": "a98dadcba4c89e2e2d741043b7cd65ea"}', '127.0.0.1', NULL, NULL, 'limited'),
	(4383727592955677864, 5, '00059fdd-1fe1-48c1-3b3b-c864bb67691d', 'create', 'first', '{"key": "CK5Y466LUF7JRH2ACXFV", "name": "ben", "user": "a98dadcba4c89e2e2d741043b7cd65ea"}', '127.0.0.1', '00059fdd-1fe1-48c1-3b3b-c864bb67691c', NULL, ''),
	(4383727592955677864, 0, '00059fdd-1fe1-48c3-3b3b-c864adb45af4', 'set-quota', '', '{"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '', NULL, NULL, '10 bytes, 2 objects (0 is no limit)'),
	(8572625294775304230, 0, '00059fdd-1ff0-8b01-3b3b-c8647fb4c10e', 'create-bucket', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'guarded'),
	(8572625294775304230, 0, '00059fdd-1fff-cd41-3b3b-c864583ba5c2', 'set-versioning', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(8572625294775304230, 21, '00059fdd-200f-0f81-3b3b-c8647a5fd830', 'create', 'kept', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-200f-0f81-3b3b-c8647a5fd82f', NULL, ''),
	(8572625294775304230, 0, '00059fdd-200f-0f84-3b3b-c864ec63c74b', 'set-mfa-delete', '', '{"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '', NULL, NULL, 'true, versioning enabled'),
	(2856348500151682246, 0, '00059fdd-201e-51c1-3b3b-c864a0739ea8', 'create-bucket', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'deleted-bucket'),
	(2856348500151682246, 8, '00059fdd-202d-9401-3b3b-c8640d39fe07', 'create', 'file', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-202d-9401-3b3b-c8640d39fe06', NULL, ''),
	(2856348500151682246, 8, '00059fdd-203c-d641-3b3b-c864cd95c953', 'purge', 'file', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-202d-9401-3b3b-c8640d39fe06', '00059fdd-202d-9401-3b3b-c8640d39fe06', ''),
	(2856348500151682246, 0, '00059fdd-204c-1881-3b3b-c8646e0e9eba', 'delete-bucket', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'deleted-bucket'),
	(274540062967353533, 0, '00059fdd-205b-5ac1-3b3b-c8640c6c467e', 'create-bucket', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'granted'),
	(274540062967353533, 0, '00059fdd-206a-9d01-3b3b-c864bd60a48f', 'set-versioning', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(274540062967353533, 29, '00059fdd-2079-df41-3b3b-c86465735110', 'create', 'private', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-2079-df41-3b3b-c8646573510f', NULL, ''),
	(274540062967353533, 0, '00059fdd-2079-df44-3b3b-c8646da5da30', 'set-bucket-acl', '', '{"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '', NULL, NULL, 'granted READ with files to group:5de6f830adf5cadb7c04689c8b06a359; granted WRITE to group:5de6f830adf5cadb7c04689c8b06a359; granted READ to domain:example.com; granted READ_ACP to signed-in; granted WRITE_ACP to user:0d54dfb1e0a14c266c376b66a5b014d8'),
	(274540062967353533, 10, '00059fdd-2089-2181-3b3b-c864bc04adc0', 'create', 'public', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-2089-2181-3b3b-c864bc04adbf', NULL, ''),
	(274540062967353533, 17, '00059fdd-2098-63c1-3b3b-c8648482ba51', 'create', 'regranted', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-2098-63c1-3b3b-c8648482ba50', NULL, ''),
	(274540062967353533, 0, '00059fdd-20a7-a601-3b3b-c864d8ece6a4', 'set-acl', 'regranted', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-2098-63c1-3b3b-c8648482ba50', NULL, 'granted FULL_CONTROL to user:5c7e0e4260cbeffd4feeb40d6e4688c2'),
	(274540062967353533, 12, '00059fdd-20b6-e841-3b3b-c864d044b26b', 'create', 'by-an-editor', '{"key": "CK5Y466LUF7JRH2ACXFV", "name": "ben", "user": "a98dadcba4c89e2e2d741043b7cd65ea"}', '127.0.0.1', '00059fdd-20b6-e841-3b3b-c864d044b26a', NULL, ''),
	(274540062967353533, 0, '00059fdd-20b6-e844-3b3b-c864a96ea4d2', 'share', 'private', '{"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '', '00059fdd-2079-df41-3b3b-c8646573510f', NULL, 'until 2021-03-03T11:02:49Z'),
	(1564034481799334509, 0, '00059fdd-20b6-e846-3b3b-c8644fda1f5b', 'share', 'in-row', '{"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '', '00059fdb-69c9-2f41-3b3b-c864c9cc1b2d', NULL, 'until 2021-03-03T11:02:49Z'),
	(6091077860137059054, 0, '00059fdd-20c6-2a81-3b3b-c86438c164ec', 'create-bucket', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'markers'),
	(6091077860137059054, 0, '00059fdd-20d5-6cc1-3b3b-c864eee1b707', 'set-versioning', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(6091077860137059054, 0, '00059fdd-20d5-6cc2-3b3b-c86443b24e91', 'set-reaping', '', '{"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '', NULL, NULL, 'in band false, background true, minimum age 876000h0m0s, keep 1'),
	(6091077860137059054, 19, '00059fdd-20e4-af01-3b3b-c8641275ddbf', 'create', 'stacked', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-20e4-af01-3b3b-c8641275ddbe', NULL, ''),
	(6091077860137059054, 19, '00059fdd-20f3-f141-3b3b-c864f9b0763f', 'delete', 'stacked', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-20f3-f141-3b3b-c864f9b0763e', NULL, ''),
	(6091077860137059054, 0, '00059fdd-2103-3381-3b3b-c8648e29e090', 'mark', 'never-written', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-2103-3381-3b3b-c8648e29e08f', NULL, ''),
	(6091077860137059054, 0, '00059fdd-2112-75c1-3b3b-c86452477c77', 'mark', 'stacked', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-2112-75c1-3b3b-c86452477c76', NULL, ''),
	(6091077860137059054, 0, '00059fdd-2121-b801-3b3b-c8648b355482', 'mark', 'never-written', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-2121-b801-3b3b-c8648b355481', NULL, ''),
	(6091077860137059054, 0, '00059fdd-2130-fa41-3b3b-c86479a32fea', 'mark', 'stacked', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-2130-fa41-3b3b-c86479a32fe9', NULL, ''),
	(6091077860137059054, 0, '00059fdd-2140-3c81-3b3b-c864a1b75b59', 'mark', 'never-written', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-2140-3c81-3b3b-c864a1b75b58', NULL, ''),
	(4880197579933836741, 0, '00059fdd-214f-7ec1-3b3b-c864a7d7c1dd', 'create-bucket', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'purged'),
	(4880197579933836741, 0, '00059fdd-215e-c101-3b3b-c8641a779001', 'set-versioning', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(4880197579933836741, 0, '00059fdd-215e-c102-3b3b-c864ba2220ef', 'set-soft-delete', '', '{"name": "command line"}', '', NULL, NULL, '365 days'),
	(4880197579933836741, 7, '00059fdd-216e-0341-3b3b-c8642d0d63fd', 'create', 'files/1', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-216e-0341-3b3b-c8642d0d63fc', NULL, ''),
	(4880197579933836741, 7, '00059fdd-217d-4581-3b3b-c8644877e310', 'create', 'files/2', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-217d-4581-3b3b-c8644877e30f', NULL, ''),
	(4880197579933836741, 7, '00059fdd-218c-87c1-3b3b-c8643ca00464', 'create', 'files/3', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-218c-87c1-3b3b-c8643ca00463', NULL, ''),
	(4880197579933836741, 10000, '00059fdd-219b-ca01-3b3b-c864e1102fea', 'create', 'files/large', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-219b-ca01-3b3b-c864e1102fe9', NULL, ''),
	(4880197579933836741, 24, '00059fdd-21ab-0c41-3b3b-c864fb2f88b2', 'create', 'files/old', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-21ab-0c41-3b3b-c864fb2f88b1', NULL, ''),
	(4880197579933836741, 24, '00059fdd-21ba-4e81-3b3b-c8648d601106', 'delete', 'files/old', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-21ba-4e81-3b3b-c8648d601105', NULL, ''),
	(4880197579933836741, 13, '00059fdd-21c9-90c1-3b3b-c8641d3a7255', 'create', 'erased', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-21c9-90c1-3b3b-c8641d3a7254', NULL, ''),
	(4880197579933836741, 13, '00059fdd-21d8-d301-3b3b-c864d51232c1', 'purge', 'erased', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-21c9-90c1-3b3b-c8641d3a7254', '00059fdd-21c9-90c1-3b3b-c8641d3a7254', ''),
	(4880197579933836741, 24, '00059fdd-21e8-1541-3b3b-c864c30b338c', 'undelete', 'files/old', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-21ab-0c41-3b3b-c864fb2f88b1', NULL, ''),
	(4880197579933836741, 24, '00059fdd-21f7-5781-3b3b-c864f5ab68cf', 'purge', 'files/old', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-21ab-0c41-3b3b-c864fb2f88b1', '00059fdd-21ab-0c41-3b3b-c864fb2f88b1', ''),
	(4880197579933836741, 10000, '00059fdd-2206-99c1-3b3b-c864fef43b79', 'purge', 'files/large', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-219b-ca01-3b3b-c864e1102fe9', '00059fdd-219b-ca01-3b3b-c864e1102fe9', ''),
	(4880197579933836741, 7, '00059fdd-2215-dc01-3b3b-c864819dbbf1', 'purge', 'files/3', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-218c-87c1-3b3b-c8643ca00463', '00059fdd-218c-87c1-3b3b-c8643ca00463', ''),
	(4880197579933836741, 7, '00059fdd-2225-1e41-3b3b-c86429d89122', 'purge', 'files/2', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-217d-4581-3b3b-c8644877e30f', '00059fdd-217d-4581-3b3b-c8644877e30f', ''),
	(4880197579933836741, 7, '00059fdd-2234-6081-3b3b-c864d43d33f9', 'purge', 'files/1', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-216e-0341-3b3b-c8642d0d63fc', '00059fdd-216e-0341-3b3b-c8642d0d63fc', ''),
	(4880197579933836741, 0, '00059fdd-2234-6086-3b3b-c8649dd9b3b8', 'erase', '', '{"name": "command line"}', '', NULL, NULL, '1 versions (13 bytes) in purged/erased'),
	(863773850154791978, 0, '00059fdd-2a9b-ddc6-3b3b-c86444d63af7', 'start-job', '', '{"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '', NULL, NULL, 'undelete-4yro3pyt4e26xwhg'),
	(863773850154791978, 9, '00059fdd-2a9b-ddc7-3b3b-c86400f7e8d7', 'undelete', 'deleted/1', '{"job": "undelete-4yro3pyt4e26xwhg", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '', '00059fdd-26bc-0b81-3b3b-c86470fc593d', NULL, ''),
	(863773850154791978, 9, '00059fdd-2a9b-ddc8-3b3b-c86400f7e8d8', 'undelete', 'deleted/2', '{"job": "undelete-4yro3pyt4e26xwhg", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '', '00059fdd-26cb-4dc1-3b3b-c86425ade828', NULL, ''),
	(863773850154791978, 9, '00059fdd-2a9b-ddcb-3b3b-c864c4c41e91', 'undelete', 'deleted/3', '{"job": "undelete-4yro3pyt4e26xwhg", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '', '00059fdd-26da-9001-3b3b-c86497bd66c1', NULL, ''),
	(863773850154791978, 8, '00059fdd-2aab-2001-3b3b-c8646e51a45a', 'create', 'source/1', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-2aab-2001-3b3b-c8646e51a459', NULL, ''),
	(863773850154791978, 8, '00059fdd-2aba-6241-3b3b-c864708187e0', 'create', 'source/2', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-2aba-6241-3b3b-c864708187df', NULL, ''),
	(863773850154791978, 0, '00059fdd-2ac9-a485-3b3b-c8647178489a', 'start-job', '', '{"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '', NULL, NULL, 'copy-3fancw3iueu5yhyq'),
	(5994897900806752622, 8, '00059fdd-2ac9-a486-3b3b-c864d17d3d61', 'overwrite', 'copied/1', '{"job": "copy-3fancw3iueu5yhyq", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '', '00059fdd-2ac9-a486-3b3b-c864d17d3d60', NULL, 'copied from jobs/source/1'),
	(863773850154791978, 0, '00059fdd-2ad8-e6c6-3b3b-c86485bc1d91', 'start-job', '', '{"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '', NULL, NULL, 'move-daqjtyp6lfq5p4po'),
	(863773850154791978, 8, '00059fdd-2ad8-e6c7-3b3b-c864a1af9a2a', 'create', 'moved/1', '{"job": "move-daqjtyp6lfq5p4po", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '', '00059fdd-2ad8-e6c7-3b3b-c864a1af9a29', NULL, 'copied from jobs/source/1'),
	(863773850154791978, 8, '00059fdd-2ad8-e6c8-3b3b-c864a1af9a2b', 'delete', 'source/1', '{"job": "move-daqjtyp6lfq5p4po", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '', '00059fdd-2ad8-e6c8-3b3b-c864a47c9116', NULL, 'moved to jobs/moved/1'),
	(863773850154791978, 8, '00059fdd-2ad8-e6c9-3b3b-c864a1af9a2c', 'create', 'moved/2', '{"job": "move-daqjtyp6lfq5p4po", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '', '00059fdd-2ad8-e6c9-3b3b-c8644f467029', NULL, 'copied from jobs/source/2'),
	(863773850154791978, 8, '00059fdd-2ad8-e6ca-3b3b-c864a1af9a2d', 'delete', 'source/2', '{"job": "move-daqjtyp6lfq5p4po", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '', '00059fdd-2ad8-e6ca-3b3b-c86485064748', NULL, 'moved to jobs/moved/2'),
	(8199440166254896068, 22, '00059fde-deea-33f1-3b3b-c864fd5af2e5', 'create', 'withdrawn', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fde-deea-33f1-3b3b-c864fd5af2e4', NULL, ''),
	(4880197579933836741, 7, '00059fdd-2243-a2c9-3b3b-c864175562ee', 'reinstate', 'files/1', '{"job": "undelete-ckay734qah2swlcj", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '', '00059fdd-216e-0341-3b3b-c8642d0d63fc', NULL, ''),
	(4880197579933836741, 7, '00059fdd-2243-a2ca-3b3b-c864175562ef', 'reinstate', 'files/2', '{"job": "undelete-ckay734qah2swlcj", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '', '00059fdd-217d-4581-3b3b-c8644877e30f', NULL, ''),
	(4880197579933836741, 7, '00059fdd-2243-a2cd-3b3b-c864175562f0', 'undelete', 'files/1', '{"job": "undelete-ckay734qah2swlcj", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '', '00059fdd-216e-0341-3b3b-c8642d0d63fc', NULL, ''),
	(4880197579933836741, 7, '00059fdd-2243-a2ce-3b3b-c864175562f1', 'undelete', 'files/2', '{"job": "undelete-ckay734qah2swlcj", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '', '00059fdd-217d-4581-3b3b-c8644877e30f', NULL, ''),
	(4880197579933836741, 0, '00059fdd-2243-a2d1-3b3b-c864b15c2ace', 'pause-job', '', '{"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '', NULL, NULL, 'undelete-ckay734qah2swlcj'),
	(6285118949549947317, 0, '00059fdd-2252-e501-3b3b-c86485276f52', 'create-bucket', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'overwritten'),
	(6285118949549947317, 12, '00059fdd-2262-2741-3b3b-c864ff698dd0', 'create', 'file', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-2262-2741-3b3b-c864ff698dcf', NULL, ''),
	(6285118949549947317, 4, '00059fdd-2604-f081-3b3b-c864ab0a2261', 'overwrite', 'file', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-2604-f081-3b3b-c864ab0a2260', '00059fdd-2262-2741-3b3b-c864ff698dcf', ''),
	(1320985638936475113, 0, '00059fdd-2614-32c1-3b3b-c864298eef3a', 'create-bucket', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'replaced'),
	(1320985638936475113, 0, '00059fdd-2623-7501-3b3b-c864471182b9', 'set-versioning', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(1320985638936475113, 19, '00059fdd-2632-b741-3b3b-c8643e95f91b', 'create', 'file', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-2632-b741-3b3b-c8643e95f91a', NULL, ''),
	(1320985638936475113, 19, '00059fdd-2641-f981-3b3b-c8641e2fc138', 'purge', 'file', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-2632-b741-3b3b-c8643e95f91a', '00059fdd-2632-b741-3b3b-c8643e95f91a', ''),
	(1320985638936475113, 0, '00059fdd-2651-3bc1-3b3b-c864749ad0b8', 'delete-bucket', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'replaced'),
	(9028925461342105956, 0, '00059fdd-2660-7e01-3b3b-c86469202bce', 'create-bucket', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'replaced'),
	(863773850154791978, 0, '00059fdd-266f-c041-3b3b-c864a7cf8626', 'create-bucket', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'jobs'),
	(863773850154791978, 0, '00059fdd-267f-0281-3b3b-c8646d52f0d0', 'set-versioning', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(5994897900806752622, 0, '00059fdd-268e-44c1-3b3b-c8648906e598', 'create-bucket', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'archive'),
	(5994897900806752622, 0, '00059fdd-269d-8701-3b3b-c864c525fcfb', 'set-versioning', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(5994897900806752622, 10, '00059fdd-26ac-c941-3b3b-c8649c5e2895', 'create', 'copied/1', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-26ac-c941-3b3b-c8649c5e2894', NULL, ''),
	(863773850154791978, 9, '00059fdd-26bc-0b81-3b3b-c86470fc593e', 'create', 'deleted/1', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-26bc-0b81-3b3b-c86470fc593d', NULL, ''),
	(863773850154791978, 9, '00059fdd-26cb-4dc1-3b3b-c86425ade829', 'create', 'deleted/2', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-26cb-4dc1-3b3b-c86425ade828', NULL, ''),
	(863773850154791978, 9, '00059fdd-26da-9001-3b3b-c86497bd66c2', 'create', 'deleted/3', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-26da-9001-3b3b-c86497bd66c1', NULL, ''),
	(863773850154791978, 0, '00059fdd-26f9-1486-3b3b-c86497b0c1b7', 'start-job', '', '{"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '', NULL, NULL, 'delete-eggyfb2k2jxl7ajj'),
	(863773850154791978, 9, '00059fdd-26f9-1487-3b3b-c86486a2c274', 'delete', 'deleted/1', '{"job": "delete-eggyfb2k2jxl7ajj", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '', '00059fdd-26f9-1487-3b3b-c86486a2c273', NULL, ''),
	(863773850154791978, 9, '00059fdd-26f9-1488-3b3b-c86486a2c275', 'delete', 'deleted/2', '{"job": "delete-eggyfb2k2jxl7ajj", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '', '00059fdd-26f9-1488-3b3b-c86423be94b3', NULL, ''),
	(863773850154791978, 9, '00059fdd-26f9-148b-3b3b-c8648352abab', 'delete', 'deleted/3', '{"job": "delete-eggyfb2k2jxl7ajj", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '', '00059fdd-26f9-148b-3b3b-c8648352abaa', NULL, ''),
	(863773850154791978, 0, '00059fdd-2ae8-2906-3b3b-c864567e0dbd', 'start-job', '', '{"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '', NULL, NULL, 'undo-4tgirihbpy3enhmz'),
	(863773850154791978, 8, '00059fdd-2ae8-2907-3b3b-c8640e96a4d4', 'undelete', 'source/1', '{"job": "undo-4tgirihbpy3enhmz", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '', '00059fdd-2aab-2001-3b3b-c8646e51a459', NULL, ''),
	(863773850154791978, 8, '00059fdd-2ae8-2908-3b3b-c8640e96a4d5', 'delete', 'moved/1', '{"job": "undo-4tgirihbpy3enhmz", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '', '00059fdd-2ae8-2908-3b3b-c86413f6e1c6', NULL, ''),
	(863773850154791978, 8, '00059fdd-2ae8-2909-3b3b-c8640e96a4d6', 'undelete', 'source/2', '{"job": "undo-4tgirihbpy3enhmz", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '', '00059fdd-2aba-6241-3b3b-c864708187df', NULL, ''),
	(863773850154791978, 8, '00059fdd-2ae8-290a-3b3b-c8640e96a4d7', 'delete', 'moved/2', '{"job": "undo-4tgirihbpy3enhmz", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '', '00059fdd-2ae8-290a-3b3b-c864d3ab51f7', NULL, ''),
	(863773850154791978, 8, '00059fdd-2af7-6b41-3b3b-c864af233ee4', 'create', 'rolled/1', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-2af7-6b41-3b3b-c864af233ee3', NULL, ''),
	(863773850154791978, 8, '00059fdd-2b06-ad81-3b3b-c864b951affb', 'create', 'rolled/2', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-2b06-ad81-3b3b-c864b951affa', NULL, ''),
	(863773850154791978, 8, '00059fdd-2b15-efc1-3b3b-c864d1e8b72c', 'create', 'rolled/3', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-2b15-efc1-3b3b-c864d1e8b72b', NULL, ''),
	(863773850154791978, 6, '00059fdd-2b25-3201-3b3b-c86473938c8b', 'create', 'rolled/5', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-2b25-3201-3b3b-c86473938c8a', NULL, ''),
	(863773850154791978, 7, '00059fdd-2b43-b681-3b3b-c86403d9c168', 'overwrite', 'rolled/1', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-2b43-b681-3b3b-c86403d9c167', NULL, ''),
	(863773850154791978, 7, '00059fdd-2b52-f8c1-3b3b-c8648338b31a', 'overwrite', 'rolled/2', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-2b52-f8c1-3b3b-c8648338b319', NULL, ''),
	(863773850154791978, 7, '00059fdd-2b62-3b01-3b3b-c864e6fc9db6', 'overwrite', 'rolled/3', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-2b62-3b01-3b3b-c864e6fc9db5', NULL, ''),
	(863773850154791978, 7, '00059fdd-2b71-7d41-3b3b-c864b488f4aa', 'create', 'rolled/4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-2b71-7d41-3b3b-c864b488f4a9', NULL, ''),
	(863773850154791978, 7, '00059fdd-2b80-bf81-3b3b-c864e419f0d1', 'overwrite', 'rolled/5', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-2b80-bf81-3b3b-c864e419f0d0', NULL, ''),
	(863773850154791978, 6, '00059fdd-2b90-01c1-3b3b-c864cc9bf157', 'purge', 'rolled/5', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-2b25-3201-3b3b-c86473938c8a', '00059fdd-2b25-3201-3b3b-c86473938c8a', ''),
	(863773850154791978, 0, '00059fdd-2b9f-4408-3b3b-c86420e42631', 'start-job', '', '{"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '', NULL, NULL, 'rollback-ztcslmngsx4dbtwr'),
	(863773850154791978, 8, '00059fdd-2b9f-4409-3b3b-c864c9976f31', 'overwrite', 'rolled/1', '{"job": "rollback-ztcslmngsx4dbtwr", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '', '00059fdd-2b9f-4409-3b3b-c864c9976f30', NULL, 'copied from version 00059fdd2af76b413b3bc864af233ee3'),
	(863773850154791978, 8, '00059fdd-2b9f-440a-3b3b-c864c9976f32', 'overwrite', 'rolled/2', '{"job": "rollback-ztcslmngsx4dbtwr", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '', '00059fdd-2b9f-440a-3b3b-c8646c8f72e0', NULL, 'copied from version 00059fdd2b06ad813b3bc864b951affa'),
	(863773850154791978, 0, '00059fdd-2b9f-440e-3b3b-c864e4dfc2d5', 'pause-job', '', '{"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '', NULL, NULL, 'rollback-ztcslmngsx4dbtwr'),
	(863773850154791978, 11, '00059fdd-2bae-8641-3b3b-c864a47ac3d0', 'create', 'cancelled/1', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-2bae-8641-3b3b-c864a47ac3cf', NULL, ''),
	(863773850154791978, 11, '00059fdd-2bbd-c881-3b3b-c864996aa4b1', 'create', 'cancelled/2', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-2bbd-c881-3b3b-c864996aa4b0', NULL, ''),
	(863773850154791978, 11, '00059fdd-2bcd-0ac1-3b3b-c8642246eabe', 'create', 'cancelled/3', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-2bcd-0ac1-3b3b-c8642246eabd', NULL, ''),
	(863773850154791978, 0, '00059fdd-2bdc-4d06-3b3b-c864ebb03bb5', 'start-job', '', '{"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '', NULL, NULL, 'delete-dl5k34gbljryr5mj'),
	(863773850154791978, 11, '00059fdd-2bdc-4d07-3b3b-c86439bffbfe', 'delete', 'cancelled/1', '{"job": "delete-dl5k34gbljryr5mj", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '', '00059fdd-2bdc-4d07-3b3b-c86439bffbfd', NULL, ''),
	(863773850154791978, 11, '00059fdd-2bdc-4d08-3b3b-c86439bffbff', 'delete', 'cancelled/2', '{"job": "delete-dl5k34gbljryr5mj", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '', '00059fdd-2bdc-4d08-3b3b-c8646452df5c', NULL, ''),
	(863773850154791978, 0, '00059fdd-2bdc-4d0d-3b3b-c864aeda0631', 'cancel-job', '', '{"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '', NULL, NULL, 'delete-dl5k34gbljryr5mj'),
	(85977929400619358, 0, '00059fdd-2beb-8f41-3b3b-c8640ebbd3d8', 'create-bucket', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'emptied'),
	(85977929400619358, 0, '00059fdd-2bfa-d181-3b3b-c86450fa664c', 'set-versioning', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(85977929400619358, 8, '00059fdd-2c0a-13c1-3b3b-c864b25874ed', 'create', 'purged/1', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-2c0a-13c1-3b3b-c864b25874ec', NULL, ''),
	(85977929400619358, 0, '00059fdd-2c19-5605-3b3b-c8640be00819', 'start-job', '', '{"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '', NULL, NULL, 'empty-n7ebm2bjddizivbk'),
	(85977929400619358, 8, '00059fdd-2c19-5606-3b3b-c864b0cbd65e', 'purge', 'purged/1', '{"job": "empty-n7ebm2bjddizivbk", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '', '00059fdd-2c0a-13c1-3b3b-c864b25874ec', '00059fdd-2c0a-13c1-3b3b-c864b25874ec', ''),
	(4712505753527019718, 0, '00059fdd-2c28-9841-3b3b-c8649f63d70b', 'create-bucket', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'raided'),
	(4712505753527019718, 0, '00059fdd-2c37-da81-3b3b-c864309d3037', 'set-versioning', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(4712505753527019718, 8, '00059fdd-2c47-1cc1-3b3b-c864ba1b6af0', 'create', 'photos/1', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-2c47-1cc1-3b3b-c864ba1b6aef', NULL, ''),
	(4712505753527019718, 8, '00059fdd-2c56-5f01-3b3b-c864d5e0b7a9', 'create', 'photos/2', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-2c56-5f01-3b3b-c864d5e0b7a8', NULL, ''),
	(4712505753527019718, 8, '00059fdd-2c65-a141-3b3b-c864c26798fd', 'create', 'photos/3', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-2c65-a141-3b3b-c864c26798fc', NULL, ''),
	(4712505753527019718, 8, '00059fdd-2c74-e381-3b3b-c86405ebafad', 'create', 'photos/4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-2c74-e381-3b3b-c86405ebafac', NULL, ''),
	(4712505753527019718, 8, '00059fdd-2c84-25c1-3b3b-c864733dfec0', 'create', 'photos/5', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-2c84-25c1-3b3b-c864733dfebf', NULL, ''),
	(4712505753527019718, 8, '00059fdd-2c93-6801-3b3b-c864c243c56f', 'create', 'photos/6', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-2c93-6801-3b3b-c864c243c56e', NULL, ''),
	(4712505753527019718, 8, '00059fdd-2ca2-aa41-3b3b-c864b2310b58', 'create', 'photos/7', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-2ca2-aa41-3b3b-c864b2310b57', NULL, ''),
	(4712505753527019718, 8, '00059fdd-2cb1-ec81-3b3b-c864194a7a10', 'create', 'photos/8', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-2cb1-ec81-3b3b-c864194a7a0f', NULL, ''),
	(4712505753527019718, 8, '00059fdd-2cc1-2ec1-3b3b-c864e05a12f5', 'create', 'photos/9', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-2cc1-2ec1-3b3b-c864e05a12f4', NULL, ''),
	(4712505753527019718, 9, '00059fdd-2cd0-7101-3b3b-c8646a24d873', 'create', 'photos/10', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-2cd0-7101-3b3b-c8646a24d872', NULL, ''),
	(4712505753527019718, 9, '00059fdd-2cdf-b341-3b3b-c8649337de1e', 'create', 'photos/11', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-2cdf-b341-3b3b-c8649337de1d', NULL, ''),
	(4712505753527019718, 9, '00059fdd-2cee-f581-3b3b-c8649142086e', 'create', 'photos/12', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fdd-2cee-f581-3b3b-c8649142086d', NULL, ''),
	(0, 0, '00059fde-da16-3d82-3b3b-c864d7f05f4f', 'set-webhook', '', '{"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '', NULL, NULL, 'http://hooks.invalid'),
	(4712505753527019718, 8, '00059fde-da25-7fc1-3b3b-c864d916662c', 'delete', 'photos/1', '{"key": "CKFMVFV3RMY6QDV7RGBK", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fde-da25-7fc1-3b3b-c864d916662b', NULL, ''),
	(4712505753527019718, 8, '00059fde-da34-c201-3b3b-c86478b82f04', 'delete', 'photos/2', '{"key": "CKFMVFV3RMY6QDV7RGBK", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fde-da34-c201-3b3b-c86478b82f03', NULL, ''),
	(4712505753527019718, 8, '00059fde-da44-0441-3b3b-c8641da4538b', 'delete', 'photos/3', '{"key": "CKFMVFV3RMY6QDV7RGBK", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fde-da44-0441-3b3b-c8641da4538a', NULL, ''),
	(4712505753527019718, 8, '00059fde-da53-4681-3b3b-c864c2e18bc4', 'delete', 'photos/4', '{"key": "CKFMVFV3RMY6QDV7RGBK", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fde-da53-4681-3b3b-c864c2e18bc3', NULL, ''),
	(4712505753527019718, 8, '00059fde-da62-88c1-3b3b-c864833741cf', 'delete', 'photos/5', '{"key": "CKFMVFV3RMY6QDV7RGBK", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fde-da62-88c1-3b3b-c864833741ce', NULL, ''),
	(4712505753527019718, 8, '00059fde-da71-cb01-3b3b-c8645d5042ae', 'delete', 'photos/6', '{"key": "CKFMVFV3RMY6QDV7RGBK", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fde-da71-cb01-3b3b-c8645d5042ad', NULL, ''),
	(4712505753527019718, 8, '00059fde-da81-0d41-3b3b-c864aaba89f9', 'delete', 'photos/7', '{"key": "CKFMVFV3RMY6QDV7RGBK", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fde-da81-0d41-3b3b-c864aaba89f8', NULL, ''),
	(4712505753527019718, 8, '00059fde-da90-4f81-3b3b-c864386303a7', 'delete', 'photos/8', '{"key": "CKFMVFV3RMY6QDV7RGBK", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fde-da90-4f81-3b3b-c864386303a6', NULL, ''),
	(4712505753527019718, 8, '00059fde-da9f-91c1-3b3b-c8645cc54180', 'delete', 'photos/9', '{"key": "CKFMVFV3RMY6QDV7RGBK", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fde-da9f-91c1-3b3b-c8645cc5417f', NULL, ''),
	(4712505753527019718, 9, '00059fde-daae-d401-3b3b-c86409feaf79', 'delete', 'photos/10', '{"key": "CKFMVFV3RMY6QDV7RGBK", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fde-daae-d401-3b3b-c86409feaf78', NULL, ''),
	(4712505753527019718, 9, '00059fde-dabe-1641-3b3b-c86402b855d7', 'delete', 'photos/11', '{"key": "CKFMVFV3RMY6QDV7RGBK", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fde-dabe-1641-3b3b-c86402b855d6', NULL, ''),
	(4712505753527019718, 9, '00059fde-dacd-5881-3b3b-c864e3da81f1', 'delete', 'photos/12', '{"key": "CKFMVFV3RMY6QDV7RGBK", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fde-dacd-5881-3b3b-c864e3da81f0', NULL, ''),
	(735177382599844920, 0, '00059fde-de60-df8a-3b3b-c8645bd46370', 'create-bucket', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'promoted'),
	(735177382599844920, 0, '00059fde-de60-df8b-3b3b-c864b38fe3fe', 'attach-secondary', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'mirror.invalid'),
	(735177382599844920, 0, '00059fde-de60-df94-3b3b-c8642117715d', 'replicate', '', '{"name": "replication"}', '', NULL, NULL, '1 changes from another site'),
	(735177382599844920, 0, '00059fde-de60-dfa3-3b3b-c864ed57c872', 'promote', '', '{"name": "command line"}', '', NULL, NULL, 'epoch 2'),
	(3976290289364088551, 0, '00059fde-de60-dfb0-3b3b-c8646102bf4d', 'create-bucket', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'secondary'),
	(3976290289364088551, 0, '00059fde-de60-dfb1-3b3b-c8644b78baed', 'attach-secondary', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'mirror.invalid'),
	(3976290289364088551, 0, '00059fde-de60-dfbb-3b3b-c864f10a6352', 'replicate', '', '{"name": "replication"}', '', NULL, NULL, '1 changes from another site'),
	(0, 0, '00059fde-de60-e017-3b3b-c864febc0621', 'pause-worker', '', '{"name": "command line"}', '', NULL, NULL, 'repairs'),
	(1564025978210769847, 0, '00059fde-de70-21c1-3b3b-c864f8dc3c59', 'create-bucket', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'mirrored'),
	(1564025978210769847, 0, '00059fde-de7f-6401-3b3b-c864ace1c00a', 'set-versioning', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(6489621152421920842, 0, '00059fde-de8e-a641-3b3b-c86426d33207', 'create-bucket', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'exported'),
	(6489621152421920842, 0, '00059fde-de9d-e881-3b3b-c864695fdb94', 'set-versioning', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(1564025978210769847, 23, '00059fde-dead-2ac1-3b3b-c8645422bf55', 'create', 'purged', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fde-dead-2ac1-3b3b-c8645422bf54', NULL, ''),
	(6489621152421920842, 22, '00059fde-debc-6d01-3b3b-c8648f064f31', 'create', 'withdrawn', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fde-debc-6d01-3b3b-c8648f064f30', NULL, ''),
	(4740137610471727768, 0, '00059fde-decb-af41-3b3b-c86479bbd346', 'create-bucket', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'synchronous'),
	(4740137610471727768, 0, '00059fde-deda-f181-3b3b-c86459672a83', 'set-versioning', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'enabled'),
	(8199440166254896068, 0, '00059fde-deea-33c1-3b3b-c864011a490b', 'create-bucket', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'export-target'),
	(1564025978210769847, 0, '00059fde-deea-33c5-3b3b-c86416114d25', 'add-link', '', '{"name": "command line"}', '', NULL, NULL, 'away, to mirrored at http://mirror.invalid'),
	(4740137610471727768, 0, '00059fde-deea-33da-3b3b-c8647c7781e5', 'add-link', '', '{"name": "command line"}', '', NULL, NULL, 'away, to synchronous at http://mirror.invalid'),
	(8199440166254896068, 0, '00059fde-deea-33e7-3b3b-c86411619dda', 'create', '.cairn-trial-QARV3X7LOOGFRR7QO2OT3BXR54', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fde-deea-33e7-3b3b-c86411619dd9', NULL, ''),
	(8199440166254896068, 0, '00059fde-deea-33e9-3b3b-c86450bbe148', 'delete', '.cairn-trial-QARV3X7LOOGFRR7QO2OT3BXR54', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fde-deea-33e7-3b3b-c86411619dd9', '00059fde-deea-33e7-3b3b-c86411619dd9', ''),
	(6489621152421920842, 0, '00059fde-deea-33ec-3b3b-c8647eb8b993', 'add-link', '', '{"name": "command line"}', '', NULL, NULL, 'away, to export-target at http://site.invalid'),
	(1564025978210769847, 23, '00059fde-def9-7601-3b3b-c86497bb51ea', 'purge', 'purged', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fde-dead-2ac1-3b3b-c8645422bf54', '00059fde-dead-2ac1-3b3b-c8645422bf54', ''),
	(1564025978210769847, 18, '00059fde-df08-b841-3b3b-c8644a98780a', 'create', 'unsent', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fde-df08-b841-3b3b-c8644a987809', NULL, ''),
	(6489621152421920842, 22, '00059fde-df17-fa81-3b3b-c86493f2bd72', 'delete', 'withdrawn', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fde-df17-fa81-3b3b-c86493f2bd71', NULL, ''),
	(6489621152421920842, 18, '00059fde-df27-3cc1-3b3b-c864990bbfcc', 'create', 'unsent', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fde-df27-3cc1-3b3b-c864990bbfcb', NULL, ''),
	(0, 0, '00059fde-df27-3cf0-3b3b-c864a3bebd9c', 'resume-worker', '', '{"name": "command line"}', '', NULL, NULL, 'scrub'),
	(6889783451051211240, 0, '00059fde-df36-7f01-3b3b-c864779d9a32', 'create-bucket', '', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', NULL, NULL, 'interrupted'),
	(6889783451051211240, 8, '00059fde-df45-c141-3b3b-c864bed51c26', 'create', 'doomed/1', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fde-df45-c141-3b3b-c864bed51c25', NULL, ''),
	(6889783451051211240, 8, '00059fde-df55-0381-3b3b-c8643b0a9d6e', 'create', 'doomed/2', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fde-df55-0381-3b3b-c8643b0a9d6d', NULL, ''),
	(6889783451051211240, 8, '00059fde-df64-45c1-3b3b-c8642c6393b2', 'create', 'doomed/3', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '127.0.0.1', '00059fde-df64-45c1-3b3b-c8642c6393b1', NULL, ''),
	(6889783451051211240, 0, '00059fde-df73-8806-3b3b-c86411d4743c', 'start-job', '', '{"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '', NULL, NULL, 'delete-6inpiuzlanmf2prn'),
	(6889783451051211240, 8, '00059fde-df73-8807-3b3b-c86482ebaaa1', 'delete', 'doomed/1', '{"job": "delete-6inpiuzlanmf2prn", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '', '00059fde-df45-c141-3b3b-c864bed51c25', '00059fde-df45-c141-3b3b-c864bed51c25', ''),
	(6889783451051211240, 8, '00059fde-df73-8808-3b3b-c86482ebaaa2', 'delete', 'doomed/2', '{"job": "delete-6inpiuzlanmf2prn", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '', '00059fde-df55-0381-3b3b-c8643b0a9d6d', '00059fde-df55-0381-3b3b-c8643b0a9d6d', '');
INSERT INTO public.activity_minutes VALUES
	(868444334467062147, '2020-03-02 09:00:00+00', 5, '00059fdb-6b74-6e41-3b3b-c864f73f3362', '00059fdb-6c0d-04c1-3b3b-c864b3909e13', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'overwrite', 'null-between', 'null-last'),
	(4412907536427487, '2020-03-02 09:00:00+00', 1, '00059fdb-6c2b-8941-3b3b-c8644d86309f', '00059fdb-6c2b-8941-3b3b-c8644d86309f', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'create-bucket', '', ''),
	(868444334467062147, '2020-03-02 09:00:00+00', 4, '00059fdb-6b65-2c01-3b3b-c864b8409628', '00059fdb-6bee-8041-3b3b-c864fcb64f18', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'set-versioning', '', ''),
	(868444334467062147, '2020-03-02 09:00:00+00', 1, '00059fdb-6c1c-4701-3b3b-c8645dcb1de0', '00059fdb-6c1c-4701-3b3b-c8645dcb1de0', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'delete', 'null-marker', 'null-marker'),
	(1564034481799334509, '2020-03-02 09:00:00+00', 1, '00059fdb-69aa-aac1-3b3b-c86476a92be2', '00059fdb-69aa-aac1-3b3b-c86476a92be2', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'create-bucket', '', ''),
	(1564034481799334509, '2020-03-02 09:00:00+00', 24, '00059fdb-69b9-ed01-3b3b-c8645746ced2', '00059fdb-6b37-6541-3b3b-c86422371b4e', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'create', 'a/../b', '日本語/مرحبا.txt'),
	(1564034481799334509, '2020-03-02 09:00:00+00', 1, '00059fdb-6a15-7a81-3b3b-c864ae2ee76c', '00059fdb-6a15-7a81-3b3b-c864ae2ee76c', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'delete', 'gone', 'gone'),
	(4412907536427487, '2020-03-02 09:00:00+00', 1, '00059fdb-6c77-d481-3b3b-c864e463d75a', '00059fdb-6c77-d481-3b3b-c864e463d75a', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'delete', 'undeleted', 'undeleted'),
	(4412907536427487, '2020-03-02 09:00:00+00', 2, '00059fdb-6c59-5001-3b3b-c86410a39ac6', '00059fdb-6c68-9241-3b3b-c8641d50ac69', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'create', 'purged', 'undeleted'),
	(4412907536427487, '2020-03-02 09:00:00+00', 1, '00059fdb-6c4a-0dc1-3b3b-c864b10e3fa8', '00059fdb-6c4a-0dc1-3b3b-c864b10e3fa8', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'set-bucket-acl', '', ''),
	(868444334467062147, '2020-03-02 09:00:00+00', 1, '00059fdb-6b46-a781-3b3b-c864821f67c1', '00059fdb-6b46-a781-3b3b-c864821f67c1', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'create-bucket', '', ''),
	(868444334467062147, '2020-03-02 09:00:00+00', 4, '00059fdb-6b55-e9c1-3b3b-c864783267d7', '00059fdb-6ba2-3501-3b3b-c8643d57e880', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'create', 'null-between', 'null-marker'),
	(4412907536427487, '2020-03-02 09:00:00+00', 1, '00059fdb-6c3a-cb81-3b3b-c8643f94523e', '00059fdb-6c3a-cb81-3b3b-c8643f94523e', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'set-versioning', '', ''),
	(2351556856532161996, '2020-03-02 09:00:00+00', 1, '00059fdb-699b-6881-3b3b-c864b4725225', '00059fdb-699b-6881-3b3b-c864b4725225', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'create', 'in-s3', 'in-s3'),
	(2351556856532161996, '2020-03-02 09:00:00+00', 1, '00059fdb-698c-2641-3b3b-c864035dc858', '00059fdb-698c-2641-3b3b-c864035dc858', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'create-bucket', '', ''),
	(1564034481799334509, '2020-03-02 09:00:00+00', 1, '00059fdb-69e7-b3c1-3b3b-c8646b5f8810', '00059fdb-69e7-b3c1-3b3b-c8646b5f8810', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'overwrite', 'in-file', 'in-file'),
	(1183313214745810709, '2020-03-02 09:01:00+00', 1, '00059fdb-7076-2b41-3b3b-c86468fa05ea', '00059fdb-7076-2b41-3b3b-c86468fa05ea', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'set-versioning', '', ''),
	(4412907536427487, '2020-03-02 09:01:00+00', 1, '00059fdb-7039-2241-3b3b-c864cc19aed8', '00059fdb-7039-2241-3b3b-c864cc19aed8', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'purge', 'purged', 'purged'),
	(4412907536427487, '2020-03-02 09:01:00+00', 1, '00059fdb-7048-6481-3b3b-c864de962e61', '00059fdb-7048-6481-3b3b-c864de962e61', false, '{"key": "CK7V3R6M6UBV63GE426E", "name": "dev", "user": "08f302a8210a9bbe05238d4a30d72ec6"}', 'create', 'deleted', 'deleted'),
	(1183313214745810709, '2020-03-02 09:01:00+00', 1, '00059fdb-7085-6d81-3b3b-c8642e2aaf5e', '00059fdb-7085-6d81-3b3b-c8642e2aaf5e', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'create', 'file', 'file'),
	(4412907536427487, '2020-03-02 09:01:00+00', 1, '00059fdb-701a-9dc1-3b3b-c8643a547bdd', '00059fdb-701a-9dc1-3b3b-c8643a547bdd', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'undelete', 'undeleted', 'undeleted'),
	(1183313214745810709, '2020-03-02 09:01:00+00', 1, '00059fdb-7094-afc1-3b3b-c86462ef45f5', '00059fdb-7094-afc1-3b3b-c86462ef45f5', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'delete', 'file', 'file'),
	(1183313214745810709, '2020-03-02 09:01:00+00', 1, '00059fdb-7066-e901-3b3b-c864e40b6781', '00059fdb-7066-e901-3b3b-c864e40b6781', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'create-bucket', '', ''),
	(4412907536427487, '2020-03-02 09:01:00+00', 1, '00059fdb-7029-e001-3b3b-c86469715ddd', '00059fdb-7029-e001-3b3b-c86469715ddd', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'overwrite', 'purged', 'purged'),
	(4412907536427487, '2020-03-02 09:01:00+00', 1, '00059fdb-7057-a6c1-3b3b-c86409f7b5a5', '00059fdb-7057-a6c1-3b3b-c86409f7b5a5', false, '{"key": "CK7V3R6M6UBV63GE426E", "name": "dev", "user": "08f302a8210a9bbe05238d4a30d72ec6"}', 'delete', 'deleted', 'deleted'),
	(1183313214745810709, '2020-03-02 09:02:00+00', 1, '00059fdb-70a3-f201-3b3b-c864b61e28a9', '00059fdb-70a3-f201-3b3b-c864b61e28a9', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'create', 'file', 'file'),
	(4647838592361417508, '2020-03-02 11:02:00+00', 1, '00059fdd-1f67-36c1-3b3b-c864d688aeea', '00059fdd-1f67-36c1-3b3b-c864d688aeea', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'set-cors', '', ''),
	(1564034481799334509, '2020-03-02 11:02:00+00', 1, '00059fdd-20b6-e846-3b3b-c8644fda1f5b', '00059fdd-20b6-e846-3b3b-c8644fda1f5b', false, '{"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'share', 'in-row', 'in-row'),
	(274540062967353533, '2020-03-02 11:02:00+00', 1, '00059fdd-20a7-a601-3b3b-c864d8ece6a4', '00059fdd-20a7-a601-3b3b-c864d8ece6a4', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'set-acl', 'regranted', 'regranted'),
	(8572625294775304230, '2020-03-02 11:02:00+00', 1, '00059fdd-1fff-cd41-3b3b-c864583ba5c2', '00059fdd-1fff-cd41-3b3b-c864583ba5c2', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'set-versioning', '', ''),
	(4383727592955677864, '2020-03-02 11:02:00+00', 1, '00059fdd-1fe1-48c3-3b3b-c864adb45af4', '00059fdd-1fe1-48c3-3b3b-c864adb45af4', false, '{"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'set-quota', '', ''),
	(274540062967353533, '2020-03-02 11:02:00+00', 1, '00059fdd-20b6-e841-3b3b-c864d044b26b', '00059fdd-20b6-e841-3b3b-c864d044b26b', false, '{"key": "CK5Y466LUF7JRH2ACXFV", "name": "ben", "user": "a98dadcba4c89e2e2d741043b7cd65ea"}', 'create', 'by-an-editor', 'by-an-editor'),
	(6091077860137059054, '2020-03-02 11:02:00+00', 1, '00059fdd-20d5-6cc1-3b3b-c864eee1b707', '00059fdd-20d5-6cc1-3b3b-c864eee1b707', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'set-versioning', '', ''),
	(4647838592361417508, '2020-03-02 11:02:00+00', 1, '00059fdd-1fc2-c441-3b3b-c8646a378cbf', '00059fdd-1fc2-c441-3b3b-c8646a378cbf', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'set-tags', 'retagged', 'retagged'),
	(6091077860137059054, '2020-03-02 11:02:00+00', 1, '00059fdd-20e4-af01-3b3b-c8641275ddbf', '00059fdd-20e4-af01-3b3b-c8641275ddbf', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'create', 'stacked', 'stacked'),
	(274540062967353533, '2020-03-02 11:02:00+00', 1, '00059fdd-205b-5ac1-3b3b-c8640c6c467e', '00059fdd-205b-5ac1-3b3b-c8640c6c467e', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'create-bucket', '', ''),
	(4461099182744184274, '2020-03-02 11:02:00+00', 1, '00059fdd-1de9-be81-3b3b-c86458611cf6', '00059fdd-1de9-be81-3b3b-c86458611cf6', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'create-bucket', '', ''),
	(4461099182744184274, '2020-03-02 11:02:00+00', 3, '00059fdd-1e63-d081-3b3b-c8641d3c7c38', '00059fdd-1e82-5501-3b3b-c86492587c97', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'overwrite', 'log', 'log'),
	(1183313214745810709, '2020-03-02 11:02:00+00', 1, '00059fdd-1dda-7c41-3b3b-c86494dab81d', '00059fdd-1dda-7c41-3b3b-c86494dab81d', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'purge', 'file', 'file'),
	(2856348500151682246, '2020-03-02 11:02:00+00', 1, '00059fdd-204c-1881-3b3b-c8646e0e9eba', '00059fdd-204c-1881-3b3b-c8646e0e9eba', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'delete-bucket', '', ''),
	(274540062967353533, '2020-03-02 11:02:00+00', 1, '00059fdd-2079-df44-3b3b-c8646da5da30', '00059fdd-2079-df44-3b3b-c8646da5da30', false, '{"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'set-bucket-acl', '', ''),
	(8572625294775304230, '2020-03-02 11:02:00+00', 1, '00059fdd-1ff0-8b01-3b3b-c8647fb4c10e', '00059fdd-1ff0-8b01-3b3b-c8647fb4c10e', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'create-bucket', '', ''),
	(4461099182744184274, '2020-03-02 11:02:00+00', 9, '00059fdd-1e08-4301-3b3b-c864cc446feb', '00059fdd-1efc-6701-3b3b-c8644d6ed0a8', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'create', 'block', 'released'),
	(4647838592361417508, '2020-03-02 11:02:00+00', 1, '00059fdd-1f85-bb41-3b3b-c864fab4e369', '00059fdd-1f85-bb41-3b3b-c864fab4e369', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'set-ownership', '', ''),
	(8572625294775304230, '2020-03-02 11:02:00+00', 1, '00059fdd-200f-0f84-3b3b-c864ec63c74b', '00059fdd-200f-0f84-3b3b-c864ec63c74b', false, '{"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'set-mfa-delete', '', ''),
	(6091077860137059054, '2020-03-02 11:02:00+00', 1, '00059fdd-20f3-f141-3b3b-c864f9b0763f', '00059fdd-20f3-f141-3b3b-c864f9b0763f', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'delete', 'stacked', 'stacked'),
	(6091077860137059054, '2020-03-02 11:02:00+00', 1, '00059fdd-20d5-6cc2-3b3b-c86443b24e91', '00059fdd-20d5-6cc2-3b3b-c86443b24e91', false, '{"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'set-reaping', '', ''),
	(4647838592361417508, '2020-03-02 11:02:00+00', 1, '00059fdd-1f94-fd81-3b3b-c86428394718', '00059fdd-1f94-fd81-3b3b-c86428394718', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'set-public-access-block', '', ''),
	(4647838592361417508, '2020-03-02 11:02:00+00', 1, '00059fdd-1f48-b241-3b3b-c86497ca9006', '00059fdd-1f48-b241-3b3b-c86497ca9006', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'set-versioning', '', ''),
	(4383727592955677864, '2020-03-02 11:02:00+00', 1, '00059fdd-1fe1-48c1-3b3b-c864bb67691d', '00059fdd-1fe1-48c1-3b3b-c864bb67691d', false, '{"key": "CK5Y466LUF7JRH2ACXFV", "name": "ben", "user": "a98dadcba4c89e2e2d741043b7cd65ea"}', 'create', 'first', 'first'),
	(6091077860137059054, '2020-03-02 11:02:00+00', 5, '00059fdd-2103-3381-3b3b-c8648e29e090', '00059fdd-2140-3c81-3b3b-c864a1b75b59', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'mark', 'never-written', 'stacked'),
	(274540062967353533, '2020-03-02 11:02:00+00', 1, '00059fdd-20b6-e844-3b3b-c864a96ea4d2', '00059fdd-20b6-e844-3b3b-c864a96ea4d2', false, '{"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'share', 'private', 'private'),
	(274540062967353533, '2020-03-02 11:02:00+00', 3, '00059fdd-2079-df41-3b3b-c86465735110', '00059fdd-2098-63c1-3b3b-c8648482ba51', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'create', 'private', 'regranted'),
	(4647838592361417508, '2020-03-02 11:02:00+00', 2, '00059fdd-1fa4-3fc1-3b3b-c864e06ad0b4', '00059fdd-1fb3-8201-3b3b-c8641ca1bfd3', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'create', 'dated/report', 'retagged'),
	(4647838592361417508, '2020-03-02 11:02:00+00', 1, '00059fdd-1f76-7901-3b3b-c8644f84e3df', '00059fdd-1f76-7901-3b3b-c8644f84e3df', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'set-bucket-tags', '', ''),
	(6091077860137059054, '2020-03-02 11:02:00+00', 1, '00059fdd-20c6-2a81-3b3b-c86438c164ec', '00059fdd-20c6-2a81-3b3b-c86438c164ec', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'create-bucket', '', ''),
	(4383727592955677864, '2020-03-02 11:02:00+00', 1, '00059fdd-1fd2-0681-3b3b-c8641ce42f6a', '00059fdd-1fd2-0681-3b3b-c8641ce42f6a', false, '{"key": "CK5Y466LUF7JRH2ACXFV", "name": "ben", "user": "a98dadcba4c89e2e2d741043b7cd65ea"}', 'create-bucket', '', ''),
	(4461099182744184274, '2020-03-02 11:02:00+00', 1, '00059fdd-1df9-00c1-3b3b-c864e40f6909', '00059fdd-1df9-00c1-3b3b-c864e40f6909', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'set-versioning', '', ''),
	(1183313214745810709, '2020-03-02 11:02:00+00', 1, '00059fdd-1dcb-3a03-3b3b-c8647be9636f', '00059fdd-1dcb-3a03-3b3b-c8647be9636f', true, '{"name": "reaper"}', 'reap', '', ''),
	(2856348500151682246, '2020-03-02 11:02:00+00', 1, '00059fdd-203c-d641-3b3b-c864cd95c953', '00059fdd-203c-d641-3b3b-c864cd95c953', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'purge', 'file', 'file'),
	(4880197579933836741, '2020-03-02 11:02:00+00', 1, '00059fdd-214f-7ec1-3b3b-c864a7d7c1dd', '00059fdd-214f-7ec1-3b3b-c864a7d7c1dd', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'create-bucket', '', ''),
	(4647838592361417508, '2020-03-02 11:02:00+00', 1, '00059fdd-1f57-f481-3b3b-c86499f5ebfc', '00059fdd-1f57-f481-3b3b-c86499f5ebfc', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'set-expiry', '', ''),
	(8572625294775304230, '2020-03-02 11:02:00+00', 1, '00059fdd-200f-0f81-3b3b-c8647a5fd830', '00059fdd-200f-0f81-3b3b-c8647a5fd830', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'create', 'kept', 'kept'),
	(2856348500151682246, '2020-03-02 11:02:00+00', 1, '00059fdd-201e-51c1-3b3b-c864a0739ea8', '00059fdd-201e-51c1-3b3b-c864a0739ea8', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'create-bucket', '', ''),
	(2856348500151682246, '2020-03-02 11:02:00+00', 1, '00059fdd-202d-9401-3b3b-c8640d39fe07', '00059fdd-202d-9401-3b3b-c8640d39fe07', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'create', 'file', 'file'),
	(4647838592361417508, '2020-03-02 11:02:00+00', 1, '00059fdd-1f39-7001-3b3b-c86445ae3729', '00059fdd-1f39-7001-3b3b-c86445ae3729', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'create-bucket', '', ''),
	(4461099182744184274, '2020-03-02 11:02:00+00', 2, '00059fdd-1e91-9741-3b3b-c8641b381e5e', '00059fdd-1ebf-5e01-3b3b-c864ff787d0a', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'purge', 'log', 'released'),
	(274540062967353533, '2020-03-02 11:02:00+00', 1, '00059fdd-206a-9d01-3b3b-c864bd60a48f', '00059fdd-206a-9d01-3b3b-c864bd60a48f', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'set-versioning', '', ''),
	(4880197579933836741, '2020-03-02 11:03:00+00', 1, '00059fdd-2234-6086-3b3b-c8649dd9b3b8', '00059fdd-2234-6086-3b3b-c8649dd9b3b8', true, '{"name": "command line"}', 'erase', '', ''),
	(4880197579933836741, '2020-03-02 11:03:00+00', 1, '00059fdd-215e-c101-3b3b-c8641a779001', '00059fdd-215e-c101-3b3b-c8641a779001', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'set-versioning', '', ''),
	(4880197579933836741, '2020-03-02 11:03:00+00', 1, '00059fdd-21ba-4e81-3b3b-c8648d601106', '00059fdd-21ba-4e81-3b3b-c8648d601106', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'delete', 'files/old', 'files/old'),
	(4880197579933836741, '2020-03-02 11:03:00+00', 1, '00059fdd-21e8-1541-3b3b-c864c30b338c', '00059fdd-21e8-1541-3b3b-c864c30b338c', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'undelete', 'files/old', 'files/old'),
	(6285118949549947317, '2020-03-02 11:03:00+00', 1, '00059fdd-2262-2741-3b3b-c864ff698dd0', '00059fdd-2262-2741-3b3b-c864ff698dd0', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'create', 'file', 'file'),
	(4880197579933836741, '2020-03-02 11:03:00+00', 1, '00059fdd-2243-a2d1-3b3b-c864b15c2ace', '00059fdd-2243-a2d1-3b3b-c864b15c2ace', false, '{"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'pause-job', '', ''),
	(4880197579933836741, '2020-03-02 11:03:00+00', 1, '00059fdd-215e-c102-3b3b-c864ba2220ef', '00059fdd-215e-c102-3b3b-c864ba2220ef', true, '{"name": "command line"}', 'set-soft-delete', '', ''),
	(4880197579933836741, '2020-03-02 11:03:00+00', 6, '00059fdd-216e-0341-3b3b-c8642d0d63fd', '00059fdd-21c9-90c1-3b3b-c8641d3a7255', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'create', 'erased', 'files/old'),
	(4880197579933836741, '2020-03-02 11:03:00+00', 1, '00059fdd-2243-a2c8-3b3b-c8648f36eea5', '00059fdd-2243-a2c8-3b3b-c8648f36eea5', false, '{"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'start-job', '', ''),
	(4880197579933836741, '2020-03-02 11:03:00+00', 2, '00059fdd-2243-a2c9-3b3b-c864175562ee', '00059fdd-2243-a2ca-3b3b-c864175562ef', true, '{"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'reinstate', 'files/1', 'files/2'),
	(4880197579933836741, '2020-03-02 11:03:00+00', 2, '00059fdd-2243-a2cd-3b3b-c864175562f0', '00059fdd-2243-a2ce-3b3b-c864175562f1', true, '{"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'undelete', 'files/1', 'files/2'),
	(4880197579933836741, '2020-03-02 11:03:00+00', 6, '00059fdd-21d8-d301-3b3b-c864d51232c1', '00059fdd-2234-6081-3b3b-c864d43d33f9', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'purge', 'erased', 'files/old'),
	(6285118949549947317, '2020-03-02 11:03:00+00', 1, '00059fdd-2252-e501-3b3b-c86485276f52', '00059fdd-2252-e501-3b3b-c86485276f52', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'create-bucket', '', ''),
	(863773850154791978, '2020-03-02 11:04:00+00', 1, '00059fdd-26f9-1486-3b3b-c86497b0c1b7', '00059fdd-26f9-1486-3b3b-c86497b0c1b7', false, '{"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'start-job', '', ''),
	(863773850154791978, '2020-03-02 11:04:00+00', 1, '00059fdd-267f-0281-3b3b-c8646d52f0d0', '00059fdd-267f-0281-3b3b-c8646d52f0d0', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'set-versioning', '', ''),
	(863773850154791978, '2020-03-02 11:04:00+00', 3, '00059fdd-26f9-1487-3b3b-c86486a2c274', '00059fdd-26f9-148b-3b3b-c8648352abab', false, '{"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'delete', 'deleted/1', 'deleted/3'),
	(5994897900806752622, '2020-03-02 11:04:00+00', 1, '00059fdd-26ac-c941-3b3b-c8649c5e2895', '00059fdd-26ac-c941-3b3b-c8649c5e2895', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'create', 'copied/1', 'copied/1'),
	(5994897900806752622, '2020-03-02 11:04:00+00', 1, '00059fdd-268e-44c1-3b3b-c8648906e598', '00059fdd-268e-44c1-3b3b-c8648906e598', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'create-bucket', '', ''),
	(863773850154791978, '2020-03-02 11:04:00+00', 3, '00059fdd-26bc-0b81-3b3b-c86470fc593e', '00059fdd-26da-9001-3b3b-c86497bd66c2', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'create', 'deleted/1', 'deleted/3'),
	(863773850154791978, '2020-03-02 11:04:00+00', 1, '00059fdd-266f-c041-3b3b-c864a7cf8626', '00059fdd-266f-c041-3b3b-c864a7cf8626', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'create-bucket', '', ''),
	(1320985638936475113, '2020-03-02 11:04:00+00', 1, '00059fdd-2641-f981-3b3b-c8641e2fc138', '00059fdd-2641-f981-3b3b-c8641e2fc138', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'purge', 'file', 'file'),
	(1320985638936475113, '2020-03-02 11:04:00+00', 1, '00059fdd-2632-b741-3b3b-c8643e95f91b', '00059fdd-2632-b741-3b3b-c8643e95f91b', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'create', 'file', 'file'),
	(5994897900806752622, '2020-03-02 11:04:00+00', 1, '00059fdd-269d-8701-3b3b-c864c525fcfb', '00059fdd-269d-8701-3b3b-c864c525fcfb', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'set-versioning', '', ''),
	(1320985638936475113, '2020-03-02 11:04:00+00', 1, '00059fdd-2614-32c1-3b3b-c864298eef3a', '00059fdd-2614-32c1-3b3b-c864298eef3a', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'create-bucket', '', ''),
	(6285118949549947317, '2020-03-02 11:04:00+00', 1, '00059fdd-2604-f081-3b3b-c864ab0a2261', '00059fdd-2604-f081-3b3b-c864ab0a2261', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'overwrite', 'file', 'file'),
	(9028925461342105956, '2020-03-02 11:04:00+00', 1, '00059fdd-2660-7e01-3b3b-c86469202bce', '00059fdd-2660-7e01-3b3b-c86469202bce', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'create-bucket', '', ''),
	(1320985638936475113, '2020-03-02 11:04:00+00', 1, '00059fdd-2651-3bc1-3b3b-c864749ad0b8', '00059fdd-2651-3bc1-3b3b-c864749ad0b8', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'delete-bucket', '', ''),
	(1320985638936475113, '2020-03-02 11:04:00+00', 1, '00059fdd-2623-7501-3b3b-c864471182b9', '00059fdd-2623-7501-3b3b-c864471182b9', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'set-versioning', '', ''),
	(863773850154791978, '2020-03-02 11:05:00+00', 6, '00059fdd-2a9b-ddc6-3b3b-c86444d63af7', '00059fdd-2bdc-4d06-3b3b-c864ebb03bb5', false, '{"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'start-job', '', ''),
	(863773850154791978, '2020-03-02 11:05:00+00', 4, '00059fdd-2ad8-e6c8-3b3b-c864a1af9a2b', '00059fdd-2bdc-4d08-3b3b-c86439bffbff', false, '{"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'delete', 'cancelled/1', 'source/2'),
	(85977929400619358, '2020-03-02 11:05:00+00', 1, '00059fdd-2bfa-d181-3b3b-c86450fa664c', '00059fdd-2bfa-d181-3b3b-c86450fa664c', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'set-versioning', '', ''),
	(863773850154791978, '2020-03-02 11:05:00+00', 2, '00059fdd-2ad8-e6c7-3b3b-c864a1af9a2a', '00059fdd-2ad8-e6c9-3b3b-c864a1af9a2c', false, '{"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'create', 'moved/1', 'moved/2'),
	(5994897900806752622, '2020-03-02 11:05:00+00', 1, '00059fdd-2ac9-a486-3b3b-c864d17d3d61', '00059fdd-2ac9-a486-3b3b-c864d17d3d61', false, '{"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'overwrite', 'copied/1', 'copied/1'),
	(863773850154791978, '2020-03-02 11:05:00+00', 1, '00059fdd-2b9f-440e-3b3b-c864e4dfc2d5', '00059fdd-2b9f-440e-3b3b-c864e4dfc2d5', false, '{"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'pause-job', '', ''),
	(863773850154791978, '2020-03-02 11:05:00+00', 10, '00059fdd-2aab-2001-3b3b-c8646e51a45a', '00059fdd-2bcd-0ac1-3b3b-c8642246eabe', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'create', 'cancelled/1', 'source/2'),
	(863773850154791978, '2020-03-02 11:05:00+00', 1, '00059fdd-2b90-01c1-3b3b-c864cc9bf157', '00059fdd-2b90-01c1-3b3b-c864cc9bf157', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'purge', 'rolled/5', 'rolled/5'),
	(85977929400619358, '2020-03-02 11:05:00+00', 1, '00059fdd-2c0a-13c1-3b3b-c864b25874ed', '00059fdd-2c0a-13c1-3b3b-c864b25874ed', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'create', 'purged/1', 'purged/1'),
	(863773850154791978, '2020-03-02 11:05:00+00', 2, '00059fdd-2b9f-4409-3b3b-c864c9976f31', '00059fdd-2b9f-440a-3b3b-c864c9976f32', true, '{"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'overwrite', 'rolled/1', 'rolled/2'),
	(863773850154791978, '2020-03-02 11:05:00+00', 1, '00059fdd-2bdc-4d0d-3b3b-c864aeda0631', '00059fdd-2bdc-4d0d-3b3b-c864aeda0631', false, '{"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'cancel-job', '', ''),
	(863773850154791978, '2020-03-02 11:05:00+00', 4, '00059fdd-2b43-b681-3b3b-c86403d9c168', '00059fdd-2b80-bf81-3b3b-c864e419f0d1', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'overwrite', 'rolled/1', 'rolled/5'),
	(863773850154791978, '2020-03-02 11:05:00+00', 5, '00059fdd-2a9b-ddc7-3b3b-c86400f7e8d7', '00059fdd-2ae8-2909-3b3b-c8640e96a4d6', true, '{"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'undelete', 'deleted/1', 'source/2'),
	(85977929400619358, '2020-03-02 11:05:00+00', 1, '00059fdd-2beb-8f41-3b3b-c8640ebbd3d8', '00059fdd-2beb-8f41-3b3b-c8640ebbd3d8', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'create-bucket', '', ''),
	(863773850154791978, '2020-03-02 11:05:00+00', 2, '00059fdd-2ae8-2908-3b3b-c8640e96a4d5', '00059fdd-2ae8-290a-3b3b-c8640e96a4d7', true, '{"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'delete', 'moved/1', 'moved/2'),
	(4712505753527019718, '2020-03-02 11:06:00+00', 12, '00059fdd-2c47-1cc1-3b3b-c864ba1b6af0', '00059fdd-2cee-f581-3b3b-c8649142086e', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'create', 'photos/1', 'photos/9'),
	(85977929400619358, '2020-03-02 11:06:00+00', 1, '00059fdd-2c19-5606-3b3b-c864b0cbd65e', '00059fdd-2c19-5606-3b3b-c864b0cbd65e', false, '{"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'purge', 'purged/1', 'purged/1'),
	(4712505753527019718, '2020-03-02 11:06:00+00', 1, '00059fdd-2c37-da81-3b3b-c864309d3037', '00059fdd-2c37-da81-3b3b-c864309d3037', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'set-versioning', '', ''),
	(4712505753527019718, '2020-03-02 11:06:00+00', 1, '00059fdd-2c28-9841-3b3b-c8649f63d70b', '00059fdd-2c28-9841-3b3b-c8649f63d70b', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'create-bucket', '', ''),
	(85977929400619358, '2020-03-02 11:06:00+00', 1, '00059fdd-2c19-5605-3b3b-c8640be00819', '00059fdd-2c19-5605-3b3b-c8640be00819', false, '{"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'start-job', '', ''),
	(4712505753527019718, '2020-03-02 13:06:00+00', 12, '00059fde-da25-7fc1-3b3b-c864d916662c', '00059fde-dacd-5881-3b3b-c864e3da81f1', false, '{"key": "CKFMVFV3RMY6QDV7RGBK", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'delete', 'photos/1', 'photos/9'),
	(735177382599844920, '2020-03-02 13:07:00+00', 1, '00059fde-de60-df8a-3b3b-c8645bd46370', '00059fde-de60-df8a-3b3b-c8645bd46370', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'create-bucket', '', ''),
	(3976290289364088551, '2020-03-02 13:07:00+00', 1, '00059fde-de60-dfb1-3b3b-c8644b78baed', '00059fde-de60-dfb1-3b3b-c8644b78baed', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'attach-secondary', '', ''),
	(3976290289364088551, '2020-03-02 13:07:00+00', 1, '00059fde-de60-dfbb-3b3b-c864f10a6352', '00059fde-de60-dfbb-3b3b-c864f10a6352', true, '{"name": "replication"}', 'replicate', '', ''),
	(735177382599844920, '2020-03-02 13:07:00+00', 1, '00059fde-de60-dfa3-3b3b-c864ed57c872', '00059fde-de60-dfa3-3b3b-c864ed57c872', true, '{"name": "command line"}', 'promote', '', ''),
	(3976290289364088551, '2020-03-02 13:07:00+00', 1, '00059fde-de60-dfb0-3b3b-c8646102bf4d', '00059fde-de60-dfb0-3b3b-c8646102bf4d', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'create-bucket', '', ''),
	(735177382599844920, '2020-03-02 13:07:00+00', 1, '00059fde-de60-df8b-3b3b-c864b38fe3fe', '00059fde-de60-df8b-3b3b-c864b38fe3fe', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'attach-secondary', '', ''),
	(735177382599844920, '2020-03-02 13:07:00+00', 1, '00059fde-de60-df94-3b3b-c8642117715d', '00059fde-de60-df94-3b3b-c8642117715d', true, '{"name": "replication"}', 'replicate', '', ''),
	(6489621152421920842, '2020-03-02 13:07:00+00', 1, '00059fde-de8e-a641-3b3b-c86426d33207', '00059fde-de8e-a641-3b3b-c86426d33207', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'create-bucket', '', ''),
	(8199440166254896068, '2020-03-02 13:07:00+00', 2, '00059fde-deea-33e7-3b3b-c86411619dda', '00059fde-deea-33f1-3b3b-c864fd5af2e5', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'create', '.cairn-trial-QARV3X7LOOGFRR7QO2OT3BXR54', 'withdrawn'),
	(4740137610471727768, '2020-03-02 13:07:00+00', 1, '00059fde-deea-33da-3b3b-c8647c7781e5', '00059fde-deea-33da-3b3b-c8647c7781e5', true, '{"name": "command line"}', 'add-link', '', ''),
	(1564025978210769847, '2020-03-02 13:07:00+00', 1, '00059fde-deea-33c5-3b3b-c86416114d25', '00059fde-deea-33c5-3b3b-c86416114d25', true, '{"name": "command line"}', 'add-link', '', ''),
	(4740137610471727768, '2020-03-02 13:07:00+00', 1, '00059fde-decb-af41-3b3b-c86479bbd346', '00059fde-decb-af41-3b3b-c86479bbd346', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'create-bucket', '', ''),
	(1564025978210769847, '2020-03-02 13:07:00+00', 1, '00059fde-de70-21c1-3b3b-c864f8dc3c59', '00059fde-de70-21c1-3b3b-c864f8dc3c59', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'create-bucket', '', ''),
	(6489621152421920842, '2020-03-02 13:07:00+00', 1, '00059fde-de9d-e881-3b3b-c864695fdb94', '00059fde-de9d-e881-3b3b-c864695fdb94', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'set-versioning', '', ''),
	(6489621152421920842, '2020-03-02 13:07:00+00', 2, '00059fde-debc-6d01-3b3b-c8648f064f31', '00059fde-df27-3cc1-3b3b-c864990bbfcc', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'create', 'unsent', 'withdrawn'),
	(8199440166254896068, '2020-03-02 13:07:00+00', 1, '00059fde-deea-33c1-3b3b-c864011a490b', '00059fde-deea-33c1-3b3b-c864011a490b', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'create-bucket', '', ''),
	(1564025978210769847, '2020-03-02 13:07:00+00', 2, '00059fde-dead-2ac1-3b3b-c8645422bf55', '00059fde-df08-b841-3b3b-c8644a98780a', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'create', 'purged', 'unsent'),
	(1564025978210769847, '2020-03-02 13:07:00+00', 1, '00059fde-de7f-6401-3b3b-c864ace1c00a', '00059fde-de7f-6401-3b3b-c864ace1c00a', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'set-versioning', '', ''),
	(4740137610471727768, '2020-03-02 13:07:00+00', 1, '00059fde-deda-f181-3b3b-c86459672a83', '00059fde-deda-f181-3b3b-c86459672a83', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'set-versioning', '', ''),
	(8199440166254896068, '2020-03-02 13:07:00+00', 1, '00059fde-deea-33e9-3b3b-c86450bbe148', '00059fde-deea-33e9-3b3b-c86450bbe148', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'delete', '.cairn-trial-QARV3X7LOOGFRR7QO2OT3BXR54', '.cairn-trial-QARV3X7LOOGFRR7QO2OT3BXR54'),
	(6489621152421920842, '2020-03-02 13:07:00+00', 1, '00059fde-deea-33ec-3b3b-c8647eb8b993', '00059fde-deea-33ec-3b3b-c8647eb8b993', true, '{"name": "command line"}', 'add-link', '', ''),
	(1564025978210769847, '2020-03-02 13:07:00+00', 1, '00059fde-def9-7601-3b3b-c86497bb51ea', '00059fde-def9-7601-3b3b-c86497bb51ea', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'purge', 'purged', 'purged'),
	(6489621152421920842, '2020-03-02 13:07:00+00', 1, '00059fde-df17-fa81-3b3b-c86493f2bd72', '00059fde-df17-fa81-3b3b-c86493f2bd72', false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'delete', 'withdrawn', 'withdrawn');
INSERT INTO public.activity_progress VALUES
	(true, '2020-03-02 13:07:39.000043+00', '2020-03-02 13:05:00+00');
INSERT INTO public.backlog VALUES
	(6091077860137059054, 2, '00059fdd-20f3-f141-3b3b-c864f9b0763e', 'stacked'),
	(6091077860137059054, 3, '00059fdd-2103-3381-3b3b-c8648e29e08f', 'never-written');
INSERT INTO public.backlog_ages VALUES
	(6091077860137059054, 1583146974, 1),
	(6091077860137059054, 1583146973, 1),
	(6091077860137059054, 1583146976, 1),
	(6091077860137059054, 1583146975, 1),
	(6091077860137059054, 1583146978, 1);
INSERT INTO public.blob_stores VALUES
	('dir', '/var/lib/cairn/blobs'),
	('s3-wlgzcqss', 'https://blobs.invalid/former');
INSERT INTO public.blobs VALUES
	('01a2a889-9baf-71db-a9c6-6989cb5b8bd2', 4097, 2351556856532161996, 1, NULL, false, 's3-wlgzcqss', '\x3d85bb49', NULL, NULL, false),
	('01a2a889-9be2-71fc-b314-1444190311e0', 4096, 1564034481799334509, 1, NULL, false, 'row', '\x26ae7360', '\x54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54686973206973206120726f772e0a54', NULL, false),
	('01a2a889-9be7-794e-b2e3-064966c6ec40', 4097, 1564034481799334509, 1, NULL, false, 'dir', '\x526d7aa8', NULL, NULL, false),
	('01a2a889-9bfb-71db-8639-ff61f4563e51', 1048676, 1564034481799334509, 1, NULL, false, 'dir', '\x1029f5111bf079f1', NULL, NULL, false),
	('01a2a889-9c09-7811-8ce7-d06005621d00', 4097, 1564034481799334509, 1, NULL, false, 'dir', '\xd9bed5ae', NULL, NULL, false),
	('01a2a889-9c11-70b5-9192-cd9cbad212da', 7, 1564034481799334509, 1, NULL, false, 'row', '\x11fdd042', '\x666f6c6465722f', NULL, false),
	('01a2a889-9c12-7d6f-a463-7cb0e0752ce5', 4, 1564034481799334509, 1, NULL, false, 'row', '\x5c4b01c1', '\x612f2f62', NULL, false),
	('01a2a889-9c14-774e-8278-ffc9f44ac94b', 6, 1564034481799334509, 1, NULL, false, 'row', '\xb0dcb6c4', '\x612f2e2e2f62', NULL, false),
	('01a2a889-9c16-71f3-9e43-65f1b7e49563', 17, 1564034481799334509, 1, NULL, false, 'row', '\xb8b2cbef', '\x7461620971756f746527225c202b25263c', NULL, false),
	('01a2a889-9c17-7c16-8579-5be4a609fcac', 24, 1564034481799334509, 1, NULL, false, 'row', '\x4da65d86', '\xe697a5e69cace8aa9e2fd985d8b1d8add8a8d8a72e747874', NULL, false),
	('01a2a889-9c19-754d-a274-47bfada11501', 3, 1564034481799334509, 1, NULL, false, 'row', '\xda0dc831', '\x65cc81', NULL, false),
	('01a2a889-9c1b-7172-8eae-583985a132d8', 2, 1564034481799334509, 1, NULL, false, 'row', '\x1bab8ddc', '\xc3a9', NULL, false),
	('01a2a889-9c1c-7dcc-9c08-a93ff3843ec7', 1024, 1564034481799334509, 1, NULL, false, 'row', '\x0542bf51', '\x6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b6b', NULL, false),
	('01a2a889-9c1e-7e7b-a547-0851b6361a9b', 2, 1564034481799334509, 1, NULL, false, 'row', '\x297bd0aa', '\x7b7d', NULL, false),
	('01a2a889-9c20-7eb1-af8e-10fee9899f3c', 50, 1564034481799334509, 1, NULL, false, 'row', '\x268f5dd9', '\x54686973206973207368613235362e0a54686973206973207368613235362e0a54686973206973207368613235362e0a5468', NULL, false),
	('01a2a889-9c22-74db-ab21-4c405b37dc4c', 50, 1564034481799334509, 1, NULL, false, 'row', '\xce7c3096', '\x5468697320697320787868617368332e0a5468697320697320787868617368332e0a5468697320697320787868617368332e', NULL, false),
	('01a2a889-9c23-7526-b3db-f478e29c96dd', 50, 1564034481799334509, 1, NULL, false, 'row', '\x8385b7a5', '\x54686973206973207878686173683132382e0a54686973206973207878686173683132382e0a546869732069732078786861', NULL, false),
	('01a2a889-9c24-75c2-b475-38a97964ad92', 50, 1564034481799334509, 1, NULL, false, 'row', '\x0b159890', '\x546869732069732063726333322e0a546869732069732063726333322e0a546869732069732063726333322e0a5468697320', NULL, false),
	('01a2a889-9c25-7933-a9b2-725cf6723bf4', 50, 1564034481799334509, 1, NULL, false, 'row', '\x3867ba56', '\x54686973206973206372633332632e0a54686973206973206372633332632e0a54686973206973206372633332632e0a5468', NULL, false),
	('01a2a889-9c26-7eb5-a1d6-82f52110b490', 50, 1564034481799334509, 1, NULL, false, 'row', '\x25ac8563', '\x5468697320697320736861312e0a5468697320697320736861312e0a5468697320697320736861312e0a5468697320697320', NULL, false),
	('01a2a889-9c28-73f8-9517-c5df290eabad', 50, 1564034481799334509, 1, NULL, false, 'row', '\x7e1654cb', '\x54686973206973207368613531322e0a54686973206973207368613531322e0a54686973206973207368613531322e0a5468', NULL, false),
	('01a2a889-9c2a-7187-9300-024101a3b00a', 50, 1564034481799334509, 1, NULL, false, 'row', '\x1eb6a9ba', '\x54686973206973206d64352e0a54686973206973206d64352e0a54686973206973206d64352e0a54686973206973206d6435', NULL, false),
	('01a2a889-9c2b-735f-8d63-14a098486a84', 50, 1564034481799334509, 1, NULL, false, 'row', '\xb7d7e538', '\x546869732069732078786861736836342e0a546869732069732078786861736836342e0a5468697320697320787868617368', NULL, false),
	('01a2a889-9c2c-74c4-b24d-4a351c838a0f', 50, 1564034481799334509, 1, NULL, false, 'row', '\xaf6d2342', '\x546869732069732063726336346e766d652e0a546869732069732063726336346e766d652e0a546869732069732063726336', NULL, false),
	('01a2a889-9c33-7d6c-9ae9-2d3f85cae533', 22, 868444334467062147, 1, NULL, false, 'row', '\xcb39174b', '\x66726f6d206265666f72652076657273696f6e696e67', NULL, false),
	('01a2a889-9c38-78ba-bb08-035c8b1aadb4', 21, 868444334467062147, 1, NULL, false, 'row', '\x4d08d01f', '\x6e756c6c2d66697273742c2076657273696f6e6564', NULL, false),
	('01a2a889-9c3e-770d-958d-a891ef089c12', 23, 868444334467062147, 1, NULL, false, 'row', '\x01d9254c', '\x6e756c6c2d6265747765656e2c2076657273696f6e6564', NULL, false),
	('01a2a889-9c40-74bf-a78f-9b9e08e832a8', 20, 868444334467062147, 1, NULL, false, 'row', '\xacfe09b3', '\x6e756c6c2d6c6173742c2076657273696f6e6564', NULL, false),
	('01a2a889-9c42-7136-93cc-2215b92516f8', 22, 868444334467062147, 1, NULL, false, 'row', '\xce97b621', '\x6e756c6c2d6d61726b65722c2076657273696f6e6564', NULL, false),
	('01a2a889-9c45-7099-a15d-5ae26ff3a0c7', 15, 868444334467062147, 1, NULL, false, 'row', '\x56705c27', '\x7768696c652073757370656e646564', NULL, false),
	('01a2a889-9c48-7a4e-8e86-bd68a01a3bf8', 13, 868444334467062147, 1, NULL, false, 'row', '\xa118fca3', '\x656e61626c656420616761696e', NULL, false),
	('01a2a889-9c4d-7b81-8dbd-763466f85d5e', 8, 868444334467062147, 1, NULL, false, 'row', '\x532f173f', '\x7265706c61636564', NULL, false),
	('01a2a889-9c4f-7224-a741-3ac833b71c8e', 15, 868444334467062147, 1, NULL, false, 'row', '\x7c2d85f5', '\x73757370656e64656420616761696e', NULL, false),
	('01a2a889-9c5f-7c2f-b59e-661e27f57c04', 12, 4412907536427487, 1, NULL, false, 'row', '\x66490b6b', '\x69742063616d65206261636b', NULL, false),
	('01a2a889-9c62-72f4-905e-f24291c5e241', 9, 4412907536427487, 1, NULL, false, 'row', '\x4b20274a', '\x64657374726f796564', NULL, false),
	('01a2a889-9c72-74e7-b5de-3c665b030380', 13, 4412907536427487, 1, NULL, false, 'row', '\x1c7ad1f5', '\x69747320737563636573736f72', NULL, false),
	('01a2a889-9c7d-7e5b-a98f-5b7a75f434e1', 13, 4412907536427487, 1, NULL, false, 'row', '\x63619520', '\x68696464656e20627920646576', NULL, false),
	('01a2a889-9c8b-7e6c-8e19-29401e2d9f70', 16, 1183313214745810709, 1, NULL, false, 'row', '\x228c1e4a', '\x64656c65746564206c6f6e672061676f', NULL, false),
	('01a2a889-9c90-7410-aa18-b4ff4fc21d66', 5, 1183313214745810709, 1, NULL, false, 'row', '\x890b89eb', '\x6e65776572', NULL, false),
	('01a2a889-9bed-7bde-9da1-cdb8662ac927', 4097, 1564034481799334509, 2, NULL, false, 'dir', '\x654fb37a', NULL, NULL, false),
	('01a2a889-9d53-70d7-9243-94eb297e71ad', 100, 4461099182744184274, 1, NULL, false, 'row', '\xfd798f19', '\x546869732069732061206c61737420706172742e0a546869732069732061206c61737420706172742e0a546869732069732061206c61737420706172742e0a546869732069732061206c61737420706172742e0a546869732069732061206c6173742070', NULL, false),
	('01a2a889-9d11-7b09-8508-23abebef96d9', 4, 4461099182744184274, 1, NULL, false, 'row', '\x88d6e588', '\x74776f0a', NULL, false),
	('01a2a889-9d0f-7689-92f4-888421363481', 4, 4461099182744184274, 2, NULL, false, 'row', '\xa2379c0d', '\x6f6e650a', NULL, false),
	('01a2a889-9d18-7b73-89a6-869fc3a6a851', 6, 4461099182744184274, 1, NULL, false, 'row', '\xc6d58221', '\x74687265650a', NULL, false),
	('01a2a889-9d1c-783d-9a43-3660309bbef4', 7, 4461099182744184274, 1, NULL, false, 'row', '\x788086a5', '\x7075726765640a', NULL, false),
	('01a2a889-9cb8-7adf-ac7c-b968981ddb12', 40, 4461099182744184274, 4, NULL, false, 'row', '\x4b4b8fa2', '\x5468697320697320612068656164696e672e0a5468697320697320612068656164696e672e0a5468', NULL, false),
	('01a2a889-9d29-79fd-9820-eef678b2c05e', 4097, 4461099182744184274, 2, NULL, false, 'dir', '\xf32ee5e8', NULL, NULL, false),
	('01a2a889-9cc2-7e57-b398-982b18a5936a', 1048676, 4461099182744184274, 21, NULL, false, 'dir', '\xb32b49826546a58d', NULL, NULL, false),
	('01a2a889-9dc5-758d-8b6d-7db453b7ef1c', 4097, 4461099182744184274, 1, NULL, false, 'dir', '\xac4edc08', NULL, NULL, false),
	('01a2a889-9e5c-7038-8225-81a072c4352f', 11, 4647838592361417508, 1, NULL, false, 'row', '\xb9848e7d', '\x64756520696e2032323030', NULL, false),
	('01a2a889-9e5f-70cf-9760-7e938cdc8c31', 12, 4647838592361417508, 1, NULL, false, 'row', '\x6f4c0435', '\x746167676564206c61746572', NULL, false),
	('01a2a889-9e69-7cc9-afc7-33d96f9a1740', 5, 4383727592955677864, 1, NULL, false, 'row', '\x18d12335', '\x3132333435', NULL, false),
	('01a2a889-9e71-72df-8a03-54e423d1539b', 21, 8572625294775304230, 1, NULL, false, 'row', '\x141e8cdc', '\x6e65656473206120636f646520746f207075726765', NULL, false),
	('01a2a889-9e76-7c05-9d67-73d0f017f6ad', 8, 2856348500151682246, 1, NULL, false, 'row', '\xf552bd7f', '\x7761732068657265', NULL, false),
	('01a2a889-9e86-7a0c-a010-f1dd9daa4e52', 29, 274540062967353533, 1, NULL, false, 'row', '\x7be4e843', '\x666f7220746865206f776e657220616e642074686520656469746f7273', NULL, false),
	('01a2a889-9e8a-7df2-86ce-7abe065553a7', 10, 274540062967353533, 1, NULL, false, 'row', '\xe1c4263d', '\x666f7220616e796f6e65', NULL, false),
	('01a2a889-9e8d-72ae-89ca-da9fd685dc15', 17, 274540062967353533, 1, NULL, false, 'row', '\xe4f60cfe', '\x7368617265642061667465727761726473', NULL, false),
	('01a2a889-9e93-7c97-ae4a-cfdd78c6ddce', 12, 274540062967353533, 1, NULL, false, 'row', '\x7570a927', '\x6f776e65642062792062656e', NULL, false),
	('01a2a889-9e9f-7d4d-8521-677fd8ec3d90', 19, 6091077860137059054, 1, NULL, false, 'row', '\x9a06ec62', '\x756e646572207468726565206d61726b657273', NULL, false),
	('01a2a889-9eb6-74eb-b725-66ebe46fae3a', 7, 4880197579933836741, 1, NULL, false, 'row', '\xb81a130d', '\x66696c65732f31', NULL, false),
	('01a2a889-9eb8-778a-8784-6d7621eca07a', 7, 4880197579933836741, 1, NULL, false, 'row', '\xab4ae0f9', '\x66696c65732f32', NULL, false),
	('01a2a889-9eba-7b94-afac-720e2a6b8fe0', 7, 4880197579933836741, 1, NULL, false, 'row', '\x592163fa', '\x66696c65732f33', NULL, false),
	('01a2a889-9ebd-70f9-bfc8-4ecfceb907f8', 10000, 4880197579933836741, 1, NULL, false, 'dir', '\x9add46f6', NULL, NULL, false),
	('01a2a889-9ebf-7ee9-ace4-98a2797daf06', 24, 4880197579933836741, 1, NULL, false, 'row', '\x993e3f2c', '\x64656c65746564206265666f726520746865207075726765', NULL, false),
	('01a2a889-9ec3-7ad4-b8c7-59b317c6ed9b', 13, 4880197579933836741, 0, '2026-12-24 14:52:01.117839+00', false, 'row', '\xa7f297df', '\x676f6e6520666f7220676f6f64', NULL, true),
	('01a2a889-9f14-7bc6-8de6-4fa2674f7740', 12, 6285118949549947317, 1, NULL, false, 'row', '\x21c4985f', '\x74686520676f6f64206f6e65', NULL, false),
	('01a2a889-9f18-7cfe-92f1-6abcf96f438d', 4, 6285118949549947317, 1, NULL, false, 'row', '\x9cd3ff3a', '\x6a756e6b', NULL, false),
	('01a2a889-9f29-7b40-b173-36f28bd8371a', 19, 1320985638936475113, 1, NULL, false, 'row', '\xedf39a42', '\x696e20612064656c65746564206275636b6574', NULL, false),
	('01a2a889-9f3b-76c0-9b7e-133ccd002089', 10, 5994897900806752622, 1, NULL, false, 'row', '\xfe6f3acd', '\x696e2074686520776179', NULL, false),
	('01a2a889-9f3d-7bd3-bc25-e0daee425fe4', 9, 863773850154791978, 1, NULL, false, 'row', '\x20356428', '\x64656c657465642f31', NULL, false),
	('01a2a889-9f40-719d-801f-fcc1599e8cc2', 9, 863773850154791978, 1, NULL, false, 'row', '\x336597dc', '\x64656c657465642f32', NULL, false),
	('01a2a889-9f41-7c20-98d0-5f33a672d5a8', 9, 863773850154791978, 1, NULL, false, 'row', '\xc10e14df', '\x64656c657465642f33', NULL, false),
	('01a2a889-9f5e-7ad2-9d75-eaf1f84158ad', 8, 863773850154791978, 3, NULL, false, 'row', '\x4c9bb714', '\x736f757263652f31', NULL, false),
	('01a2a889-9f60-74d5-998a-f5cc7810c798', 8, 863773850154791978, 2, NULL, false, 'row', '\x5fcb44e0', '\x736f757263652f32', NULL, false),
	('01a2a889-9f8c-7d00-88e3-8cb3bff39650', 8, 863773850154791978, 1, NULL, false, 'row', '\x1080725a', '\x726f6c6c65642f33', NULL, false),
	('01a2a889-9f8e-72c5-b76e-23eb8acf2b3b', 6, 863773850154791978, 1, NULL, false, 'row', '\x64e07040', '\x707572676564', NULL, false),
	('01a2a889-9f8f-77b6-bb44-3610433f325c', 7, 863773850154791978, 1, NULL, false, 'row', '\x7e5c7dd0', '\x73706f696c6564', NULL, false),
	('01a2a889-9f91-7ab4-b7b5-6e141ff2e896', 7, 863773850154791978, 1, NULL, false, 'row', '\x7e5c7dd0', '\x73706f696c6564', NULL, false),
	('01a2a889-9f93-75df-9658-ede27328a06b', 7, 863773850154791978, 1, NULL, false, 'row', '\x7e5c7dd0', '\x73706f696c6564', NULL, false),
	('01a2a889-9f94-7cf1-bf92-cf621b3ca8a9', 7, 863773850154791978, 1, NULL, false, 'row', '\x7e5c7dd0', '\x73706f696c6564', NULL, false),
	('01a2a889-9f96-70c9-beff-edde9b167850', 7, 863773850154791978, 1, NULL, false, 'row', '\x7e5c7dd0', '\x73706f696c6564', NULL, false),
	('01a2a889-9f89-7856-b910-e2fae63b5b8b', 8, 863773850154791978, 2, NULL, false, 'row', '\xf1bb02ad', '\x726f6c6c65642f31', NULL, false),
	('01a2a889-9f8b-73f4-a4a9-244ef97905d6', 8, 863773850154791978, 2, NULL, false, 'row', '\xe2ebf159', '\x726f6c6c65642f32', NULL, false),
	('01a2a889-9fac-7548-822b-58e6c99c9e00', 11, 863773850154791978, 1, NULL, false, 'row', '\xa8f4a1b2', '\x63616e63656c6c65642f31', NULL, false),
	('01a2a889-9fad-7f17-ad88-c5c6e288a147', 11, 863773850154791978, 1, NULL, false, 'row', '\xbba45246', '\x63616e63656c6c65642f32', NULL, false),
	('01a2a889-9faf-7892-876d-ef3e081de230', 11, 863773850154791978, 1, NULL, false, 'row', '\x49cfd145', '\x63616e63656c6c65642f33', NULL, false),
	('01a2a889-9fbc-7474-aa04-63fd2d2e5bc0', 8, 85977929400619358, 1, NULL, false, 'row', '\x2594a276', '\x7075726765642f31', NULL, false),
	('01a2a889-9fc7-7a9b-9af2-663634d115aa', 8, 4712505753527019718, 1, NULL, false, 'row', '\x4daeb076', '\x70686f746f732f31', NULL, false),
	('01a2a889-9fc9-7907-a637-c552c606a453', 8, 4712505753527019718, 1, NULL, false, 'row', '\x5efe4382', '\x70686f746f732f32', NULL, false),
	('01a2a889-9fcb-7dbc-b315-e3d7ac107ac1', 8, 4712505753527019718, 1, NULL, false, 'row', '\xac95c081', '\x70686f746f732f33', NULL, false),
	('01a2a889-9fcd-7686-b1ca-384a47d13054', 8, 4712505753527019718, 1, NULL, false, 'row', '\x785fa46a', '\x70686f746f732f34', NULL, false),
	('01a2a889-9fce-7b91-89c2-3f87df071611', 8, 4712505753527019718, 1, NULL, false, 'row', '\x8a342769', '\x70686f746f732f35', NULL, false),
	('01a2a889-9fd0-7107-803c-31e95712b38f', 8, 4712505753527019718, 1, NULL, false, 'row', '\x9964d49d', '\x70686f746f732f36', NULL, false),
	('01a2a889-9fd1-7a16-a016-a55772b7ce2a', 8, 4712505753527019718, 1, NULL, false, 'row', '\x6b0f579e', '\x70686f746f732f37', NULL, false),
	('01a2a889-9fd3-7698-b806-7e9e73e500a2', 8, 4712505753527019718, 1, NULL, false, 'row', '\x351c6bba', '\x70686f746f732f38', NULL, false),
	('01a2a889-9fd5-708f-85b1-c7c422775a82', 8, 4712505753527019718, 1, NULL, false, 'row', '\xc777e8b9', '\x70686f746f732f39', NULL, false),
	('01a2a889-9fd7-7189-b025-df7b03eefdbd', 9, 4712505753527019718, 1, NULL, false, 'row', '\x35ea07b5', '\x70686f746f732f3130', NULL, false),
	('01a2a889-9fd8-77dc-83cf-339e9c3f572d', 9, 4712505753527019718, 1, NULL, false, 'row', '\xc78184b6', '\x70686f746f732f3131', NULL, false),
	('01a2a889-9fd9-7bc7-8719-89273933e694', 9, 4712505753527019718, 1, NULL, false, 'row', '\xd4d17742', '\x70686f746f732f3132', NULL, false),
	('01a2a889-a042-7a73-81df-c534bc7a4e5b', 28, 735177382599844920, 1, NULL, false, 'row', '\xf76a88f5', '\x7075726765642061742074686520666f726d6572207072696d617279', NULL, false),
	('01a2a889-a0fb-711c-b0ca-8fdc74c3bede', 4097, 3976290289364088551, 1, NULL, false, 'dir', '\x979b01c4', NULL, NULL, false),
	('01a2a889-a1a7-74ae-9977-fe199d3ed8dd', 23, 1564025978210769847, 1, NULL, false, 'row', '\x6bbc9a5d', '\x69747320746f6d6273746f6e6520697320756e73656e74', NULL, false),
	('01a2a889-a1ac-7e43-ab0f-92f248790e60', 22, 6489621152421920842, 1, NULL, false, 'row', '\x66657b38', '\x73656e742c20616e64207468656e2064656c65746564', NULL, false),
	('01a2a889-a22d-705d-b62e-25f3468ff817', 22, 8199440166254896068, 1, NULL, false, 'row', '\x66657b38', '\x73656e742c20616e64207468656e2064656c65746564', NULL, false),
	('01a2a889-a240-751e-b22a-885d92a7c4ab', 18, 1564025978210769847, 1, NULL, false, 'row', '\xdb6abd49', '\x776169747320696e20746865207175657565', NULL, false),
	('01a2a889-a244-7e89-b21f-95818560e85c', 18, 6489621152421920842, 1, NULL, false, 'row', '\xdb6abd49', '\x776169747320696e20746865207175657565', NULL, false),
	('01a2a889-a279-77a2-bbec-97b8d50d5550', 8, 6889783451051211240, 1, NULL, false, 'row', '\xca05d74c', '\x646f6f6d65642f31', NULL, false),
	('01a2a889-a27b-7c7d-990d-d2786b7369f6', 8, 6889783451051211240, 1, NULL, false, 'row', '\xd95524b8', '\x646f6f6d65642f32', NULL, false),
	('01a2a889-a27e-7e11-93f0-59233e0c43f9', 8, 6889783451051211240, 1, NULL, false, 'row', '\x2b3ea7bb', '\x646f6f6d65642f33', NULL, false);
INSERT INTO public.bucket_usage VALUES
	(2351556856532161996, 1, 4097, 1, 4097, 0, 0, 0, 4097, 0, 0, 0, 0, 0, 0, 0, 0, 0),
	(1564034481799334509, 23, 1058458, 23, 1058458, 0, 0, 0, 1066652, 0, 0, 0, 0, 0, 2, 8194, 0, 0),
	(868444334467062147, 3, 49, 8, 151, 1, 1, 0, 159, 0, 1, 0, 0, 0, 1, 8, 0, 0),
	(4412907536427487, 2, 25, 3, 38, 1, 1, 0, 47, 0, 2, 0, 0, 0, 1, 9, 0, 0),
	(1183313214745810709, 0, 0, 1, 16, 1, 1, 0, 21, 0, 1, 0, 1, 0, 1, 5, 0, 0),
	(4461099182744184274, 8, 16786744, 10, 16786756, 0, 0, 5246977, 1057031, 0, 0, 0, 0, 0, 2, 4158, 0, 0),
	(4647838592361417508, 2, 23, 2, 23, 0, 0, 0, 23, 0, 0, 0, 0, 0, 0, 0, 0, 0),
	(4383727592955677864, 1, 5, 1, 5, 0, 0, 0, 5, 0, 0, 0, 0, 0, 0, 0, 0, 0),
	(8572625294775304230, 1, 21, 1, 21, 0, 0, 0, 21, 0, 0, 0, 0, 0, 0, 0, 0, 0),
	(2856348500151682246, 0, 0, 0, 0, 0, 0, 0, 8, 0, 0, 0, 0, 0, 1, 8, 0, 0),
	(274540062967353533, 4, 68, 4, 68, 0, 0, 0, 68, 0, 0, 0, 0, 0, 0, 0, 0, 0),
	(6091077860137059054, 0, 0, 1, 19, 6, 1, 0, 19, 3, 6, 0, 0, 0, 0, 0, 0, 0),
	(4880197579933836741, 2, 14, 2, 14, 0, 0, 0, 10058, 0, 1, 0, 0, 0, 3, 10031, 1, 13),
	(6285118949549947317, 1, 4, 1, 4, 0, 0, 0, 16, 0, 0, 0, 0, 0, 1, 12, 0, 0),
	(863773850154791978, 11, 91, 20, 167, 4, 4, 0, 141, 0, 9, 0, 0, 0, 1, 6, 0, 0),
	(1320985638936475113, 0, 0, 0, 0, 0, 0, 0, 19, 0, 0, 0, 0, 0, 1, 19, 0, 0),
	(9028925461342105956, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0),
	(85977929400619358, 0, 0, 0, 0, 0, 0, 0, 8, 0, 0, 0, 0, 0, 1, 8, 0, 0),
	(5994897900806752622, 1, 8, 2, 18, 0, 0, 0, 10, 0, 0, 0, 0, 0, 0, 0, 0, 0),
	(4712505753527019718, 0, 0, 12, 99, 12, 12, 0, 99, 0, 12, 0, 0, 0, 0, 0, 0, 0),
	(735177382599844920, 1, 28, 1, 28, 0, 0, 0, 28, 0, 0, 0, 0, 0, 0, 0, 0, 0),
	(6489621152421920842, 1, 18, 2, 40, 1, 1, 0, 40, 0, 1, 0, 0, 0, 0, 0, 0, 0),
	(3976290289364088551, 1, 4097, 1, 4097, 0, 0, 0, 4097, 0, 0, 0, 0, 0, 0, 0, 0, 0),
	(6889783451051211240, 1, 8, 1, 8, 0, 0, 0, 24, 0, 0, 0, 0, 0, 2, 16, 0, 0),
	(4740137610471727768, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0),
	(8199440166254896068, 1, 22, 1, 22, 0, 0, 0, 22, 0, 0, 0, 0, 0, 1, 0, 0, 0),
	(1564025978210769847, 1, 18, 1, 18, 0, 0, 0, 41, 0, 0, 0, 0, 0, 1, 23, 0, 0);
INSERT INTO public.buckets VALUES
	(2351556856532161996, 'elsewhere', '94d1eb1cf812c9d2aa549477bbc91bd4', '2020-03-02 09:00:01.000001+00', NULL, '00059fdb-698c-2641-3b3b-c864035dc857', '{"versioning": "off"}', '00059fdb-698c-2641-3b3b-c864035dc857', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1970-01-01 00:00:00+00', false, false),
	(1564034481799334509, 'content', '94d1eb1cf812c9d2aa549477bbc91bd4', '2020-03-02 09:00:03.000001+00', NULL, '00059fdb-69aa-aac1-3b3b-c86476a92be1', '{"versioning": "off"}', '00059fdb-69aa-aac1-3b3b-c86476a92be1', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1970-01-01 00:00:00+00', false, false),
	(868444334467062147, 'suspended', '94d1eb1cf812c9d2aa549477bbc91bd4', '2020-03-02 09:00:30.000001+00', NULL, '00059fdb-6b46-a781-3b3b-c864821f67c0', '{"versioning": "suspended"}', '00059fdb-6bee-8041-3b3b-c864fcb64f17', '2020-03-02 09:00:32.000001+00', NULL, NULL, NULL, NULL, NULL, NULL, '1970-01-01 00:00:00+00', false, false),
	(4412907536427487, 'history', '94d1eb1cf812c9d2aa549477bbc91bd4', '2020-03-02 09:00:45.000001+00', '[{"to": "signed-in", "permission": "WRITE"}]', '00059fdb-6c4a-0dc1-3b3b-c864b10e3fa7', '{"versioning": "enabled"}', '00059fdb-6c3a-cb81-3b3b-c8643f94523d', '2020-03-02 09:00:46.000001+00', NULL, NULL, NULL, NULL, NULL, NULL, '1970-01-01 00:00:00+00', false, false),
	(1183313214745810709, 'stand-in', '94d1eb1cf812c9d2aa549477bbc91bd4', '2020-03-02 09:01:56.000001+00', NULL, '00059fdb-7066-e901-3b3b-c864e40b6780', '{"versioning": "enabled"}', '00059fdb-7076-2b41-3b3b-c86468fa05e9', '2020-03-02 09:01:57.000001+00', NULL, NULL, NULL, NULL, NULL, NULL, '1970-01-01 00:00:00+00', false, false),
	(4461099182744184274, 'assembled', '94d1eb1cf812c9d2aa549477bbc91bd4', '2020-03-02 11:02:02.000001+00', NULL, '00059fdd-1de9-be81-3b3b-c86458611cf5', '{"versioning": "enabled"}', '00059fdd-1df9-00c1-3b3b-c864e40f6908', '2020-03-02 11:02:03.000001+00', NULL, NULL, NULL, NULL, NULL, NULL, '1970-01-01 00:00:00+00', false, false),
	(4647838592361417508, 'settings', '94d1eb1cf812c9d2aa549477bbc91bd4', '2020-03-02 11:02:24.000001+00', NULL, '00059fdd-1f39-7001-3b3b-c86445ae3728', '{"cors": [{"id": "app", "expose": ["ETag"], "headers": ["x-amz-*"], "max_age": 600, "methods": ["GET", "PUT"], "origins": ["https://*.example.com"]}], "tags": {"empty": "", "cost centre": "Zürich"}, "expiry": [{"id": "filtered", "keep": 3, "tags": {"kind": "log"}, "prefix": "logs/", "spelling": {"and": true, "prefix": true, "tag_order": ["kind"]}, "larger_than": 1, "current_days": 36500, "smaller_than": 900, "noncurrent_days": 36600}, {"id": "dated", "prefix": "dated/", "spelling": {}, "bare_prefix": true, "current_date": "2200-01-01T00:00:00Z"}, {"id": "leftovers", "prefix": "tmp/", "spelling": {"prefix": true}, "upload_days": 7, "lone_markers": true}, {"id": "switched off", "disabled": true, "spelling": {"prefix": true}, "current_days": 1}, {"id": "spelled out", "tags": {"a": "2", "z": "1"}, "disabled": true, "spelling": {"and": true, "tag_order": ["z", "a"], "lone_markers_false": true}, "current_days": 1}], "location": "eu-north-1", "ownership": "ObjectWriter", "versioning": "enabled", "public_access_block": {}}', '00059fdd-1f94-fd81-3b3b-c86428394717', '2020-03-02 11:02:25.000001+00', NULL, NULL, NULL, NULL, NULL, NULL, '1970-01-01 00:00:00+00', false, false),
	(4383727592955677864, 'limited', 'a98dadcba4c89e2e2d741043b7cd65ea', '2020-03-02 11:02:34.000001+00', NULL, '00059fdd-1fd2-0681-3b3b-c8641ce42f69', '{"quota": {"bytes": 10, "objects": 2, "by_admin": true}, "versioning": "off"}', '00059fdd-1fe1-48c3-3b3b-c864adb45af3', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1970-01-01 00:00:00+00', false, false),
	(9028925461342105956, 'replaced', '94d1eb1cf812c9d2aa549477bbc91bd4', '2020-03-02 11:04:24.000001+00', NULL, '00059fdd-2660-7e01-3b3b-c86469202bcd', '{"versioning": "off"}', '00059fdd-2660-7e01-3b3b-c86469202bcd', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1970-01-01 00:00:00+00', false, false),
	(8572625294775304230, 'guarded', '94d1eb1cf812c9d2aa549477bbc91bd4', '2020-03-02 11:02:36.000001+00', NULL, '00059fdd-1ff0-8b01-3b3b-c8647fb4c10d', '{"mfa_delete": true, "versioning": "enabled"}', '00059fdd-200f-0f84-3b3b-c864ec63c74a', '2020-03-02 11:02:37.000001+00', NULL, NULL, NULL, NULL, NULL, NULL, '1970-01-01 00:00:00+00', false, false),
	(2856348500151682246, NULL, '94d1eb1cf812c9d2aa549477bbc91bd4', '2020-03-02 11:02:39.000001+00', NULL, '00059fdd-201e-51c1-3b3b-c864a0739ea7', '{"versioning": "off"}', '00059fdd-201e-51c1-3b3b-c864a0739ea7', NULL, NULL, 'deleted-bucket', '2020-03-02 11:02:42.000001+00', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '2020-03-09 11:02:42.000001+00', NULL, '1970-01-01 00:00:00+00', false, false),
	(274540062967353533, 'granted', '94d1eb1cf812c9d2aa549477bbc91bd4', '2020-03-02 11:02:43.000001+00', '[{"to": "group:5de6f830adf5cadb7c04689c8b06a359", "permission": "READ", "opens_files": true}, {"to": "group:5de6f830adf5cadb7c04689c8b06a359", "permission": "WRITE"}, {"to": "domain:example.com", "permission": "READ"}, {"to": "signed-in", "permission": "READ_ACP"}, {"to": "user:0d54dfb1e0a14c266c376b66a5b014d8", "permission": "WRITE_ACP"}]', '00059fdd-2079-df44-3b3b-c8646da5da2f', '{"versioning": "enabled"}', '00059fdd-206a-9d01-3b3b-c864bd60a48e', '2020-03-02 11:02:44.000001+00', NULL, NULL, NULL, NULL, NULL, NULL, '1970-01-01 00:00:00+00', false, false),
	(863773850154791978, 'jobs', '94d1eb1cf812c9d2aa549477bbc91bd4', '2020-03-02 11:04:25.000001+00', NULL, '00059fdd-266f-c041-3b3b-c864a7cf8625', '{"versioning": "enabled"}', '00059fdd-267f-0281-3b3b-c8646d52f0cf', '2020-03-02 11:04:26.000001+00', NULL, NULL, NULL, NULL, NULL, NULL, '1970-01-01 00:00:00+00', false, false),
	(6091077860137059054, 'markers', '94d1eb1cf812c9d2aa549477bbc91bd4', '2020-03-02 11:02:50.000001+00', NULL, '00059fdd-20c6-2a81-3b3b-c86438c164eb', '{"reaping": {"keep": 1, "in_band": false, "min_age": 3153600000000000000, "background": true}, "versioning": "enabled"}', '00059fdd-20d5-6cc2-3b3b-c86443b24e90', '2020-03-02 11:02:51.000001+00', NULL, NULL, NULL, NULL, NULL, NULL, '1970-01-01 00:00:00+00', false, false),
	(5994897900806752622, 'archive', '94d1eb1cf812c9d2aa549477bbc91bd4', '2020-03-02 11:04:27.000001+00', NULL, '00059fdd-268e-44c1-3b3b-c8648906e597', '{"versioning": "enabled"}', '00059fdd-269d-8701-3b3b-c864c525fcfa', '2020-03-02 11:04:28.000001+00', NULL, NULL, NULL, NULL, NULL, NULL, '1970-01-01 00:00:00+00', false, false),
	(4880197579933836741, 'purged', '94d1eb1cf812c9d2aa549477bbc91bd4', '2020-03-02 11:02:59.000001+00', NULL, '00059fdd-214f-7ec1-3b3b-c864a7d7c1dc', '{"versioning": "enabled"}', '00059fdd-215e-c101-3b3b-c8641a779000', '2020-03-02 11:03:00.000001+00', NULL, NULL, NULL, NULL, NULL, 31536000, '1970-01-01 00:00:00+00', false, true),
	(6285118949549947317, 'overwritten', '94d1eb1cf812c9d2aa549477bbc91bd4', '2020-03-02 11:03:16.000001+00', NULL, '00059fdd-2252-e501-3b3b-c86485276f51', '{"versioning": "off"}', '00059fdd-2252-e501-3b3b-c86485276f51', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1970-01-01 00:00:00+00', false, false),
	(1320985638936475113, NULL, '94d1eb1cf812c9d2aa549477bbc91bd4', '2020-03-02 11:04:19.000001+00', NULL, '00059fdd-2614-32c1-3b3b-c864298eef39', '{"versioning": "enabled"}', '00059fdd-2623-7501-3b3b-c864471182b8', '2020-03-02 11:04:20.000001+00', NULL, 'replaced', '2020-03-02 11:04:23.000001+00', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '2020-03-09 11:04:23.000001+00', NULL, '1970-01-01 00:00:00+00', false, false),
	(85977929400619358, 'emptied', '94d1eb1cf812c9d2aa549477bbc91bd4', '2020-03-02 11:05:57.000001+00', NULL, '00059fdd-2beb-8f41-3b3b-c8640ebbd3d7', '{"versioning": "enabled"}', '00059fdd-2bfa-d181-3b3b-c86450fa664b', '2020-03-02 11:05:58.000001+00', NULL, NULL, NULL, NULL, NULL, NULL, '1970-01-01 00:00:00+00', false, false),
	(4712505753527019718, 'raided', '94d1eb1cf812c9d2aa549477bbc91bd4', '2020-03-02 11:06:01.000001+00', NULL, '00059fdd-2c28-9841-3b3b-c8649f63d70a', '{"versioning": "enabled"}', '00059fdd-2c37-da81-3b3b-c864309d3036', '2020-03-02 11:06:02.000001+00', NULL, NULL, NULL, NULL, NULL, NULL, '1970-01-01 00:00:00+00', false, false),
	(735177382599844920, 'promoted', '94d1eb1cf812c9d2aa549477bbc91bd4', '2020-03-02 13:07:26.00001+00', NULL, '00059fde-de60-df86-a87f-c1848e252cf1', '{"versioning": "enabled"}', '00059fde-de60-df86-a87f-c1848e252cf1', '2020-03-02 13:07:26.000011+00', '{"key": "CKLNPCS7ZRMTRYERU3FH", "term": 9583708260, "family": "U2FAFVQJNF3DR55BLGUAAM3P6P", "former": 7121912196, "reconciled": "2020-03-02T13:07:26.000014Z"}', NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:07:26.000011+00', true, false),
	(4740137610471727768, 'synchronous', '94d1eb1cf812c9d2aa549477bbc91bd4', '2020-03-02 13:07:33.000001+00', NULL, '00059fde-decb-af41-3b3b-c86479bbd345', '{"versioning": "enabled"}', '00059fde-deda-f181-3b3b-c86459672a82', '2020-03-02 13:07:34.000001+00', '{"sync": true, "term": 5288740964, "family": "NZTPRUNTWPG7AOJH72OMZSR5CQ", "horizon": "2020-02-01T13:07:35.000036Z", "settled": "2020-03-02T13:07:35.000028Z", "reconciled": "2020-03-02T13:07:35.000028Z"}', NULL, NULL, NULL, NULL, NULL, '1970-01-01 00:00:00+00', true, false),
	(1564025978210769847, 'mirrored', '94d1eb1cf812c9d2aa549477bbc91bd4', '2020-03-02 13:07:27.000001+00', NULL, '00059fde-de70-21c1-3b3b-c864f8dc3c58', '{"versioning": "enabled"}', '00059fde-de7f-6401-3b3b-c864ace1c009', '2020-03-02 13:07:28.000001+00', '{"term": 5288740964, "family": "5P5V73INXGZEJL6VRRSESVMN7N", "horizon": "2020-02-01T13:07:35.000021Z", "settled": "2020-03-02T13:07:35.000007Z", "reconciled": "2020-03-02T13:07:35.000007Z"}', NULL, NULL, NULL, NULL, NULL, '1970-01-01 00:00:00+00', true, false),
	(3976290289364088551, 'secondary', '94d1eb1cf812c9d2aa549477bbc91bd4', '2020-03-02 13:07:26.000048+00', NULL, '00059fde-de60-dfac-a87f-c184232ab497', '{"versioning": "enabled"}', '00059fde-de60-dfac-a87f-c184232ab497', '2020-03-02 13:07:26.000049+00', '{"key": "CKLNPCS7ZRMTRYERU3FH", "term": 7121912196, "family": "L2IW2SW76VG5C6UJF3SEBXET32", "primary": "mirror.invalid", "secondary": true, "reconciled": "2020-03-02T13:07:26.000052Z"}', NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:07:26.000049+00', true, false),
	(6889783451051211240, 'interrupted', '94d1eb1cf812c9d2aa549477bbc91bd4', '2020-03-02 13:07:40.000001+00', NULL, '00059fde-df36-7f01-3b3b-c864779d9a31', '{"versioning": "off"}', '00059fde-df36-7f01-3b3b-c864779d9a31', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1970-01-01 00:00:00+00', false, false),
	(8199440166254896068, 'export-target', '94d1eb1cf812c9d2aa549477bbc91bd4', '2020-03-02 13:07:35.000001+00', NULL, '00059fde-deea-33c1-3b3b-c864011a490a', '{"versioning": "off"}', '00059fde-deea-33c1-3b3b-c864011a490a', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1970-01-01 00:00:00+00', false, false),
	(6489621152421920842, 'exported', '94d1eb1cf812c9d2aa549477bbc91bd4', '2020-03-02 13:07:29.000001+00', NULL, '00059fde-de8e-a641-3b3b-c86426d33206', '{"versioning": "enabled"}', '00059fde-de9d-e881-3b3b-c864695fdb93', '2020-03-02 13:07:30.000001+00', '{"term": 5288740964, "family": "FRODMI7EDJB45CCQSZZVKQ7I6V", "horizon": "2020-02-01T13:07:35.000054Z", "settled": "2020-03-02T13:07:35.000053Z", "reconciled": "2020-03-02T13:07:35.000053Z"}', NULL, NULL, NULL, NULL, NULL, '1970-01-01 00:00:00+00', true, false);
INSERT INTO public.bursts VALUES
	('6IPKSR6LVF4KI5XX4IXNTGITGS', 4712505753527019718, '{"key": "CKFMVFV3RMY6QDV7RGBK", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '2020-03-02 13:06:15.000001+00', '2020-03-02 13:06:26.000001+00', '2020-03-02 13:06:26.000001+00', false, false, 'photos/', 0, 0, 12, 0, 0, 0, '2020-03-02 13:07:56.000002+00', 1);
INSERT INTO public.damage VALUES
	('01a2a889-a0fb-711c-b0ca-8fdc74c3bede', 4097, 0, 'block 0 of blob 01a2a889-a0fb-711c-b0ca-8fdc74c3bede does not match its checksum', 'check', '2020-03-02 13:07:26.000069+00', 1, '2020-03-02 13:07:36.000114+00', 'waiting for the primary, mirror.invalid, to send a copy');
INSERT INTO public.damage_totals VALUES
	(true, 1, 0);
INSERT INTO public.deleted VALUES
	(868444334467062147, 22, '00059fdb-6ba2-3501-3b3b-c8643d57e87f', '00059fdb-6c1c-4701-3b3b-c8645dcb1ddf', 'null-marker', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}'),
	(4412907536427487, 13, '00059fdb-7048-6481-3b3b-c864de962e60', '00059fdb-7057-a6c1-3b3b-c86409f7b5a4', 'deleted', '{"key": "CK7V3R6M6UBV63GE426E", "name": "dev", "user": "08f302a8210a9bbe05238d4a30d72ec6"}'),
	(1183313214745810709, 16, '00059fdb-7085-6d81-3b3b-c8642e2aaf5d', '00059fdb-7094-afc1-3b3b-c86462ef45f4', 'file', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}'),
	(6091077860137059054, 19, '00059fdd-20e4-af01-3b3b-c8641275ddbe', '00059fdd-20f3-f141-3b3b-c864f9b0763e', 'stacked', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}'),
	(863773850154791978, 8, '00059fdd-2ad8-e6c7-3b3b-c864a1af9a29', '00059fdd-2ae8-2908-3b3b-c86413f6e1c6', 'moved/1', '{"job": "undo-4tgirihbpy3enhmz", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}'),
	(863773850154791978, 8, '00059fdd-2ad8-e6c9-3b3b-c8644f467029', '00059fdd-2ae8-290a-3b3b-c864d3ab51f7', 'moved/2', '{"job": "undo-4tgirihbpy3enhmz", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}'),
	(863773850154791978, 11, '00059fdd-2bae-8641-3b3b-c864a47ac3cf', '00059fdd-2bdc-4d07-3b3b-c86439bffbfd', 'cancelled/1', '{"job": "delete-dl5k34gbljryr5mj", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}'),
	(863773850154791978, 11, '00059fdd-2bbd-c881-3b3b-c864996aa4b0', '00059fdd-2bdc-4d08-3b3b-c8646452df5c', 'cancelled/2', '{"job": "delete-dl5k34gbljryr5mj", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}'),
	(4712505753527019718, 8, '00059fdd-2c47-1cc1-3b3b-c864ba1b6aef', '00059fde-da25-7fc1-3b3b-c864d916662b', 'photos/1', '{"key": "CKFMVFV3RMY6QDV7RGBK", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}'),
	(4712505753527019718, 8, '00059fdd-2c56-5f01-3b3b-c864d5e0b7a8', '00059fde-da34-c201-3b3b-c86478b82f03', 'photos/2', '{"key": "CKFMVFV3RMY6QDV7RGBK", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}'),
	(4712505753527019718, 8, '00059fdd-2c65-a141-3b3b-c864c26798fc', '00059fde-da44-0441-3b3b-c8641da4538a', 'photos/3', '{"key": "CKFMVFV3RMY6QDV7RGBK", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}'),
	(4712505753527019718, 8, '00059fdd-2c74-e381-3b3b-c86405ebafac', '00059fde-da53-4681-3b3b-c864c2e18bc3', 'photos/4', '{"key": "CKFMVFV3RMY6QDV7RGBK", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}'),
	(4712505753527019718, 8, '00059fdd-2c84-25c1-3b3b-c864733dfebf', '00059fde-da62-88c1-3b3b-c864833741ce', 'photos/5', '{"key": "CKFMVFV3RMY6QDV7RGBK", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}'),
	(4712505753527019718, 8, '00059fdd-2c93-6801-3b3b-c864c243c56e', '00059fde-da71-cb01-3b3b-c8645d5042ad', 'photos/6', '{"key": "CKFMVFV3RMY6QDV7RGBK", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}'),
	(4712505753527019718, 8, '00059fdd-2ca2-aa41-3b3b-c864b2310b57', '00059fde-da81-0d41-3b3b-c864aaba89f8', 'photos/7', '{"key": "CKFMVFV3RMY6QDV7RGBK", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}'),
	(4712505753527019718, 8, '00059fdd-2cb1-ec81-3b3b-c864194a7a0f', '00059fde-da90-4f81-3b3b-c864386303a6', 'photos/8', '{"key": "CKFMVFV3RMY6QDV7RGBK", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}'),
	(4712505753527019718, 8, '00059fdd-2cc1-2ec1-3b3b-c864e05a12f4', '00059fde-da9f-91c1-3b3b-c8645cc5417f', 'photos/9', '{"key": "CKFMVFV3RMY6QDV7RGBK", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}'),
	(4712505753527019718, 9, '00059fdd-2cd0-7101-3b3b-c8646a24d872', '00059fde-daae-d401-3b3b-c86409feaf78', 'photos/10', '{"key": "CKFMVFV3RMY6QDV7RGBK", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}'),
	(4712505753527019718, 9, '00059fdd-2cdf-b341-3b3b-c8649337de1d', '00059fde-dabe-1641-3b3b-c86402b855d6', 'photos/11', '{"key": "CKFMVFV3RMY6QDV7RGBK", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}'),
	(4712505753527019718, 9, '00059fdd-2cee-f581-3b3b-c8649142086d', '00059fde-dacd-5881-3b3b-c864e3da81f0', 'photos/12', '{"key": "CKFMVFV3RMY6QDV7RGBK", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}'),
	(6489621152421920842, 22, '00059fde-debc-6d01-3b3b-c8648f064f30', '00059fde-df17-fa81-3b3b-c86493f2bd71', 'withdrawn', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}');
INSERT INTO public.erased_totals VALUES
	('request', 1, 13, '2020-03-02 11:03:14.000005+00');
INSERT INTO public.erasure VALUES
	(true, true, '2020-03-02 13:07:26.000097+00', '2026-12-24 14:52:01.772348+00', '00:00:00', NULL, NULL);
INSERT INTO public.extent_lists VALUES
	('01a2a889-9cf5-74c8-a66e-00a6b3107ff2', 5243380, NULL, false, false),
	('01a2a889-9d06-7150-9a49-af3904240695', 5243460, NULL, false, false),
	('01a2a889-9d12-7be8-b63d-c6e26afbc850', 21, NULL, false, false),
	('01a2a889-9d30-7565-8ffc-51968ef4cc85', 4137, NULL, false, false),
	('01a2a889-9d4d-78b7-b8c3-09cab5ebc1df', 5242980, '2026-12-24 14:52:00.75933+00', false, false),
	('01a2a889-9dc1-7ccf-9c91-061aa1023592', 5242880, NULL, false, false);
INSERT INTO public.extents VALUES
	('01a2a889-9cf5-74c8-a66e-00a6b3107ff2', '01a2a889-9cc2-7e57-b398-982b18a5936a', 1048676, 0, 1048676),
	('01a2a889-9cf5-74c8-a66e-00a6b3107ff2', '01a2a889-9cc2-7e57-b398-982b18a5936a', 2097352, 0, 1048676),
	('01a2a889-9cf5-74c8-a66e-00a6b3107ff2', '01a2a889-9cc2-7e57-b398-982b18a5936a', 3146028, 0, 1048676),
	('01a2a889-9cf5-74c8-a66e-00a6b3107ff2', '01a2a889-9cc2-7e57-b398-982b18a5936a', 4194704, 0, 1048676),
	('01a2a889-9cf5-74c8-a66e-00a6b3107ff2', '01a2a889-9cc2-7e57-b398-982b18a5936a', 5243380, 0, 1048676),
	('01a2a889-9d06-7150-9a49-af3904240695', '01a2a889-9cb8-7adf-ac7c-b968981ddb12', 40, 0, 40),
	('01a2a889-9d06-7150-9a49-af3904240695', '01a2a889-9cb8-7adf-ac7c-b968981ddb12', 5243460, 0, 40),
	('01a2a889-9d06-7150-9a49-af3904240695', '01a2a889-9cc2-7e57-b398-982b18a5936a', 1048716, 0, 1048676),
	('01a2a889-9d06-7150-9a49-af3904240695', '01a2a889-9cc2-7e57-b398-982b18a5936a', 2097392, 0, 1048676),
	('01a2a889-9d06-7150-9a49-af3904240695', '01a2a889-9cc2-7e57-b398-982b18a5936a', 3146068, 0, 1048676),
	('01a2a889-9d06-7150-9a49-af3904240695', '01a2a889-9cc2-7e57-b398-982b18a5936a', 4194744, 0, 1048676),
	('01a2a889-9d06-7150-9a49-af3904240695', '01a2a889-9cc2-7e57-b398-982b18a5936a', 5243420, 0, 1048676),
	('01a2a889-9d12-7be8-b63d-c6e26afbc850', '01a2a889-9d0f-7689-92f4-888421363481', 4, 0, 4),
	('01a2a889-9d12-7be8-b63d-c6e26afbc850', '01a2a889-9d11-7b09-8508-23abebef96d9', 8, 0, 4),
	('01a2a889-9d12-7be8-b63d-c6e26afbc850', '01a2a889-9d18-7b73-89a6-869fc3a6a851', 14, 0, 6),
	('01a2a889-9d12-7be8-b63d-c6e26afbc850', '01a2a889-9d1c-783d-9a43-3660309bbef4', 21, 0, 7),
	('01a2a889-9d30-7565-8ffc-51968ef4cc85', '01a2a889-9cb8-7adf-ac7c-b968981ddb12', 40, 0, 40),
	('01a2a889-9d30-7565-8ffc-51968ef4cc85', '01a2a889-9d29-79fd-9820-eef678b2c05e', 4137, 0, 4097),
	('01a2a889-9d4d-78b7-b8c3-09cab5ebc1df', '01a2a889-9cc2-7e57-b398-982b18a5936a', 1048675, 1, 1048675),
	('01a2a889-9d4d-78b7-b8c3-09cab5ebc1df', '01a2a889-9cc2-7e57-b398-982b18a5936a', 2097351, 0, 1048676),
	('01a2a889-9d4d-78b7-b8c3-09cab5ebc1df', '01a2a889-9cc2-7e57-b398-982b18a5936a', 3146027, 0, 1048676),
	('01a2a889-9d4d-78b7-b8c3-09cab5ebc1df', '01a2a889-9cc2-7e57-b398-982b18a5936a', 4194703, 0, 1048676),
	('01a2a889-9d4d-78b7-b8c3-09cab5ebc1df', '01a2a889-9cc2-7e57-b398-982b18a5936a', 5242880, 0, 1048177),
	('01a2a889-9d4d-78b7-b8c3-09cab5ebc1df', '01a2a889-9d53-70d7-9243-94eb297e71ad', 5242980, 0, 100),
	('01a2a889-9dc1-7ccf-9c91-061aa1023592', '01a2a889-9cc2-7e57-b398-982b18a5936a', 1048675, 1, 1048675),
	('01a2a889-9dc1-7ccf-9c91-061aa1023592', '01a2a889-9cc2-7e57-b398-982b18a5936a', 2097351, 0, 1048676),
	('01a2a889-9dc1-7ccf-9c91-061aa1023592', '01a2a889-9cc2-7e57-b398-982b18a5936a', 3146027, 0, 1048676),
	('01a2a889-9dc1-7ccf-9c91-061aa1023592', '01a2a889-9cc2-7e57-b398-982b18a5936a', 4194703, 0, 1048676),
	('01a2a889-9dc1-7ccf-9c91-061aa1023592', '01a2a889-9cc2-7e57-b398-982b18a5936a', 5242880, 0, 1048177);
INSERT INTO public.former_names VALUES
	('ck7v3r6m6ubv63ge426e', 'CK7V3R6M6UBV63GE426E', 'revoked access key CK7V3R6M6UBV63GE426E of dev'),
	('08f302a8210a9bbe05238d4a30d72ec6', '08f302a8210a9bbe05238d4a30d72ec6', 'dev (removed)'),
	('dev', '08f302a8210a9bbe05238d4a30d72ec6', 'dev (removed)'),
	('dev@example.com', '08f302a8210a9bbe05238d4a30d72ec6', 'dev (removed)');
INSERT INTO public.goose_db_version VALUES
	(1, 0, true, '2026-12-24 14:51:59.099728'),
	(2, 1, true, '2026-12-24 14:51:59.104599'),
	(3, 2, true, '2026-12-24 14:51:59.116254'),
	(4, 3, true, '2026-12-24 14:51:59.131154'),
	(5, 4, true, '2026-12-24 14:51:59.145368'),
	(6, 5, true, '2026-12-24 14:51:59.156225'),
	(7, 6, true, '2026-12-24 14:51:59.167322'),
	(8, 7, true, '2026-12-24 14:51:59.177633'),
	(9, 8, true, '2026-12-24 14:51:59.178419'),
	(10, 9, true, '2026-12-24 14:51:59.180344'),
	(11, 10, true, '2026-12-24 14:51:59.188224');
INSERT INTO public.groups VALUES
	('5de6f830adf5cadb7c04689c8b06a359', 'Editors', 'editors');
INSERT INTO public.held_removals VALUES
	(735177382599844920, '2020-03-02 13:07:26.000033+00', '00059fde-de60-df87-a87f-c184e761b088', 'file');
INSERT INTO public.hidden VALUES
	(868444334467062147, '00059fdb-6c1c-4701-3b3b-c8645dcb1ddf', 'null-marker', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, NULL, NULL),
	(4412907536427487, '00059fdb-6c77-d481-3b3b-c864e463d759', 'undeleted', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '00059fdb-701a-9dc1-3b3b-c8643a547bdc', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL),
	(4412907536427487, '00059fdb-7057-a6c1-3b3b-c86409f7b5a4', 'deleted', '{"key": "CK7V3R6M6UBV63GE426E", "name": "dev", "user": "08f302a8210a9bbe05238d4a30d72ec6"}', NULL, NULL, NULL),
	(1183313214745810709, '00059fdb-7094-afc1-3b3b-c86462ef45f4', 'file', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, NULL, NULL),
	(6091077860137059054, '00059fdd-20f3-f141-3b3b-c864f9b0763e', 'stacked', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, NULL, NULL),
	(4880197579933836741, '00059fdd-2234-6081-3b3b-c864d4f190d2', 'files/1', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '00059fdd-2243-a2cd-3b3b-c8642a4e0a84', '{"job": "undelete-ckay734qah2swlcj", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '00059fdd-2243-a2c9-3b3b-c864175562ed'),
	(4880197579933836741, '00059fdd-2225-1e41-3b3b-c8642ad62774', 'files/2', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '00059fdd-2243-a2ce-3b3b-c864df6ae9bb', '{"job": "undelete-ckay734qah2swlcj", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '00059fdd-2243-a2ca-3b3b-c864a989f492'),
	(863773850154791978, '00059fdd-26f9-1487-3b3b-c86486a2c273', 'deleted/1', '{"job": "delete-eggyfb2k2jxl7ajj", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '00059fdd-2a9b-ddc7-3b3b-c86400f7e8d6', '{"job": "undelete-4yro3pyt4e26xwhg", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL),
	(863773850154791978, '00059fdd-26f9-1488-3b3b-c86423be94b3', 'deleted/2', '{"job": "delete-eggyfb2k2jxl7ajj", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '00059fdd-2a9b-ddc8-3b3b-c864980ce0e4', '{"job": "undelete-4yro3pyt4e26xwhg", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL),
	(863773850154791978, '00059fdd-26f9-148b-3b3b-c8648352abaa', 'deleted/3', '{"job": "delete-eggyfb2k2jxl7ajj", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '00059fdd-2a9b-ddcb-3b3b-c864c4c41e90', '{"job": "undelete-4yro3pyt4e26xwhg", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL),
	(863773850154791978, '00059fdd-2ad8-e6c8-3b3b-c864a47c9116', 'source/1', '{"job": "move-daqjtyp6lfq5p4po", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '00059fdd-2ae8-2907-3b3b-c8640e96a4d3', '{"job": "undo-4tgirihbpy3enhmz", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL),
	(863773850154791978, '00059fdd-2ad8-e6ca-3b3b-c86485064748', 'source/2', '{"job": "move-daqjtyp6lfq5p4po", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '00059fdd-2ae8-2909-3b3b-c86479c7b431', '{"job": "undo-4tgirihbpy3enhmz", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL),
	(863773850154791978, '00059fdd-2ae8-2908-3b3b-c86413f6e1c6', 'moved/1', '{"job": "undo-4tgirihbpy3enhmz", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, NULL, NULL),
	(863773850154791978, '00059fdd-2ae8-290a-3b3b-c864d3ab51f7', 'moved/2', '{"job": "undo-4tgirihbpy3enhmz", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, NULL, NULL),
	(863773850154791978, '00059fdd-2bdc-4d07-3b3b-c86439bffbfd', 'cancelled/1', '{"job": "delete-dl5k34gbljryr5mj", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, NULL, NULL),
	(863773850154791978, '00059fdd-2bdc-4d08-3b3b-c8646452df5c', 'cancelled/2', '{"job": "delete-dl5k34gbljryr5mj", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, NULL, NULL),
	(4712505753527019718, '00059fde-da25-7fc1-3b3b-c864d916662b', 'photos/1', '{"key": "CKFMVFV3RMY6QDV7RGBK", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, NULL, NULL),
	(4712505753527019718, '00059fde-da34-c201-3b3b-c86478b82f03', 'photos/2', '{"key": "CKFMVFV3RMY6QDV7RGBK", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, NULL, NULL),
	(4712505753527019718, '00059fde-da44-0441-3b3b-c8641da4538a', 'photos/3', '{"key": "CKFMVFV3RMY6QDV7RGBK", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, NULL, NULL),
	(4712505753527019718, '00059fde-da53-4681-3b3b-c864c2e18bc3', 'photos/4', '{"key": "CKFMVFV3RMY6QDV7RGBK", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, NULL, NULL),
	(4712505753527019718, '00059fde-da62-88c1-3b3b-c864833741ce', 'photos/5', '{"key": "CKFMVFV3RMY6QDV7RGBK", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, NULL, NULL),
	(4712505753527019718, '00059fde-da71-cb01-3b3b-c8645d5042ad', 'photos/6', '{"key": "CKFMVFV3RMY6QDV7RGBK", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, NULL, NULL),
	(4712505753527019718, '00059fde-da81-0d41-3b3b-c864aaba89f8', 'photos/7', '{"key": "CKFMVFV3RMY6QDV7RGBK", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, NULL, NULL),
	(4712505753527019718, '00059fde-da90-4f81-3b3b-c864386303a6', 'photos/8', '{"key": "CKFMVFV3RMY6QDV7RGBK", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, NULL, NULL),
	(4712505753527019718, '00059fde-da9f-91c1-3b3b-c8645cc5417f', 'photos/9', '{"key": "CKFMVFV3RMY6QDV7RGBK", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, NULL, NULL),
	(4712505753527019718, '00059fde-daae-d401-3b3b-c86409feaf78', 'photos/10', '{"key": "CKFMVFV3RMY6QDV7RGBK", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, NULL, NULL),
	(4712505753527019718, '00059fde-dabe-1641-3b3b-c86402b855d6', 'photos/11', '{"key": "CKFMVFV3RMY6QDV7RGBK", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, NULL, NULL),
	(4712505753527019718, '00059fde-dacd-5881-3b3b-c864e3da81f0', 'photos/12', '{"key": "CKFMVFV3RMY6QDV7RGBK", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, NULL, NULL),
	(6489621152421920842, '00059fde-df17-fa81-3b3b-c86493f2bd71', 'withdrawn', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, NULL, NULL);
INSERT INTO public.identities VALUES
	('https://id.invalid', '1024', 'a98dadcba4c89e2e2d741043b7cd65ea');
INSERT INTO public.job_batches VALUES
	('undelete-ckay734qah2swlcj', 1, '{undelete}', '\x0082a5016766696c65732f3302070368756e64656c6574650882a20106045000059fdd218c87c13b3bc8643ca00463a20101045000059fdd218c87c13b3bc8643ca004630aa201010207a5016b66696c65732f6c61726765021927100368756e64656c6574650882a20106045000059fdd219bca013b3bc864e1102fe9a20101045000059fdd219bca013b3bc864e1102fe90aa2010102192710'),
	('undelete-ckay734qah2swlcj', 2, '{reinstate,lost}', '\x0082a6016966696c65732f6f6c6402181803697265696e73746174650478426974207761732064656c65746564206265666f7265206974732076657273696f6e7320776572652072656d6f7665642c20616e642073746179732064656c657465640881a30106045000059fdd21ab0c413b3bc864fb2f88b1095000059fdd21ba4e813b3bc8648d6011050aa20101021818a40166657261736564020d03646c6f7374047830616c6c206f66206974732076657273696f6e732077657265207075726765642c206f7220686176652065787069726564'),
	('undelete-ckay734qah2swlcj', 0, '{undelete}', '\x0082a6016766696c65732f3102070368756e64656c6574650882a20106045000059fdd216e03413b3bc8642d0d63fca30101045000059fdd216e03413b3bc8642d0d63fc07a1015000059fdd216e03413b3bc8642d0d63fc09f50aa201010207a6016766696c65732f3202070368756e64656c6574650882a20106045000059fdd217d45813b3bc8644877e30fa30101045000059fdd217d45813b3bc8644877e30f07a1015000059fdd217d45813b3bc8644877e30f09f50aa201010207'),
	('delete-eggyfb2k2jxl7ajj', 0, '{delete}', '\x0082a5016964656c657465642f310209036664656c6574650881a3010206a1015000059fdd26bc0b813b3bc86470fc593d07a2015000059fdd26f914873b3bc86486a2c27302f509f5a5016964656c657465642f320209036664656c6574650881a3010206a1015000059fdd26cb4dc13b3bc86425ade82807a2015000059fdd26f914883b3bc86423be94b302f509f5'),
	('delete-eggyfb2k2jxl7ajj', 1, '{delete}', '\x0081a5016964656c657465642f330209036664656c6574650881a3010206a1015000059fdd26da90013b3bc86497bd66c107a2015000059fdd26f9148b3b3bc8648352abaa02f509f5'),
	('undelete-4yro3pyt4e26xwhg', 0, '{undelete}', '\x0082a5016964656c657465642f3102090368756e64656c6574650881a40101045000059fdd26bc0b813b3bc86470fc593d06a2015000059fdd26f914873b3bc86486a2c27302f507a1015000059fdd26bc0b813b3bc86470fc593d09f5a5016964656c657465642f3202090368756e64656c6574650881a40101045000059fdd26cb4dc13b3bc86425ade82806a2015000059fdd26f914883b3bc86423be94b302f507a1015000059fdd26cb4dc13b3bc86425ade82809f5'),
	('undelete-4yro3pyt4e26xwhg', 1, '{undelete}', '\x0081a5016964656c657465642f3302090368756e64656c6574650881a40101045000059fdd26da90013b3bc86497bd66c106a2015000059fdd26f9148b3b3bc8648352abaa02f507a1015000059fdd26da90013b3bc86497bd66c109f5'),
	('copy-3fancw3iueu5yhyq', 0, '{copy,replaces}', '\x0081a60168736f757263652f3102080364636f707906f50881a601040267617263686976650368636f706965642f31045000059fdd2aab20013b3bc8646e51a45906a1015000059fdd26acc9413b3bc8649c5e289407a1015000059fdd2ac9a4863b3bc864d17d3d6009f5'),
	('move-daqjtyp6lfq5p4po', 0, '{move}', '\x0082a50168736f757263652f31020803646d6f76650882a5010402646a6f627303676d6f7665642f31045000059fdd2aab20013b3bc8646e51a45907a1015000059fdd2ad8e6c73b3bc864a1af9a29a3010206a1015000059fdd2aab20013b3bc8646e51a45907a2015000059fdd2ad8e6c83b3bc864a47c911602f509f5a50168736f757263652f32020803646d6f76650882a5010402646a6f627303676d6f7665642f32045000059fdd2aba62413b3bc864708187df07a1015000059fdd2ad8e6c93b3bc8644f467029a3010206a1015000059fdd2aba62413b3bc864708187df07a2015000059fdd2ad8e6ca3b3bc8648506474802f509f5'),
	('undo-4tgirihbpy3enhmz', 0, '{move}', '\x0082a50168736f757263652f31020803646d6f76650882a40101045000059fdd2aab20013b3bc8646e51a45906a2015000059fdd2ad8e6c83b3bc864a47c911602f507a1015000059fdd2aab20013b3bc8646e51a459a5010202646a6f627303676d6f7665642f3106a1015000059fdd2ad8e6c73b3bc864a1af9a2907a2015000059fdd2ae829083b3bc86413f6e1c602f509f5a50168736f757263652f32020803646d6f76650882a40101045000059fdd2aba62413b3bc864708187df06a2015000059fdd2ad8e6ca3b3bc8648506474802f507a1015000059fdd2aba62413b3bc864708187dfa5010202646a6f627303676d6f7665642f3206a1015000059fdd2ad8e6c93b3bc8644f46702907a2015000059fdd2ae8290a3b3bc864d3ab51f702f509f5'),
	('rollback-ztcslmngsx4dbtwr', 1, '{restore,public,delete}', '\x0082a50168726f6c6c65642f3302080367726573746f726505f50881a30103045000059fdd2b15efc13b3bc864d1e8b72b06a1015000059fdd2b623b013b3bc864e6fc9db5a40168726f6c6c65642f340207036664656c6574650881a2010206a1015000059fdd2b717d413b3bc864b488f4a9'),
	('rollback-ztcslmngsx4dbtwr', 2, '{lost}', '\x0081a40168726f6c6c65642f35020603646c6f73740478337468652076657273696f6e206f6620746861742074696d6520776173207075726765642c206f72206861732065787069726564'),
	('rollback-ztcslmngsx4dbtwr', 0, '{restore}', '\x0082a50168726f6c6c65642f3102080367726573746f72650881a40103045000059fdd2af76b413b3bc864af233ee306a1015000059fdd2b43b6813b3bc86403d9c16707a1015000059fdd2b9f44093b3bc864c9976f3009f5a50168726f6c6c65642f3202080367726573746f72650881a40103045000059fdd2b06ad813b3bc864b951affa06a1015000059fdd2b52f8c13b3bc8648338b31907a1015000059fdd2b9f440a3b3bc8646c8f72e009f5'),
	('delete-dl5k34gbljryr5mj', 1, '{delete}', '\x0081a4016b63616e63656c6c65642f33020b036664656c6574650881a2010206a1015000059fdd2bcd0ac13b3bc8642246eabd'),
	('delete-dl5k34gbljryr5mj', 0, '{delete}', '\x0082a5016b63616e63656c6c65642f31020b036664656c6574650881a3010206a1015000059fdd2bae86413b3bc864a47ac3cf07a2015000059fdd2bdc4d073b3bc86439bffbfd02f509f5a5016b63616e63656c6c65642f32020b036664656c6574650881a3010206a1015000059fdd2bbdc8813b3bc864996aa4b007a2015000059fdd2bdc4d083b3bc8646452df5c02f509f5'),
	('empty-n7ebm2bjddizivbk', 0, '{destroys,purge}', '\x0081a601687075726765642f3102080365707572676507a2010102080881a20105045000059fdd2c0a13c13b3bc864b25874ec09f5'),
	('delete-6inpiuzlanmf2prn', 1, '{destroys,delete}', '\x0081a50168646f6f6d65642f330208036664656c65746507a2010102080881a30102055000059fdedf6445c13b3bc8642c6393b106a1015000059fdedf6445c13b3bc8642c6393b1'),
	('delete-6inpiuzlanmf2prn', 0, '{delete,destroys}', '\x0082a60168646f6f6d65642f310208036664656c65746507a2010102080881a30102055000059fdedf45c1413b3bc864bed51c2506a1015000059fdedf45c1413b3bc864bed51c2509f5a60168646f6f6d65642f320208036664656c65746507a2010102080881a30102055000059fdedf5503813b3bc8643b0a9d6d06a1015000059fdedf5503813b3bc8643b0a9d6d09f5');
INSERT INTO public.jobs VALUES
	('undelete-ckay734qah2swlcj', 4880197579933836741, '2020-03-02 11:03:15.000001+00', '2020-03-02 11:03:15.000016+00', 'paused', '{"id": "undelete-ckay734qah2swlcj", "back": 0, "kind": "undelete", "plan": {"lost": {"bytes": 13, "files": 1}, "undelete": {"bytes": 10021, "files": 4}, "reinstate": {"bytes": 24, "files": 1}}, "work": {"bytes": 10045, "files": 5}, "actor": {"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}, "front": 1, "state": "paused", "bucket": "purged", "passed": {"bytes": 0, "files": 0}, "batches": 3, "changed": {"bytes": 14, "files": 2}, "created": "2020-03-02T11:03:15.000001Z", "folders": [""], "resumed": "2020-03-02T11:03:15.000006Z", "started": "2020-03-02T11:03:15.000006Z", "kept_for": 31536000000000000, "reinstates": {"bytes": 10045, "files": 5}, "reversible": true, "soft_deleted": true}'),
	('delete-eggyfb2k2jxl7ajj', 863773850154791978, '2020-03-02 11:04:34.000001+00', '2020-03-02 11:04:34.000014+00', 'done', '{"id": "delete-eggyfb2k2jxl7ajj", "back": 0, "kind": "delete", "plan": {"delete": {"bytes": 27, "files": 3}}, "work": {"bytes": 27, "files": 3}, "actor": {"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}, "front": 2, "state": "done", "bucket": "jobs", "passed": {"bytes": 0, "files": 0}, "batches": 2, "changed": {"bytes": 27, "files": 3}, "created": "2020-03-02T11:04:34.000001Z", "folders": ["deleted/"], "resumed": "2020-03-02T11:04:34.000004Z", "started": "2020-03-02T11:04:34.000004Z", "finished": "2020-03-02T11:04:34.000013Z", "kept_for": 604800000000000, "reversible": true}'),
	('undelete-4yro3pyt4e26xwhg', 863773850154791978, '2020-03-02 11:05:35.000001+00', '2020-03-02 11:05:35.000014+00', 'done', '{"by": "94d1eb1cf812c9d2aa549477bbc91bd4", "id": "undelete-4yro3pyt4e26xwhg", "back": 0, "kind": "undelete", "plan": {"undelete": {"bytes": 27, "files": 3}}, "work": {"bytes": 27, "files": 3}, "actor": {"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}, "front": 2, "since": "2020-03-02T11:04:33Z", "state": "done", "until": "2020-03-02T11:05:34Z", "bucket": "jobs", "passed": {"bytes": 0, "files": 0}, "batches": 2, "by_name": "ada", "changed": {"bytes": 27, "files": 3}, "created": "2020-03-02T11:05:35.000001Z", "folders": ["deleted/"], "resumed": "2020-03-02T11:05:35.000004Z", "started": "2020-03-02T11:05:35.000004Z", "finished": "2020-03-02T11:05:35.000013Z", "kept_for": 604800000000000, "reversible": true}'),
	('copy-3fancw3iueu5yhyq', 863773850154791978, '2020-03-02 11:05:38.000001+00', '2020-03-02 11:05:38.000009+00', 'done', '{"id": "copy-3fancw3iueu5yhyq", "back": 0, "from": "source/", "into": "copied/", "keys": ["source/1"], "kind": "copy", "plan": {"copy": {"bytes": 8, "files": 1}, "replaces": {"bytes": 8, "files": 1}}, "work": {"bytes": 8, "files": 1}, "actor": {"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}, "front": 1, "state": "done", "bucket": "jobs", "passed": {"bytes": 0, "files": 0}, "batches": 1, "changed": {"bytes": 8, "files": 1}, "created": "2020-03-02T11:05:38.000001Z", "resumed": "2020-03-02T11:05:38.000003Z", "started": "2020-03-02T11:05:38.000003Z", "finished": "2020-03-02T11:05:38.000008Z", "kept_for": 604800000000000, "to_bucket": "archive", "reversible": true}'),
	('move-daqjtyp6lfq5p4po', 863773850154791978, '2020-03-02 11:05:39.000001+00', '2020-03-02 11:05:40.000012+00', 'done', '{"id": "move-daqjtyp6lfq5p4po", "back": 0, "from": "source/", "into": "moved/", "kind": "move", "plan": {"move": {"bytes": 16, "files": 2}}, "work": {"bytes": 16, "files": 2}, "actor": {"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}, "front": 1, "state": "done", "bucket": "jobs", "passed": {"bytes": 0, "files": 0}, "batches": 1, "changed": {"bytes": 16, "files": 2}, "created": "2020-03-02T11:05:39.000001Z", "folders": ["source/"], "resumed": "2020-03-02T11:05:39.000004Z", "started": "2020-03-02T11:05:39.000004Z", "finished": "2020-03-02T11:05:39.000012Z", "kept_for": 604800000000000, "to_bucket": "jobs", "undone_by": "undo-4tgirihbpy3enhmz", "reversible": true}'),
	('undo-4tgirihbpy3enhmz', 863773850154791978, '2020-03-02 11:05:40.000001+00', '2020-03-02 11:05:40.000014+00', 'done', '{"id": "undo-4tgirihbpy3enhmz", "back": 0, "kind": "undo", "plan": {"move": {"bytes": 16, "files": 2}}, "work": {"bytes": 16, "files": 2}, "actor": {"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}, "front": 1, "state": "done", "bucket": "jobs", "passed": {"bytes": 0, "files": 0}, "undoes": "move-daqjtyp6lfq5p4po", "batches": 1, "changed": {"bytes": 16, "files": 2}, "created": "2020-03-02T11:05:40.000001Z", "folders": ["source/"], "resumed": "2020-03-02T11:05:40.000004Z", "started": "2020-03-02T11:05:40.000004Z", "finished": "2020-03-02T11:05:40.000013Z", "kept_for": 604800000000000, "to_bucket": "jobs", "reversible": true}'),
	('rollback-ztcslmngsx4dbtwr', 863773850154791978, '2020-03-02 11:05:52.000002+00', '2020-03-02 11:05:52.000013+00', 'paused', '{"id": "rollback-ztcslmngsx4dbtwr", "to": "2020-03-02T11:05:45Z", "back": 0, "kind": "rollback", "plan": {"lost": {"bytes": 6, "files": 1}, "delete": {"bytes": 7, "files": 1}, "public": {"bytes": 8, "files": 1}, "restore": {"bytes": 24, "files": 3}}, "work": {"bytes": 31, "files": 4}, "actor": {"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}, "front": 1, "state": "paused", "bucket": "jobs", "passed": {"bytes": 0, "files": 0}, "batches": 3, "changed": {"bytes": 16, "files": 2}, "created": "2020-03-02T11:05:52.000002Z", "folders": ["rolled/"], "resumed": "2020-03-02T11:05:52.000006Z", "started": "2020-03-02T11:05:52.000006Z", "kept_for": 604800000000000, "reversible": true, "more_recoverable": true}'),
	('delete-dl5k34gbljryr5mj', 863773850154791978, '2020-03-02 11:05:56.000001+00', '2020-03-02 11:05:56.000012+00', 'cancelled', '{"id": "delete-dl5k34gbljryr5mj", "back": 0, "kind": "delete", "plan": {"delete": {"bytes": 33, "files": 3}}, "work": {"bytes": 33, "files": 3}, "actor": {"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}, "front": 1, "state": "cancelled", "bucket": "jobs", "passed": {"bytes": 0, "files": 0}, "batches": 2, "changed": {"bytes": 22, "files": 2}, "created": "2020-03-02T11:05:56.000001Z", "folders": ["cancelled/"], "resumed": "2020-03-02T11:05:56.000004Z", "started": "2020-03-02T11:05:56.000004Z", "finished": "2020-03-02T11:05:56.000011Z", "kept_for": 604800000000000, "reversible": true}'),
	('empty-n7ebm2bjddizivbk', 85977929400619358, '2020-03-02 11:06:00.000001+00', '2020-03-02 11:06:00.00001+00', 'done', '{"id": "empty-n7ebm2bjddizivbk", "back": 0, "kind": "empty", "plan": {"purge": {"bytes": 8, "files": 1}, "destroys": {"bytes": 8, "files": 1}}, "work": {"bytes": 8, "files": 1}, "actor": {"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}, "front": 1, "state": "done", "bucket": "emptied", "passed": {"bytes": 0, "files": 0}, "batches": 1, "changed": {"bytes": 8, "files": 1}, "created": "2020-03-02T11:06:00.000001Z", "folders": [""], "resumed": "2020-03-02T11:06:00.000003Z", "started": "2020-03-02T11:06:00.000003Z", "finished": "2020-03-02T11:06:00.000009Z", "kept_for": 604800000000000}'),
	('delete-6inpiuzlanmf2prn', 6889783451051211240, '2020-03-02 13:07:44.000001+00', '2020-03-02 13:07:44.000011+00', 'running', '{"id": "delete-6inpiuzlanmf2prn", "back": 0, "kind": "delete", "plan": {"delete": {"bytes": 24, "files": 3}, "destroys": {"bytes": 24, "files": 3}}, "work": {"bytes": 24, "files": 3}, "actor": {"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}, "front": 1, "state": "running", "bucket": "interrupted", "passed": {"bytes": 0, "files": 0}, "batches": 2, "changed": {"bytes": 16, "files": 2}, "created": "2020-03-02T13:07:44.000001Z", "folders": [""], "resumed": "2020-03-02T13:07:44.000004Z", "started": "2020-03-02T13:07:44.000004Z", "kept_for": 604800000000000}');
INSERT INTO public.links VALUES
	(2583256958348117810, 6489621152421920842, 'away', '{"plain": true, "bucket": "export-target", "region": "eu-north-1", "endpoint": "http://site.invalid", "access_key": "CKLNPCS7ZRMTRYERU3FH", "sealed_secret": "a2V5MW4Um+nZt9guo+qbH2ywdw9eq+tLS+f1x2RwNKlL2VYdjDJuZmlhmughEzAumg6KLOw0JnYqBe0KFarBIF9MlE00qfLC2pBD9nzWHjs="}', 5288740964, '2020-03-02 13:07:35.000038+00', '2020-03-02 13:07:35.000045+00', 1, false, '2020-03-02 13:07:35.000057+00', '', ''),
	(2605053931907809870, 1564025978210769847, 'away', '{"site": 2826944900, "bucket": "mirrored", "endpoint": "http://mirror.invalid", "access_key": "CKBUBWKLYKOKBD4MII7U", "sealed_secret": "a2V5MW4Um+nZt9guLIVIW0HVNFnh8aE8CVOVF6GYncwz+TwNlaBzx2mtVNCQpR8yX7mnwJgDNwb78O7RGGiXtaES0kvt3Ezf/V4lIP0Qapk="}', 5288740964, '2020-03-02 13:07:35.000002+00', '2020-03-02 13:07:35.000007+00', 1, false, '2020-03-02 13:07:35.000018+00', 'the other site cannot be reached: it answered 503 Service Unavailable', ''),
	(6770934640145992193, 4740137610471727768, 'away', '{"site": 2826944900, "sync": true, "bucket": "synchronous", "endpoint": "http://mirror.invalid", "access_key": "CKBUBWKLYKOKBD4MII7U", "sealed_secret": "a2V5MW4Um+nZt9guc55SIhx9R+Wqh0lOB82yiKVmGEPYq0XKphW5I16FNIyvrsvm0naSKtUndaS4D2/E7RvbXO/US1WrSxkMZfhjMJPYIrM="}', 5288740964, '2020-03-02 13:07:35.000023+00', '2020-03-02 13:07:35.000028+00', 0, false, '2020-03-02 13:07:35.000033+00', 'the other site cannot be reached: it answered 503 Service Unavailable', '');
INSERT INTO public.live VALUES
	(2351556856532161996, 4097, '00059fdb-699b-6881-3b3b-c864b4725224', 'in-s3', '1000612b322f27cd33460ae21bc9e2a1', '94d1eb1cf812c9d2aa549477bbc91bd4', ',,'),
	(1564034481799334509, 0, '00059fdb-69b9-ed01-3b3b-c8645746ced1', 'empty', 'd41d8cd98f00b204e9800998ecf8427e', '94d1eb1cf812c9d2aa549477bbc91bd4', ',,'),
	(1564034481799334509, 4096, '00059fdb-69c9-2f41-3b3b-c864c9cc1b2d', 'in-row', 'c0da87f572f059fa31ce23ccacc3b63f', '94d1eb1cf812c9d2aa549477bbc91bd4', ',,'),
	(1564034481799334509, 4097, '00059fdb-69e7-b3c1-3b3b-c8646b5f880f', 'in-file', '92cb3ce8c8b402539f27bdf229c14101', '94d1eb1cf812c9d2aa549477bbc91bd4', ',,'),
	(1564034481799334509, 1048676, '00059fdb-69f6-f601-3b3b-c864948d7321', 'two-blocks', '895a9be222dd7464de319cf1552d49c8', '94d1eb1cf812c9d2aa549477bbc91bd4', ',,'),
	(1564034481799334509, 7, '00059fdb-6a24-bcc1-3b3b-c864dad9c1f9', 'folder/', 'c807abc01c3358b2409f070c37c24516', '94d1eb1cf812c9d2aa549477bbc91bd4', ',,'),
	(1564034481799334509, 4, '00059fdb-6a33-ff01-3b3b-c864e64b083c', 'a//b', '32e9eecebee81949778d8679ab5a0978', '94d1eb1cf812c9d2aa549477bbc91bd4', ',,'),
	(1564034481799334509, 6, '00059fdb-6a43-4141-3b3b-c864077b1603', 'a/../b', 'ab8571e2483e5507e054273d486f829c', '94d1eb1cf812c9d2aa549477bbc91bd4', ',,'),
	(1564034481799334509, 17, '00059fdb-6a52-8381-3b3b-c8645f7fdccb', 'tab	quote''"\ +%&<', 'ea09581963dae05ee5ff04f80375b68f', '94d1eb1cf812c9d2aa549477bbc91bd4', ',,'),
	(1564034481799334509, 24, '00059fdb-6a61-c5c1-3b3b-c8641c23b95a', '日本語/مرحبا.txt', 'dba256e723c6d47b2164553c70c87f36', '94d1eb1cf812c9d2aa549477bbc91bd4', ',,'),
	(1564034481799334509, 3, '00059fdb-6a71-0801-3b3b-c864d67c6889', 'é', '5526861fbb1e71a1bda6ac364310a807', '94d1eb1cf812c9d2aa549477bbc91bd4', ',,'),
	(1564034481799334509, 2, '00059fdb-6a80-4a41-3b3b-c8640b8ffeb0', 'é', '66ddcd97cfdeabb2f6fb8a999b4bc76f', '94d1eb1cf812c9d2aa549477bbc91bd4', ',,'),
	(1564034481799334509, 1024, '00059fdb-6a8f-8c81-3b3b-c864e20e2cfe', 'kkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkk', 'ac685d7cdabcf1579f488bdfb1659251', '94d1eb1cf812c9d2aa549477bbc91bd4', ',,'),
	(1564034481799334509, 2, '00059fdb-6a9e-cec1-3b3b-c86458b5c615', 'described', '99914b932bd37a50b983c5e7c90ae93b', '94d1eb1cf812c9d2aa549477bbc91bd4', ',,STANDARD_IA'),
	(1564034481799334509, 50, '00059fdb-6aae-1101-3b3b-c8645a1f44c8', 'checksums/sha256', '12a2d5fe4ba288eedab59dc5e93ee20d', '94d1eb1cf812c9d2aa549477bbc91bd4', 'SHA256,,'),
	(1564034481799334509, 50, '00059fdb-6abd-5341-3b3b-c86497cacb3e', 'checksums/xxhash3', 'b6ea679cfc93a5bf7113f672be0e42a8', '94d1eb1cf812c9d2aa549477bbc91bd4', 'XXHASH3,,'),
	(1564034481799334509, 50, '00059fdb-6acc-9581-3b3b-c8643eaad275', 'checksums/xxhash128', '57aac395eea6119a036b1ad5f2e410da', '94d1eb1cf812c9d2aa549477bbc91bd4', 'XXHASH128,,'),
	(1564034481799334509, 50, '00059fdb-6adb-d7c1-3b3b-c8644cff57fc', 'checksums/crc32', 'ce7fe10eef62c6c60e127a8ebedea979', '94d1eb1cf812c9d2aa549477bbc91bd4', 'CRC32,,'),
	(1564034481799334509, 50, '00059fdb-6aeb-1a01-3b3b-c864fc2fe115', 'checksums/crc32c', '95ed81acfe9f75cf8249a7b141b5cb2c', '94d1eb1cf812c9d2aa549477bbc91bd4', 'CRC32C,,'),
	(1564034481799334509, 50, '00059fdb-6afa-5c41-3b3b-c86401b9dc9c', 'checksums/sha1', 'ac153227fe899bd4706d2890ed6539f5', '94d1eb1cf812c9d2aa549477bbc91bd4', 'SHA1,,'),
	(1564034481799334509, 50, '00059fdb-6b09-9e81-3b3b-c864a3194f1a', 'checksums/sha512', 'd46a0eaa7dadc00c44c509f2afa9e164', '94d1eb1cf812c9d2aa549477bbc91bd4', 'SHA512,,'),
	(1564034481799334509, 50, '00059fdb-6b18-e0c1-3b3b-c864e23dd97e', 'checksums/md5', '708cf52acc8e8f70ed356214a598c309', '94d1eb1cf812c9d2aa549477bbc91bd4', 'MD5,,'),
	(1564034481799334509, 50, '00059fdb-6b28-2301-3b3b-c864d585576b', 'checksums/xxhash64', '892b7b0836d10acffe5b230bc0752ca5', '94d1eb1cf812c9d2aa549477bbc91bd4', 'XXHASH64,,'),
	(1564034481799334509, 50, '00059fdb-6b37-6541-3b3b-c86422371b4d', 'checksums/crc64nvme', 'd0f11a27ba7a1d8c8594d0eeb4a08564', '94d1eb1cf812c9d2aa549477bbc91bd4', 'CRC64NVME,,'),
	(868444334467062147, 21, '00059fdb-6b74-6e41-3b3b-c864f73f3361', 'null-first', 'a8244087dd36648c6600adbbab974d0e', '94d1eb1cf812c9d2aa549477bbc91bd4', ',,'),
	(868444334467062147, 13, '00059fdb-6bdf-3e01-3b3b-c8649fd9a506', 'null-between', '6dc71b414b606fc41a901b2d6fbd5971', '94d1eb1cf812c9d2aa549477bbc91bd4', ',,'),
	(868444334467062147, 15, '00059fdb-6c0d-04c1-3b3b-c864b3909e12', 'null-last', '3a2ba4c49fe1bf776534f20d427463d8', '94d1eb1cf812c9d2aa549477bbc91bd4', ',,'),
	(4412907536427487, 12, '00059fdb-6c59-5001-3b3b-c86410a39ac5', 'undeleted', 'de6568cbe7d58a8371cb2af78da57bff', '94d1eb1cf812c9d2aa549477bbc91bd4', NULL),
	(4412907536427487, 13, '00059fdb-7029-e001-3b3b-c86469715ddc', 'purged', '3735b5727289dc04c897713ffb0eae36', '94d1eb1cf812c9d2aa549477bbc91bd4', ',,'),
	(4461099182744184274, 40, '00059fdd-1e08-4301-3b3b-c864cc446fea', 'head', '2194e8d15709f578b257fdbefa7d63cb', '94d1eb1cf812c9d2aa549477bbc91bd4', ',,'),
	(4461099182744184274, 1048676, '00059fdd-1e17-8541-3b3b-c864df0055da', 'block', '03e09bff6737fd280a84e6662e14458a', '94d1eb1cf812c9d2aa549477bbc91bd4', ',,'),
	(4461099182744184274, 4097, '00059fdd-1e26-c781-3b3b-c8642a38f58d', 'copy', '92cb3ce8c8b402539f27bdf229c14101', '94d1eb1cf812c9d2aa549477bbc91bd4', ',,'),
	(4461099182744184274, 5243380, '00059fdd-1e36-09c1-3b3b-c864f0ccc576', 'large', '3be177a693efc223be9544880cf5b21c-5', '94d1eb1cf812c9d2aa549477bbc91bd4', ',,'),
	(4461099182744184274, 5243460, '00059fdd-1e45-4c01-3b3b-c8648e1d189d', 'nested', 'ed462c3ee2ddb1bade933e1cb7104b8a-3', '94d1eb1cf812c9d2aa549477bbc91bd4', ',,'),
	(863773850154791978, 8, '00059fdd-2b9f-4409-3b3b-c864c9976f30', 'rolled/1', 'd382bd9a08ca648d33ccbb5f40223289', '94d1eb1cf812c9d2aa549477bbc91bd4', ',,'),
	(863773850154791978, 8, '00059fdd-2b9f-440a-3b3b-c8646c8f72e0', 'rolled/2', '33aeb4ce4ce0801938270d0a07bfa9a5', '94d1eb1cf812c9d2aa549477bbc91bd4', ',,'),
	(4461099182744184274, 14, '00059fdd-1e73-12c1-3b3b-c864409e75ac', 'log', '16ed6ea1738e4b5f8564eb2d81eeff35-2', '94d1eb1cf812c9d2aa549477bbc91bd4', NULL),
	(4461099182744184274, 4097, '00059fdd-1ea0-d981-3b3b-c864c86a4680', 'part-of-released', '2b2cb088d04fdeca20c812d4803ed6db', '94d1eb1cf812c9d2aa549477bbc91bd4', ',,'),
	(4461099182744184274, 5242980, '00059fdd-1efc-6701-3b3b-c8644d6ed0a7', 'multipart', 'e1eae64dd532d4f0315b199649314210-2', '94d1eb1cf812c9d2aa549477bbc91bd4', 'SHA256,composite,'),
	(4647838592361417508, 11, '00059fdd-1fa4-3fc1-3b3b-c864e06ad0b3', 'dated/report', '1cb5af17402c27f56e6e526852b5bded', '94d1eb1cf812c9d2aa549477bbc91bd4', ',,'),
	(4647838592361417508, 12, '00059fdd-1fb3-8201-3b3b-c8641ca1bfd2', 'retagged', '3a48fcb966c980ea59ed3b848bae0b5e', '94d1eb1cf812c9d2aa549477bbc91bd4', ',,'),
	(4383727592955677864, 5, '00059fdd-1fe1-48c1-3b3b-c864bb67691c', 'first', '827ccb0eea8a706c4c34a16891f84e7b', 'a98dadcba4c89e2e2d741043b7cd65ea', ',,'),
	(8572625294775304230, 21, '00059fdd-200f-0f81-3b3b-c8647a5fd82f', 'kept', 'a2ef23fe3588fa3dc77280efa63f84fb', '94d1eb1cf812c9d2aa549477bbc91bd4', ',,'),
	(274540062967353533, 29, '00059fdd-2079-df41-3b3b-c8646573510f', 'private', '6c7af605246928afa9a9b60bed71e849', '94d1eb1cf812c9d2aa549477bbc91bd4', ',,'),
	(274540062967353533, 10, '00059fdd-2089-2181-3b3b-c864bc04adbf', 'public', '52d6ce48b58023dbc75550a39d307ee9', '94d1eb1cf812c9d2aa549477bbc91bd4', ',,'),
	(274540062967353533, 17, '00059fdd-2098-63c1-3b3b-c8648482ba50', 'regranted', 'ca76117e78e80bcb0fa82a950d62e08a', '94d1eb1cf812c9d2aa549477bbc91bd4', ',,'),
	(274540062967353533, 12, '00059fdd-20b6-e841-3b3b-c864d044b26a', 'by-an-editor', '2a9348658f54a6197e0d029a354156d9', 'a98dadcba4c89e2e2d741043b7cd65ea', ',,'),
	(4880197579933836741, 7, '00059fdd-216e-0341-3b3b-c8642d0d63fc', 'files/1', 'a6fb0d63bbe0133f28b85f636cbfa0c0', '94d1eb1cf812c9d2aa549477bbc91bd4', NULL),
	(4880197579933836741, 7, '00059fdd-217d-4581-3b3b-c8644877e30f', 'files/2', 'd0614d2cbca3228faf57f11410534efb', '94d1eb1cf812c9d2aa549477bbc91bd4', NULL),
	(6285118949549947317, 4, '00059fdd-2604-f081-3b3b-c864ab0a2260', 'file', '0c821f675f132d790b3f25e79da739a7', '94d1eb1cf812c9d2aa549477bbc91bd4', ',,'),
	(863773850154791978, 9, '00059fdd-26bc-0b81-3b3b-c86470fc593d', 'deleted/1', 'a96c6815752c9439bc1ee24ef28245e4', '94d1eb1cf812c9d2aa549477bbc91bd4', NULL),
	(863773850154791978, 9, '00059fdd-26cb-4dc1-3b3b-c86425ade828', 'deleted/2', '0ae74828c0672cf0e6b16ec16e02b05a', '94d1eb1cf812c9d2aa549477bbc91bd4', NULL),
	(863773850154791978, 9, '00059fdd-26da-9001-3b3b-c86497bd66c1', 'deleted/3', 'ba2bd6687ac108b9af75d0a5842721af', '94d1eb1cf812c9d2aa549477bbc91bd4', NULL),
	(5994897900806752622, 8, '00059fdd-2ac9-a486-3b3b-c864d17d3d60', 'copied/1', '19b62163d66ba41f3b33e22bd3d1068e', '94d1eb1cf812c9d2aa549477bbc91bd4', ',,'),
	(863773850154791978, 8, '00059fdd-2aab-2001-3b3b-c8646e51a459', 'source/1', '19b62163d66ba41f3b33e22bd3d1068e', '94d1eb1cf812c9d2aa549477bbc91bd4', NULL),
	(863773850154791978, 8, '00059fdd-2aba-6241-3b3b-c864708187df', 'source/2', '2d6c888257e74941dc90bfeeb81e9f25', '94d1eb1cf812c9d2aa549477bbc91bd4', NULL),
	(8199440166254896068, 22, '00059fde-deea-33f1-3b3b-c864fd5af2e4', 'withdrawn', 'f0e709cfc9528216ae010429b4ad5da7', '94d1eb1cf812c9d2aa549477bbc91bd4', ',,'),
	(863773850154791978, 7, '00059fdd-2b62-3b01-3b3b-c864e6fc9db5', 'rolled/3', '8bd5fa0f9490e5d093ac6a9550c7e751', '94d1eb1cf812c9d2aa549477bbc91bd4', ',,'),
	(863773850154791978, 7, '00059fdd-2b71-7d41-3b3b-c864b488f4a9', 'rolled/4', '8bd5fa0f9490e5d093ac6a9550c7e751', '94d1eb1cf812c9d2aa549477bbc91bd4', ',,'),
	(863773850154791978, 7, '00059fdd-2b80-bf81-3b3b-c864e419f0d0', 'rolled/5', '8bd5fa0f9490e5d093ac6a9550c7e751', '94d1eb1cf812c9d2aa549477bbc91bd4', ',,'),
	(863773850154791978, 11, '00059fdd-2bcd-0ac1-3b3b-c8642246eabd', 'cancelled/3', 'dd00f7bcbdaf21301b038308bd7d01ef', '94d1eb1cf812c9d2aa549477bbc91bd4', ',,'),
	(735177382599844920, 28, '00059fde-de60-df87-a87f-c184e761b088', 'file', 'abbf2f87ea8ce4367cc8cdeabdef1995', '94d1eb1cf812c9d2aa549477bbc91bd4', NULL),
	(3976290289364088551, 4097, '00059fde-de60-dfad-a87f-c184abf666c2', 'file', 'f73b35c7cfb49d6ca57f6be7456c6dfa', '94d1eb1cf812c9d2aa549477bbc91bd4', NULL),
	(1564025978210769847, 18, '00059fde-df08-b841-3b3b-c8644a987809', 'unsent', '16158148a42420a4512be940698a571e', '94d1eb1cf812c9d2aa549477bbc91bd4', ',,'),
	(6489621152421920842, 18, '00059fde-df27-3cc1-3b3b-c864990bbfcb', 'unsent', '16158148a42420a4512be940698a571e', '94d1eb1cf812c9d2aa549477bbc91bd4', ',,'),
	(6889783451051211240, 8, '00059fde-df64-45c1-3b3b-c8642c6393b1', 'doomed/3', '2382a98b9dec6218fee5064c529ead30', '94d1eb1cf812c9d2aa549477bbc91bd4', ',,');
INSERT INTO public.lost VALUES
	(868444334467062147, 8, '00059fdb-6bfd-c281-3b3b-c864cea53236', '00059fdb-6c0d-04c1-0000-000000000000', 'null-last', '00059fdb-6c0d-04c1-3b3b-c864b3909e12', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'overwrite'),
	(4412907536427487, 9, '00059fdb-6c68-9241-3b3b-c8641d50ac68', '00059fdb-7029-e001-0000-000000000000', 'purged', '00059fdb-7039-2241-3b3b-c864cc19aed7', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'purge'),
	(1183313214745810709, 5, '00059fdb-70a3-f201-3b3b-c864b61e28a8', '00059fdd-1dda-7c41-0000-000000000000', 'file', '00059fdd-1dda-7c41-3b3b-c86494dab81c', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'purge'),
	(4461099182744184274, 21, '00059fdd-1e82-5501-3b3b-c86492587c96', '00059fdd-1e91-9741-0000-000000000000', 'log', '00059fdd-1e91-9741-3b3b-c8641b381e5d', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'purge'),
	(4461099182744184274, 4137, '00059fdd-1eb0-1bc1-3b3b-c864c18ee86f', '00059fdd-1ebf-5e01-0000-000000000000', 'released', '00059fdd-1ebf-5e01-3b3b-c864ff787d09', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'purge'),
	(4880197579933836741, 13, '00059fdd-21c9-90c1-3b3b-c8641d3a7254', '00059fdd-21d8-d301-0000-000000000000', 'erased', '00059fdd-21d8-d301-3b3b-c864d51232c0', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'purge'),
	(4880197579933836741, 24, '00059fdd-21ab-0c41-3b3b-c864fb2f88b1', '00059fdd-21f7-5781-0000-000000000000', 'files/old', '00059fdd-21f7-5781-3b3b-c864f5ab68ce', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'purge'),
	(4880197579933836741, 10000, '00059fdd-219b-ca01-3b3b-c864e1102fe9', '00059fdd-2206-99c1-0000-000000000000', 'files/large', '00059fdd-2206-99c1-3b3b-c864fef43b78', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'purge'),
	(4880197579933836741, 7, '00059fdd-218c-87c1-3b3b-c8643ca00463', '00059fdd-2215-dc01-0000-000000000000', 'files/3', '00059fdd-2215-dc01-3b3b-c864819dbbf0', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'purge'),
	(1320985638936475113, 19, '00059fdd-2632-b741-3b3b-c8643e95f91a', '00059fdd-2641-f981-0000-000000000000', 'file', '00059fdd-2641-f981-3b3b-c8641e2fc137', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'purge'),
	(863773850154791978, 6, '00059fdd-2b25-3201-3b3b-c86473938c8a', '00059fdd-2b80-bf81-0000-000000000000', 'rolled/5', '00059fdd-2b90-01c1-3b3b-c864cc9bf156', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'purge'),
	(85977929400619358, 8, '00059fdd-2c0a-13c1-3b3b-c864b25874ec', '00059fdd-2c19-5606-0000-000000000000', 'purged/1', '00059fdd-2c19-5606-3b3b-c864b0cbd65d', '{"job": "empty-n7ebm2bjddizivbk", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'empty-bucket'),
	(1564025978210769847, 23, '00059fde-dead-2ac1-3b3b-c8645422bf54', '00059fde-def9-7601-0000-000000000000', 'purged', '00059fde-def9-7601-3b3b-c86497bb51e9', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'purge');
INSERT INTO public.memberships VALUES
	('5de6f830adf5cadb7c04689c8b06a359', 'a98dadcba4c89e2e2d741043b7cd65ea');
INSERT INTO public.outbox VALUES
	(2605053931907809870, 1936496905669995813, '2020-03-02 13:07:36.000005+00', '2020-03-02 13:07:36.000005+00', 0, '00059fde-dead-2ac1-3b3b-c8645422bf54', 'purged', NULL),
	(2605053931907809870, 6178951795856402046, '2020-03-02 13:07:37.000003+00', '2020-03-02 13:07:37.000003+00', 0, '00059fde-df08-b841-3b3b-c8644a987809', 'unsent', NULL),
	(2583256958348117810, 7404043103583621924, '2020-03-02 13:07:38.000003+00', '2020-03-02 13:07:38.000003+00', 0, '00059fde-df17-fa81-3b3b-c86493f2bd71', 'withdrawn', NULL),
	(2583256958348117810, 952344120331979294, '2020-03-02 13:07:39.000003+00', '2020-03-02 13:07:39.000003+00', 0, '00059fde-df27-3cc1-3b3b-c864990bbfcb', 'unsent', NULL);
INSERT INTO public.parts VALUES
	('00059fdd-1f0b-a941-3b3b-c86479434c2f', 5242880, 1162151860, '2020-03-02 11:02:22.000001+00', 1, 5, '7c89ac019652af9cdd967f901e7cd1ee', '{"value": "F6jEaQ==", "algorithm": "CRC32"}', NULL, '01a2a889-9dc1-7ccf-9c91-061aa1023592'),
	('00059fdd-1f0b-a941-3b3b-c86479434c2f', 4097, 2890849288, '2020-03-02 11:02:23.000001+00', 3, 1, 'e1f04bbd8e4f43696e19c00412a314d2', '{"value": "bow3yg==", "algorithm": "CRC32"}', '01a2a889-9dc5-758d-8b6d-7db453b7ef1c', NULL);
INSERT INTO public.passes OVERRIDING SYSTEM VALUE VALUES
	(1, '2020-03-02 11:02:00.000001+00', '2020-03-02 11:02:00.000006+00', 1, 0, 1, 'reaper', 'command', 'node-1', '', '{"in": "stand-in", "bucket": "stand-in", "cursor": {"after": "file"}}'),
	(2, '2020-03-02 13:07:26.000076+00', '2020-03-02 13:07:26.000083+00', 0, 0, 0, 'expiry', 'timer', 'node-1', '', '{"in": "settings "}'),
	(3, '2020-03-02 13:07:26.000088+00', '2020-03-02 13:07:26.000091+00', 0, 0, 0, 'reconciler', 'timer', 'node-1', '', 'null'),
	(4, '2020-03-02 13:07:26.000096+00', '2020-03-02 13:07:26.000099+00', 0, 0, 0, 'erasure', 'timer', 'node-1', '', 'null'),
	(5, '2020-03-02 13:07:26.000104+00', '2020-03-02 13:07:26.000106+00', 0, 0, 0, 'collector', 'timer', 'node-1', '', 'null'),
	(6, '2020-03-02 13:07:26.000111+00', '2020-03-02 13:07:26.000115+00', 1, 0, 0, 'repairs', 'timer', 'node-1', '', '"01a2a889-a0fb-711c-b0ca-8fdc74c3bede"'),
	(8, '2020-03-02 13:07:26.000127+00', '2020-03-02 13:07:26.00013+00', 0, 0, 0, 'sampler', 'timer', 'node-1', '', 'null'),
	(10, '2020-03-02 13:07:26.000142+00', '2020-03-02 13:07:26.000144+00', 0, 0, 0, 'webhook', 'timer', 'node-1', '', 'null'),
	(11, '2020-03-02 13:07:26.000149+00', '2020-03-02 13:07:26.00015+00', 0, 0, 0, 'activity-retention', 'timer', 'node-1', '', 'null'),
	(12, '2020-03-02 13:07:39.000029+00', '2020-03-02 13:07:39.000031+00', 0, 0, 0, 'jobs', 'timer', 'node-1', '', 'null'),
	(13, '2020-03-02 13:07:39.000042+00', '2020-03-02 13:07:39.000044+00', 0, 0, 0, 'bursts', 'backlog', 'node-1', '', 'null'),
	(14, '2020-03-02 13:07:39.00007+00', NULL, 4, 1064963, 105, 'scrub', 'timer', 'node-1', '', '{"last": "01a2a889-a244-7e89-b21f-95818560e85c", "after": "01a2a889-9bed-7bde-9da1-cdb8662ac927", "offset": 1048576, "within": "01a2a889-9bfb-71db-8639-ff61f4563e51"}');
INSERT INTO public.plain_copies VALUES
	(2583256958348117810, '00059fde-debc-6d01-3b3b-c8648f064f30', 'withdrawn', 'f0e709cfc9528216ae010429b4ad5da7');
INSERT INTO public.responses VALUES
	(1800, '2020-03-02 09:00:00+00', 's3', 0, 0, '{0,0,0,1,0,1,0,0,0,0,0,0,0,0,0,0}'),
	(60, '2020-03-02 13:07:00+00', 's3', 1, 0, '{28,132,49,20,3,1,0,0,0,0,0,0,0,0,0,0}'),
	(1800, '2020-03-02 13:00:00+00', 's3', 1, 0, '{28,132,49,20,3,1,0,0,0,0,0,0,0,0,0,0}');
INSERT INTO public.samples VALUES
	('2020-03-02 13:07:00+00', '{"flow": {"erased": 1, "bytes_freed": 0, "erased_bytes": 13, "markers_made": 32, "reaped_in_band": 0, "reaped_in_background": 1}, "lone": 3, "bytes": 17853732, "deleted": 20, "markers": 25, "objects": 62, "versions": 94, "soft_deleted": 15, "stored_bytes": 17854079, "upload_bytes": 5246977, "physical_bytes": 2142627, "soft_deleted_bytes": 22458}');
INSERT INTO public.second_factors VALUES
	('94d1eb1cf812c9d2aa549477bbc91bd4', 'CMU2X3LMR2UJFKWDYGDI', '\x6b6579316e149be9d9b7d82e77addea60f8c6dc17d00a346704a68297eee62212dbcff40c29e612c9e96da88d51532871bc07a70c4ace347e7862fb7899a7710be5994fc7e642718', '{486e8d27b491c473cde2f3f08fc2157d02083065d0e4fdedf6171cb8aef1705f,a9891a9b4539b025a15715e8cdb0075411af8faf967467344f8e4b53bfc0721d,250272d7b363cd3cff7ff9809af179437f713cfa3a3f5ccafdc77427211248dc,f4c664b3e3a25d2b888d61179418a688a96d6be3b7a88a0e0fcf3da8baad13bd,ef0de6cb8bd4c2e8193f1410cb3d5906fae1b240edc49265648b4da2c8f5d9b2,2cc34a9229d3a8dedd99fb679748d7c53951a407cb4985bdc3144f55af165518,0298a61f8d3823020b2e9ec99339ec81920aba3ee4036749fed60e15f05f5972,72babb0f7fc81f06663dfbc1f9f380bcad7deb103fc01d6c256dceb925b0840a,3a49a7ed2b24b17ba65cedfe4b5b43a0bc2b3f3d851fa4fd14cddb88c2d7da7c}', 0, 0, NULL, '2026-12-24 14:51:59.762096+00');
INSERT INTO public.sessions VALUES
	('e3271061af96ac664f3edb5a6599c6b9eb3172cc9956c62b667d91a38eabbcbb', '94d1eb1cf812c9d2aa549477bbc91bd4', '192.0.2.7', 'A browser', '2026-12-24 14:51:59.764559+00', '2026-12-24 14:51:59.764559+00', '2200-01-01 00:00:00+00');
INSERT INTO public.shares VALUES
	('00059fdd-20b6-e844-3b3b-c864a96ea4d1', 274540062967353533, '00059fdd-2079-df41-3b3b-c8646573510f', '2200-01-01 00:00:00+00', false, 'private', '{"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '\x10c055adedc9cc78a886738fad4e944722d64b4306d05ec69f7069b288db8ffc'),
	('00059fdd-20b6-e846-3b3b-c8644fda1f5a', 1564034481799334509, '00059fdb-69c9-2f41-3b3b-c864c9cc1b2d', '2200-01-01 00:00:00+00', true, 'in-row', '{"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '\xeea439584ec7360ea89c4538321ab325d5b8c50b6e80d2bb417d90cd4984ee42');
INSERT INTO public.site VALUES
	('3b3bc864a7f4d3cf023971bc38b60daa', '2026-12-24 14:51:59.167322+00', '{"name": "site.invalid", "sync_timeout": 10000000000, "tombstone_ttl": 2592000000000000, "reconcile_every": 3600000000000}', NULL, '\x6e149be9d9b7d82eba7c03b39f50ff7403316e5085d912656fc6c26047fb70dc', '{}');
INSERT INTO public.soft_deleted VALUES
	(1564034481799334509, 4097, 1382906536, 1, 0, '00059fdb-69d8-7181-3b3b-c864c6be87ba', true, false, false, 'in-file', '11aafa0592eefa7a69c4040b0ddf1d8d', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9be7-794e-b2e3-064966c6ec40', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '00059fdb-69e7-b3c1-3b3b-c8646b5f880f', '2020-03-02 09:00:07.000002+00', '2020-03-09 09:00:07.000002+00', true, true, true, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'overwrite'),
	(1564034481799334509, 4097, 3653162414, 1, 0, '00059fdb-6a06-3841-3b3b-c864491e3954', true, false, false, 'gone', '34244fab10adcaf405affa6584cb7474', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9c09-7811-8ce7-d06005621d00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '00059fdb-6a15-7a81-3b3b-c864ae2ee76b', '2020-03-02 09:00:10.000002+00', '2020-03-09 09:00:10.000002+00', true, true, true, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'delete'),
	(868444334467062147, 8, 1395595071, 1, 0, '00059fdb-6bfd-c281-3b3b-c864cea53236', true, false, false, 'null-last', '91bb248359043fe98416e259c9bdf10d', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9c4d-7b81-8dbd-763466f85d5e', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '00059fdb-6c0d-04c1-3b3b-c864b3909e12', '2020-03-02 09:00:43.000002+00', '2020-03-09 09:00:43.000002+00', true, false, true, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'overwrite'),
	(4412907536427487, 9, 1260398410, 1, 0, '00059fdb-6c68-9241-3b3b-c8641d50ac68', false, false, false, 'purged', 'ff9a344674366cee6d23a1e3bda6c176', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9c62-72f4-905e-f24291c5e241', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 09:01:52.000001+00', NULL, '00059fdb-7039-2241-3b3b-c864cc19aed7', '2020-03-02 09:01:53.000002+00', '2020-03-09 09:01:53.000002+00', false, false, true, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'purge'),
	(1183313214745810709, 5, 2299234795, 1, 0, '00059fdb-70a3-f201-3b3b-c864b61e28a8', false, false, false, 'file', '0c10f4a0c12ba89211235026b861263d', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9c90-7410-aa18-b4ff4fc21d66', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '00059fdd-1dda-7c41-3b3b-c86494dab81c', '2020-03-02 11:02:01.000002+00', '2020-03-09 11:02:01.000002+00', true, false, false, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'purge'),
	(4461099182744184274, 21, 2423883579, 4, 4, '00059fdd-1e82-5501-3b3b-c86492587c96', false, false, false, 'log', 'b1c04d73ca4f27c0dd703bd3fdc4f364-2', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, '01a2a889-9d12-7be8-b63d-c6e26afbc850', NULL, NULL, NULL, NULL, '{"sources": [{"key": "log", "size": 14, "bucket": "assembled", "version": "00059fdd1e7312c13b3bc864409e75ac"}, {"size": 7}]}', NULL, NULL, NULL, NULL, '00059fdd-1e91-9741-3b3b-c8641b381e5d', '2020-03-02 11:02:13.000002+00', '2020-03-09 11:02:13.000002+00', true, false, true, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'purge'),
	(4461099182744184274, 4137, 868342212, 2, 2, '00059fdd-1eb0-1bc1-3b3b-c864c18ee86f', false, false, false, 'released', 'b0d3cfbdcafa5470994b046afd279199-2', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, '01a2a889-9d30-7565-8ffc-51968ef4cc85', NULL, NULL, NULL, NULL, '{"sources": [{"key": "head", "size": 40, "bucket": "assembled", "version": "00059fdd1e0843013b3bc864cc446fea"}, {"key": "part-of-released", "size": 4097, "bucket": "assembled", "version": "00059fdd1ea0d9813b3bc864c86a4680"}]}', NULL, NULL, NULL, NULL, '00059fdd-1ebf-5e01-3b3b-c864ff787d09', '2020-03-02 11:02:16.000002+00', '2020-03-09 11:02:16.000002+00', true, false, true, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'purge'),
	(2856348500151682246, 8, 4115840383, 1, 0, '00059fdd-202d-9401-3b3b-c8640d39fe06', true, false, false, 'file', '0a6c455224a05cf25ef83e99009e7be8', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9e76-7c05-9d67-73d0f017f6ad', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '00059fdd-203c-d641-3b3b-c864cd95c952', '2020-03-02 11:02:41.000002+00', '2020-03-09 11:02:41.000002+00', true, true, true, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'purge'),
	(4880197579933836741, 24, 2570993452, 1, 0, '00059fdd-21ab-0c41-3b3b-c864fb2f88b1', false, false, false, 'files/old', '80bdb2b5b6c19312ac38ee5bbfd78042', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9ebf-7ee9-ace4-98a2797daf06', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:03:06.000001+00', NULL, '00059fdd-21f7-5781-3b3b-c864f5ab68ce', '2020-03-02 11:03:10.000002+00', '2021-03-02 11:03:10.000002+00', true, false, true, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'purge'),
	(4880197579933836741, 10000, 2598192886, 1, 0, '00059fdd-219b-ca01-3b3b-c864e1102fe9', false, false, false, 'files/large', '2a9024177c86830cb3dc89eb6717e573', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9ebd-70f9-bfc8-4ecfceb907f8', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '00059fdd-2206-99c1-3b3b-c864fef43b78', '2020-03-02 11:03:11.000002+00', '2021-03-02 11:03:11.000002+00', true, false, true, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'purge'),
	(4880197579933836741, 7, 1495360506, 1, 0, '00059fdd-218c-87c1-3b3b-c8643ca00463', false, false, false, 'files/3', '23bb1b13ee7923be0bff63a9b07beac7', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9eba-7b94-afac-720e2a6b8fe0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '00059fdd-2215-dc01-3b3b-c864819dbbf0', '2020-03-02 11:03:12.000002+00', '2021-03-02 11:03:12.000002+00', true, false, true, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'purge'),
	(6285118949549947317, 12, 566532191, 1, 0, '00059fdd-2262-2741-3b3b-c864ff698dcf', true, false, false, 'file', 'f21e7cd7dccca80c850d827f98620382', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9f14-7bc6-8de6-4fa2674f7740', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '00059fdd-2604-f081-3b3b-c864ab0a2260', '2020-03-02 11:04:18.000002+00', '2020-03-09 11:04:18.000002+00', true, true, true, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'overwrite'),
	(1320985638936475113, 19, 3992164930, 1, 0, '00059fdd-2632-b741-3b3b-c8643e95f91a', false, false, false, 'file', '6f1b2b2b047feb3352bc862282e8f03b', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9f29-7b40-b173-36f28bd8371a', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '00059fdd-2641-f981-3b3b-c8641e2fc137', '2020-03-02 11:04:22.000002+00', '2020-03-09 11:04:22.000002+00', true, false, true, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'purge'),
	(863773850154791978, 6, 1692430400, 1, 0, '00059fdd-2b25-3201-3b3b-c86473938c8a', false, false, false, 'rolled/5', '60d8da88d3c460863209921056ecab90', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9f8e-72c5-b76e-23eb8acf2b3b', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:05:50.000001+00', NULL, '00059fdd-2b90-01c1-3b3b-c864cc9bf156', '2020-03-02 11:05:51.000002+00', '2020-03-09 11:05:51.000002+00', false, false, true, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'purge'),
	(85977929400619358, 8, 630497910, 1, 0, '00059fdd-2c0a-13c1-3b3b-c864b25874ec', false, false, false, 'purged/1', '67d503b1f6e5fb9340a956b7a71c6cc5', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9fbc-7474-aa04-63fd2d2e5bc0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '00059fdd-2c19-5606-3b3b-c864b0cbd65d', '2020-03-02 11:06:00.000007+00', '2020-03-09 11:06:00.000007+00', true, false, true, '{"job": "empty-n7ebm2bjddizivbk", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'empty-bucket'),
	(8199440166254896068, 0, 0, 0, 0, '00059fde-deea-33e7-3b3b-c86411619dd9', true, false, false, '.cairn-trial-QARV3X7LOOGFRR7QO2OT3BXR54', 'd41d8cd98f00b204e9800998ecf8427e', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, NULL, '{"type": "application/octet-stream", "user": {"cairn-source": ".cairn-trial-QARV3X7LOOGFRR7QO2OT3BXR54"}}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '00059fde-deea-33e9-3b3b-c86450bbe147', '2020-03-02 13:07:35.000042+00', '2020-03-09 13:07:35.000042+00', true, true, true, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'delete'),
	(1564025978210769847, 23, 1807522397, 1, 0, '00059fde-dead-2ac1-3b3b-c8645422bf54', false, false, false, 'purged', '0679acdc855d37fed49d3ec903a9918d', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-a1a7-74ae-9977-fe199d3ed8dd', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '00059fde-def9-7601-3b3b-c86497bb51e9', '2020-03-02 13:07:36.000002+00', '2020-03-09 13:07:36.000002+00', true, false, true, '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'purge'),
	(6889783451051211240, 8, 3389380428, 1, 0, '00059fde-df45-c141-3b3b-c864bed51c25', true, false, false, 'doomed/1', '9ff6e94bb5f31f36a4898dac10454ed7', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-a279-77a2-bbec-97b8d50d5550', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '00059fde-df73-8807-3b3b-c86482ebaaa0', '2020-03-02 13:07:44.000009+00', '2020-03-09 13:07:44.000009+00', true, true, true, '{"job": "delete-6inpiuzlanmf2prn", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'delete'),
	(6889783451051211240, 8, 3646235832, 1, 0, '00059fde-df55-0381-3b3b-c8643b0a9d6d', true, false, false, 'doomed/2', '1d6adf8efb0e08998b89965d92e80fb6', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-a27b-7c7d-990d-d2786b7369f6', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '00059fde-df73-8808-3b3b-c864d935c8e1', '2020-03-02 13:07:44.000009+00', '2020-03-09 13:07:44.000009+00', true, true, true, '{"job": "delete-6inpiuzlanmf2prn", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', 'delete');
INSERT INTO public.soft_hidden VALUES
	(4880197579933836741, '00059fdd-21ba-4e81-3b3b-c8648d601105', 'files/old', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '00059fdd-21e8-1541-3b3b-c864c30b338b', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL);
INSERT INTO public.tombstones VALUES
	(1564025978210769847, 5288740964, '2020-03-02 13:07:36.000004+00', '00059fde-dead-2ac1-3b3b-c8645422bf54', 'purged');
INSERT INTO public.traffic VALUES
	(2351556856532161996, 2, 4097, 0, '2020-03-02', '94d1eb1cf812c9d2aa549477bbc91bd4'),
	(5994897900806752622, 3, 85, 0, '2020-03-02', '94d1eb1cf812c9d2aa549477bbc91bd4'),
	(4461099182744184274, 22, 1057846, 1701, '2020-03-02', '94d1eb1cf812c9d2aa549477bbc91bd4'),
	(1564034481799334509, 27, 1066652, 0, '2020-03-02', '94d1eb1cf812c9d2aa549477bbc91bd4'),
	(85977929400619358, 3, 83, 0, '2020-03-02', '94d1eb1cf812c9d2aa549477bbc91bd4'),
	(8199440166254896068, 9, 22, 1097, '2020-03-02', '94d1eb1cf812c9d2aa549477bbc91bd4'),
	(6489621152421920842, 5, 115, 0, '2020-03-02', '94d1eb1cf812c9d2aa549477bbc91bd4'),
	(274540062967353533, 7, 143, 0, '2020-03-02', '94d1eb1cf812c9d2aa549477bbc91bd4'),
	(8572625294775304230, 3, 96, 0, '2020-03-02', '94d1eb1cf812c9d2aa549477bbc91bd4'),
	(4412907536427487, 11, 122, 0, '2020-03-02', '94d1eb1cf812c9d2aa549477bbc91bd4'),
	(863773850154791978, 20, 216, 0, '2020-03-02', '94d1eb1cf812c9d2aa549477bbc91bd4'),
	(4383727592955677864, 2, 5, 0, '2020-03-02', 'a98dadcba4c89e2e2d741043b7cd65ea'),
	(6091077860137059054, 9, 94, 0, '2020-03-02', '94d1eb1cf812c9d2aa549477bbc91bd4'),
	(1564025978210769847, 5, 116, 0, '2020-03-02', '94d1eb1cf812c9d2aa549477bbc91bd4'),
	(6285118949549947317, 3, 16, 0, '2020-03-02', '94d1eb1cf812c9d2aa549477bbc91bd4'),
	(735177382599844920, 7, 4248, 3457, '2020-03-02', '94d1eb1cf812c9d2aa549477bbc91bd4'),
	(4880197579933836741, 16, 10133, 0, '2020-03-02', '94d1eb1cf812c9d2aa549477bbc91bd4'),
	(4712505753527019718, 26, 174, 0, '2020-03-02', '94d1eb1cf812c9d2aa549477bbc91bd4'),
	(9028925461342105956, 6, 94, 0, '2020-03-02', '94d1eb1cf812c9d2aa549477bbc91bd4'),
	(3976290289364088551, 8, 8853, 3886, '2020-03-02', '94d1eb1cf812c9d2aa549477bbc91bd4'),
	(4647838592361417508, 10, 2269, 0, '2020-03-02', '94d1eb1cf812c9d2aa549477bbc91bd4'),
	(1183313214745810709, 6, 96, 0, '2020-03-02', '94d1eb1cf812c9d2aa549477bbc91bd4'),
	(868444334467062147, 15, 463, 0, '2020-03-02', '94d1eb1cf812c9d2aa549477bbc91bd4'),
	(4740137610471727768, 2, 75, 0, '2020-03-02', '94d1eb1cf812c9d2aa549477bbc91bd4'),
	(6889783451051211240, 4, 24, 0, '2020-03-02', '94d1eb1cf812c9d2aa549477bbc91bd4');
INSERT INTO public.uploads VALUES
	('00059fdd-1f0b-a941-3b3b-c86479434c2f', 4461099182744184274, 'unfinished', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '{"acl": [{"to": "everyone", "permission": "READ"}, {"to": "user:94d1eb1cf812c9d2aa549477bbc91bd4", "permission": "FULL_CONTROL"}], "tags": {"take": "3"}, "metadata": {"type": "video/mp4"}, "algorithm": "CRC32", "full_object": true}'),
	('00059fdd-1f2a-2dc2-3b3b-c864caf4fdf0', 4461099182744184274, 'from-the-console', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '{"metadata": {}, "file_size": 1073741824}');
INSERT INTO public.users VALUES
	('94d1eb1cf812c9d2aa549477bbc91bd4', 'ada', 'ad@example.com', 'ada', 'ad@example.com', true, '$argon2id$v=19$m=19456,t=2,p=1$De9kRVpanrsb0VuPJoZlKg$PPUzftqvRRWecAKxolQYi41fAr6E88K7msfkGxn8HOo', false, '2026-12-24 14:51:59.592854+00'),
	('a98dadcba4c89e2e2d741043b7cd65ea', 'ben', 'be@example.com', 'ben', 'be@example.com', false, '$argon2id$v=19$m=19456,t=2,p=1$D+PXH6Oi9T8MXtciVB3sLQ$0CU1hxspRtuZv3rTB7tpJOoj8hTZ1bKqm2zsi25AeM8', false, '2026-12-24 14:51:59.651111+00'),
	('5c7e0e4260cbeffd4feeb40d6e4688c2', 'zoë', 'zo@example.com', 'zoë', 'zo@example.com', false, '$argon2id$v=19$m=19456,t=2,p=1$Q/Rc3tpnznI/PnvrTCuumA$ec2qG69GBMbBvcV0xBwIHZ1v7xT9D3XxiA5qXdN56Ns', false, '2026-12-24 14:51:59.753818+00'),
	('0d54dfb1e0a14c266c376b66a5b014d8', 'cleo', 'cl@example.com', 'cleo', 'cl@example.com', false, '$argon2id$v=19$m=19456,t=2,p=1$ouYY8Sci39w9Oz31dHfz5A$jT2UJ7wDkQzJI5nzMubqrDtJKuIdIlrt+nbG4b8skzw', true, '2026-12-24 14:51:59.710987+00');
INSERT INTO public.versions VALUES
	(2351556856532161996, 4097, 1032174409, 1, 0, '00059fdb-699b-6881-3b3b-c864b4725224', true, false, false, 'in-s3', '1000612b322f27cd33460ae21bc9e2a1', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9baf-71db-a9c6-6989cb5b8bd2', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1564034481799334509, 0, 0, 0, 0, '00059fdb-69b9-ed01-3b3b-c8645746ced1', true, false, false, 'empty', 'd41d8cd98f00b204e9800998ecf8427e', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1564034481799334509, 4096, 648967008, 1, 0, '00059fdb-69c9-2f41-3b3b-c864c9cc1b2d', true, false, false, 'in-row', 'c0da87f572f059fa31ce23ccacc3b63f', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9be2-71fc-b314-1444190311e0', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1564034481799334509, 4097, 1699722106, 1, 0, '00059fdb-69e7-b3c1-3b3b-c8646b5f880f', true, false, false, 'in-file', '92cb3ce8c8b402539f27bdf229c14101', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9bed-7bde-9da1-cdb8662ac927', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1564034481799334509, 1048676, 264535327, 1, 0, '00059fdb-69f6-f601-3b3b-c864948d7321', true, false, false, 'two-blocks', '895a9be222dd7464de319cf1552d49c8', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9bfb-71db-8639-ff61f4563e51', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1564034481799334509, 7, 301846594, 1, 0, '00059fdb-6a24-bcc1-3b3b-c864dad9c1f9', true, false, false, 'folder/', 'c807abc01c3358b2409f070c37c24516', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9c11-70b5-9192-cd9cbad212da', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1564034481799334509, 4, 1548419521, 1, 0, '00059fdb-6a33-ff01-3b3b-c864e64b083c', true, false, false, 'a//b', '32e9eecebee81949778d8679ab5a0978', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9c12-7d6f-a463-7cb0e0752ce5', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1564034481799334509, 6, 2967254724, 1, 0, '00059fdb-6a43-4141-3b3b-c864077b1603', true, false, false, 'a/../b', 'ab8571e2483e5507e054273d486f829c', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9c14-774e-8278-ffc9f44ac94b', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1564034481799334509, 17, 3098725359, 1, 0, '00059fdb-6a52-8381-3b3b-c8645f7fdccb', true, false, false, 'tab	quote''"\ +%&<', 'ea09581963dae05ee5ff04f80375b68f', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9c16-71f3-9e43-65f1b7e49563', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1564034481799334509, 24, 1302748550, 1, 0, '00059fdb-6a61-c5c1-3b3b-c8641c23b95a', true, false, false, '日本語/مرحبا.txt', 'dba256e723c6d47b2164553c70c87f36', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9c17-7c16-8579-5be4a609fcac', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1564034481799334509, 3, 3658336305, 1, 0, '00059fdb-6a71-0801-3b3b-c864d67c6889', true, false, false, 'é', '5526861fbb1e71a1bda6ac364310a807', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9c19-754d-a274-47bfada11501', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1564034481799334509, 2, 464227804, 1, 0, '00059fdb-6a80-4a41-3b3b-c8640b8ffeb0', true, false, false, 'é', '66ddcd97cfdeabb2f6fb8a999b4bc76f', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9c1b-7172-8eae-583985a132d8', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1564034481799334509, 1024, 88260433, 1, 0, '00059fdb-6a8f-8c81-3b3b-c864e20e2cfe', true, false, false, 'kkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkk', 'ac685d7cdabcf1579f488bdfb1659251', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9c1c-7dcc-9c08-a93ff3843ec7', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1564034481799334509, 2, 695980202, 1, 0, '00059fdb-6a9e-cec1-3b3b-c86458b5c615', true, false, false, 'described', '99914b932bd37a50b983c5e7c90ae93b', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9c1e-7e7b-a547-0851b6361a9b', NULL, '{"type": "application/json", "user": {"author": "Ada"}, "cache": "max-age=60", "class": "STANDARD_IA", "expires": "Wed, 01 Jan 2031 00:00:00 GMT", "encoding": "br", "language": "fr", "disposition": "attachment; filename=\"a.json\""}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1564034481799334509, 50, 646929881, 1, 0, '00059fdb-6aae-1101-3b3b-c8645a1f44c8', true, false, false, 'checksums/sha256', '12a2d5fe4ba288eedab59dc5e93ee20d', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9c20-7eb1-af8e-10fee9899f3c', NULL, NULL, NULL, NULL, '{"value": "bfjk9GshYjd/soVlgPTigdbj+jsOLb4Q1iUoi4juC9M=", "algorithm": "SHA256"}', NULL, NULL, NULL, NULL, NULL),
	(1564034481799334509, 50, 3464245398, 1, 0, '00059fdb-6abd-5341-3b3b-c86497cacb3e', true, false, false, 'checksums/xxhash3', 'b6ea679cfc93a5bf7113f672be0e42a8', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9c22-74db-ab21-4c405b37dc4c', NULL, NULL, NULL, NULL, '{"value": "8bQ6+zAA5w4=", "algorithm": "XXHASH3"}', NULL, NULL, NULL, NULL, NULL),
	(1564034481799334509, 50, 2206578597, 1, 0, '00059fdb-6acc-9581-3b3b-c8643eaad275', true, false, false, 'checksums/xxhash128', '57aac395eea6119a036b1ad5f2e410da', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9c23-7526-b3db-f478e29c96dd', NULL, NULL, NULL, NULL, '{"value": "9t9nRe0syEFfpk+m+jkvAg==", "algorithm": "XXHASH128"}', NULL, NULL, NULL, NULL, NULL),
	(1564034481799334509, 50, 185964688, 1, 0, '00059fdb-6adb-d7c1-3b3b-c8644cff57fc', true, false, false, 'checksums/crc32', 'ce7fe10eef62c6c60e127a8ebedea979', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9c24-75c2-b475-38a97964ad92', NULL, NULL, NULL, NULL, '{"value": "MitFsA==", "algorithm": "CRC32"}', NULL, NULL, NULL, NULL, NULL),
	(1564034481799334509, 50, 946322006, 1, 0, '00059fdb-6aeb-1a01-3b3b-c864fc2fe115', true, false, false, 'checksums/crc32c', '95ed81acfe9f75cf8249a7b141b5cb2c', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9c25-7933-a9b2-725cf6723bf4', NULL, NULL, NULL, NULL, '{"value": "OGe6Vg==", "algorithm": "CRC32C"}', NULL, NULL, NULL, NULL, NULL),
	(1564034481799334509, 50, 632063331, 1, 0, '00059fdb-6afa-5c41-3b3b-c86401b9dc9c', true, false, false, 'checksums/sha1', 'ac153227fe899bd4706d2890ed6539f5', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9c26-7eb5-a1d6-82f52110b490', NULL, NULL, NULL, NULL, '{"value": "ClYsTqcSyuwmdMPT5oRcQs2aan4=", "algorithm": "SHA1"}', NULL, NULL, NULL, NULL, NULL),
	(1564034481799334509, 50, 2115392715, 1, 0, '00059fdb-6b09-9e81-3b3b-c864a3194f1a', true, false, false, 'checksums/sha512', 'd46a0eaa7dadc00c44c509f2afa9e164', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9c28-73f8-9517-c5df290eabad', NULL, NULL, NULL, NULL, '{"value": "3bnkhsN6r68IstW14V0VQFObWw6e+vANpb4K+HG1yewxKQpxQa2ohKATv8uYNoPFb3hur7+50CldXkEthNhYEw==", "algorithm": "SHA512"}', NULL, NULL, NULL, NULL, NULL),
	(1564034481799334509, 50, 515287482, 1, 0, '00059fdb-6b18-e0c1-3b3b-c864e23dd97e', true, false, false, 'checksums/md5', '708cf52acc8e8f70ed356214a598c309', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9c2a-7187-9300-024101a3b00a', NULL, NULL, NULL, NULL, '{"value": "cIz1KsyOj3DtNWIUpZjDCQ==", "algorithm": "MD5"}', NULL, NULL, NULL, NULL, NULL),
	(1564034481799334509, 50, 3084379448, 1, 0, '00059fdb-6b28-2301-3b3b-c864d585576b', true, false, false, 'checksums/xxhash64', '892b7b0836d10acffe5b230bc0752ca5', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9c2b-735f-8d63-14a098486a84', NULL, NULL, NULL, NULL, '{"value": "buUFthtt5DU=", "algorithm": "XXHASH64"}', NULL, NULL, NULL, NULL, NULL),
	(1564034481799334509, 50, 2943165250, 1, 0, '00059fdb-6b37-6541-3b3b-c86422371b4d', true, false, false, 'checksums/crc64nvme', 'd0f11a27ba7a1d8c8594d0eeb4a08564', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9c2c-74c4-b24d-4a351c838a0f', NULL, NULL, NULL, NULL, '{"value": "8gSZgdv6Pbo=", "algorithm": "CRC64NVME"}', NULL, NULL, NULL, NULL, NULL),
	(868444334467062147, 22, 3409516363, 1, 0, '00059fdb-6b55-e9c1-3b3b-c864783267d6', true, false, false, 'null-first', 'a2147721c699ae7d2009d6ff7ea2b059', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9c33-7d6c-9ae9-2d3f85cae533', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 09:00:33.000001+00', NULL),
	(868444334467062147, 21, 1292423199, 1, 0, '00059fdb-6b74-6e41-3b3b-c864f73f3361', false, false, false, 'null-first', 'a8244087dd36648c6600adbbab974d0e', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9c38-78ba-bb08-035c8b1aadb4', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(868444334467062147, 23, 31008076, 1, 0, '00059fdb-6b83-b081-3b3b-c864068c4d4f', false, false, false, 'null-between', 'a0b214717832d51c583619bb24a6d6d8', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9c3e-770d-958d-a891ef089c12', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 09:00:38.000001+00', NULL),
	(868444334467062147, 15, 1450204199, 1, 0, '00059fdb-6bc0-b981-3b3b-c8648956aaf8', true, false, false, 'null-between', '35aa3663e781470e8d6d87465909afc4', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9c45-7099-a15d-5ae26ff3a0c7', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 09:00:40.000001+00', NULL),
	(868444334467062147, 13, 2702769315, 1, 0, '00059fdb-6bdf-3e01-3b3b-c8649fd9a506', false, false, false, 'null-between', '6dc71b414b606fc41a901b2d6fbd5971', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9c48-7a4e-8e86-bd68a01a3bf8', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(868444334467062147, 20, 2902329779, 1, 0, '00059fdb-6b92-f2c1-3b3b-c8648c24898c', false, false, false, 'null-last', 'cd65ffe770a840f632cdbe17d81c14e8', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9c40-74bf-a78f-9b9e08e832a8', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 09:00:42.000001+00', NULL),
	(868444334467062147, 15, 2083358197, 1, 0, '00059fdb-6c0d-04c1-3b3b-c864b3909e12', true, false, false, 'null-last', '3a2ba4c49fe1bf776534f20d427463d8', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9c4f-7224-a741-3ac833b71c8e', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(868444334467062147, 22, 3466049057, 1, 0, '00059fdb-6ba2-3501-3b3b-c8643d57e87f', false, false, false, 'null-marker', '92784d0d2d9143d4217d4acef90a274f', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9c42-7136-93cc-2215b92516f8', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 09:00:44.000001+00', NULL),
	(868444334467062147, 0, 0, 0, 0, '00059fdb-6c1c-4701-3b3b-c8645dcb1ddf', true, true, false, 'null-marker', '', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4412907536427487, 12, 1716063083, 1, 0, '00059fdb-6c59-5001-3b3b-c86410a39ac5', false, false, false, 'undeleted', 'de6568cbe7d58a8371cb2af78da57bff', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9c5f-7c2f-b59e-661e27f57c04', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 09:00:50.000001+00', NULL),
	(4412907536427487, 13, 477811189, 1, 0, '00059fdb-7029-e001-3b3b-c86469715ddc', false, false, false, 'purged', '3735b5727289dc04c897713ffb0eae36', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9c72-74e7-b5de-3c665b030380', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4412907536427487, 13, 1667339552, 1, 0, '00059fdb-7048-6481-3b3b-c864de962e60', false, false, false, 'deleted', 'e84ecdc7be1fdf9ddccc92131b72b724', '08f302a8210a9bbe05238d4a30d72ec6', '{"key": "CK7V3R6M6UBV63GE426E", "name": "dev", "user": "08f302a8210a9bbe05238d4a30d72ec6"}', '01a2a889-9c7d-7e5b-a98f-5b7a75f434e1', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 09:01:55.000001+00', NULL),
	(4412907536427487, 0, 0, 0, 0, '00059fdb-7057-a6c1-3b3b-c86409f7b5a4', false, true, false, 'deleted', '', '08f302a8210a9bbe05238d4a30d72ec6', '{"key": "CK7V3R6M6UBV63GE426E", "name": "dev", "user": "08f302a8210a9bbe05238d4a30d72ec6"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1183313214745810709, 16, 579608138, 1, 0, '00059fdb-7085-6d81-3b3b-c8642e2aaf5d', false, false, false, 'file', 'cb549e1b43e771023cd4f46af704f319', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9c8b-7e6c-8e19-29401e2d9f70', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 09:01:59.000001+00', NULL),
	(1183313214745810709, 0, 0, 0, 0, '00059fdb-7094-afc1-3b3b-c864f785784a', false, true, true, 'file', '', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4461099182744184274, 40, 1263243170, 1, 0, '00059fdd-1e08-4301-3b3b-c864cc446fea', false, false, false, 'head', '2194e8d15709f578b257fdbefa7d63cb', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9cb8-7adf-ac7c-b968981ddb12', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4461099182744184274, 1048676, 1598357687, 1, 0, '00059fdd-1e17-8541-3b3b-c864df0055da', false, false, false, 'block', '03e09bff6737fd280a84e6662e14458a', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9cc2-7e57-b398-982b18a5936a', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4461099182744184274, 4097, 1699722106, 1, 0, '00059fdd-1e26-c781-3b3b-c8642a38f58d', false, false, false, 'copy', '92cb3ce8c8b402539f27bdf229c14101', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9bed-7bde-9da1-cdb8662ac927', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4461099182744184274, 5243380, 2207335106, 5, 5, '00059fdd-1e36-09c1-3b3b-c864f0ccc576', false, false, false, 'large', '3be177a693efc223be9544880cf5b21c-5', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, '01a2a889-9cf5-74c8-a66e-00a6b3107ff2', NULL, NULL, NULL, NULL, '{"sources": [{"key": "block", "size": 1048676, "bucket": "assembled", "version": "00059fdd1e1785413b3bc864df0055da"}, {"key": "block", "size": 1048676, "bucket": "assembled", "version": "00059fdd1e1785413b3bc864df0055da"}, {"key": "block", "size": 1048676, "bucket": "assembled", "version": "00059fdd1e1785413b3bc864df0055da"}, {"key": "block", "size": 1048676, "bucket": "assembled", "version": "00059fdd1e1785413b3bc864df0055da"}, {"key": "block", "size": 1048676, "bucket": "assembled", "version": "00059fdd1e1785413b3bc864df0055da"}]}', NULL, NULL, NULL, NULL),
	(4461099182744184274, 5243460, 244031412, 7, 7, '00059fdd-1e45-4c01-3b3b-c8648e1d189d', false, false, false, 'nested', 'ed462c3ee2ddb1bade933e1cb7104b8a-3', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, '01a2a889-9d06-7150-9a49-af3904240695', NULL, NULL, NULL, NULL, '{"sources": [{"key": "head", "size": 40, "bucket": "assembled", "version": "00059fdd1e0843013b3bc864cc446fea"}, {"key": "large", "size": 5243380, "bucket": "assembled", "version": "00059fdd1e3609c13b3bc864f0ccc576"}, {"key": "head", "size": 40, "bucket": "assembled", "version": "00059fdd1e0843013b3bc864cc446fea"}]}', NULL, NULL, NULL, NULL),
	(4461099182744184274, 4, 2721553421, 1, 0, '00059fdd-1e54-8e41-3b3b-c8640c5607ae', false, false, false, 'log', '5bbf5a52328e7439ae6e719dfe712200', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9d0f-7689-92f4-888421363481', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:02:10.000001+00', NULL),
	(4461099182744184274, 8, 4239168420, 2, 2, '00059fdd-1e63-d081-3b3b-c8641d3c7c37', false, false, false, 'log', '3bb00262f2eb00a09398e3611f7697e2-2', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, '01a2a889-9d12-7be8-b63d-c6e26afbc850', NULL, NULL, NULL, NULL, '{"sources": [{"key": "log", "size": 4, "bucket": "assembled", "version": "00059fdd1e548e413b3bc8640c5607ae"}, {"size": 4}]}', NULL, NULL, '2020-03-02 11:02:11.000001+00', NULL),
	(4461099182744184274, 14, 933721100, 3, 3, '00059fdd-1e73-12c1-3b3b-c864409e75ac', false, false, false, 'log', '16ed6ea1738e4b5f8564eb2d81eeff35-2', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, '01a2a889-9d12-7be8-b63d-c6e26afbc850', NULL, NULL, NULL, NULL, '{"sources": [{"key": "log", "size": 8, "bucket": "assembled", "version": "00059fdd1e63d0813b3bc8641d3c7c37"}, {"size": 6}]}', NULL, NULL, '2020-03-02 11:02:12.000001+00', NULL),
	(4461099182744184274, 4097, 4079937000, 1, 0, '00059fdd-1ea0-d981-3b3b-c864c86a4680', false, false, false, 'part-of-released', '2b2cb088d04fdeca20c812d4803ed6db', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9d29-79fd-9820-eef678b2c05e', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4461099182744184274, 5242980, 3131028692, 6, 0, '00059fdd-1efc-6701-3b3b-c8644d6ed0a7', false, false, false, 'multipart', 'e1eae64dd532d4f0315b199649314210-2', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, '01a2a889-9d4d-78b7-b8c3-09cab5ebc1df', NULL, NULL, NULL, '{"value": "zwv3Zwef4nDuOu8FXllJ/22BqRQSwOl05wVBY8HOlrI=-2", "algorithm": "SHA256"}', '{"parts": [{"size": 5242880, "number": 1, "checksum": {"value": "IeM1bjhmDrSo+x5Sfn9coIiMzkZMT+TFDzygONP6Wyg=", "algorithm": "SHA256"}}, {"size": 100, "number": 2, "checksum": {"value": "JpE+K36qHEmoEsa8X3woLmmRddg6WHh8Xpn3XlyD6lk=", "algorithm": "SHA256"}}], "upload": "00059fdd1ecea0413b3bc8647bd7a86e"}', NULL, NULL, NULL, NULL),
	(4647838592361417508, 11, 3112472189, 1, 0, '00059fdd-1fa4-3fc1-3b3b-c864e06ad0b3', false, false, false, 'dated/report', '1cb5af17402c27f56e6e526852b5bded', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9e5c-7038-8225-81a072c4352f', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4647838592361417508, 12, 1867252789, 1, 0, '00059fdd-1fb3-8201-3b3b-c8641ca1bfd2', false, false, false, 'retagged', '3a48fcb966c980ea59ed3b848bae0b5e', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9e5f-70cf-9760-7e938cdc8c31', NULL, NULL, NULL, '{"empty": "", "cost centre": "Zürich"}', NULL, NULL, NULL, '00059fdd-1fc2-c441-3b3b-c8646a378cbe', NULL, NULL),
	(4383727592955677864, 5, 416359221, 1, 0, '00059fdd-1fe1-48c1-3b3b-c864bb67691c', true, false, false, 'first', '827ccb0eea8a706c4c34a16891f84e7b', 'a98dadcba4c89e2e2d741043b7cd65ea', '{"key": "CK5Y466LUF7JRH2ACXFV", "name": "ben", "user": "a98dadcba4c89e2e2d741043b7cd65ea"}', '01a2a889-9e69-7cc9-afc7-33d96f9a1740', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(8572625294775304230, 21, 337546460, 1, 0, '00059fdd-200f-0f81-3b3b-c8647a5fd82f', false, false, false, 'kept', 'a2ef23fe3588fa3dc77280efa63f84fb', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9e71-72df-8a03-54e423d1539b', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(274540062967353533, 29, 2078599235, 1, 0, '00059fdd-2079-df41-3b3b-c8646573510f', false, false, false, 'private', '6c7af605246928afa9a9b60bed71e849', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9e86-7a0c-a010-f1dd9daa4e52', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(274540062967353533, 10, 3787728445, 1, 0, '00059fdd-2089-2181-3b3b-c864bc04adbf', false, false, false, 'public', '52d6ce48b58023dbc75550a39d307ee9', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9e8a-7df2-86ce-7abe065553a7', NULL, NULL, '[{"to": "everyone", "permission": "READ"}, {"to": "user:94d1eb1cf812c9d2aa549477bbc91bd4", "permission": "FULL_CONTROL"}]', NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(274540062967353533, 17, 3841330430, 1, 0, '00059fdd-2098-63c1-3b3b-c8648482ba50', false, false, false, 'regranted', 'ca76117e78e80bcb0fa82a950d62e08a', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9e8d-72ae-89ca-da9fd685dc15', NULL, NULL, '[{"to": "user:5c7e0e4260cbeffd4feeb40d6e4688c2", "permission": "FULL_CONTROL"}]', NULL, NULL, NULL, '00059fdd-20a7-a601-3b3b-c864d8ece6a3', NULL, NULL, NULL),
	(274540062967353533, 12, 1970317607, 1, 0, '00059fdd-20b6-e841-3b3b-c864d044b26a', false, false, false, 'by-an-editor', '2a9348658f54a6197e0d029a354156d9', 'a98dadcba4c89e2e2d741043b7cd65ea', '{"key": "CK5Y466LUF7JRH2ACXFV", "name": "ben", "user": "a98dadcba4c89e2e2d741043b7cd65ea"}', '01a2a889-9e93-7c97-ae4a-cfdd78c6ddce', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(6091077860137059054, 19, 2584144994, 1, 0, '00059fdd-20e4-af01-3b3b-c8641275ddbe', false, false, false, 'stacked', 'e16d41b0c939cf4c5102604d8db781be', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9e9f-7d4d-8521-677fd8ec3d90', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:02:53.000001+00', NULL),
	(6091077860137059054, 0, 0, 0, 0, '00059fdd-20f3-f141-3b3b-c864f9b0763e', false, true, false, 'stacked', '', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(6091077860137059054, 0, 0, 0, 0, '00059fdd-2103-3381-3b3b-c8648e29e08f', false, true, false, 'never-written', '', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(6091077860137059054, 0, 0, 0, 0, '00059fdd-2112-75c1-3b3b-c86452477c76', false, true, false, 'stacked', '', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(6091077860137059054, 0, 0, 0, 0, '00059fdd-2121-b801-3b3b-c8648b355481', false, true, false, 'never-written', '', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(6091077860137059054, 0, 0, 0, 0, '00059fdd-2130-fa41-3b3b-c86479a32fe9', false, true, false, 'stacked', '', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(6091077860137059054, 0, 0, 0, 0, '00059fdd-2140-3c81-3b3b-c864a1b75b58', false, true, false, 'never-written', '', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4880197579933836741, 7, 3088716557, 1, 0, '00059fdd-216e-0341-3b3b-c8642d0d63fc', false, false, false, 'files/1', 'a6fb0d63bbe0133f28b85f636cbfa0c0', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9eb6-74eb-b725-66ebe46fae3a', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:03:14.000002+00', '[{"since": "00059fdd-2234-6081-3b3b-c864d43d33f8", "until": "00059fdd-2243-a2c9-3b3b-c864175562ed", "removed_by": {"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}, "reinstated_by": null}]'),
	(4880197579933836741, 7, 2873811193, 1, 0, '00059fdd-217d-4581-3b3b-c8644877e30f', false, false, false, 'files/2', 'd0614d2cbca3228faf57f11410534efb', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9eb8-778a-8784-6d7621eca07a', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:03:13.000002+00', '[{"since": "00059fdd-2225-1e41-3b3b-c86429d89121", "until": "00059fdd-2243-a2ca-3b3b-c864a989f492", "removed_by": {"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}, "reinstated_by": null}]'),
	(6285118949549947317, 4, 2631139130, 1, 0, '00059fdd-2604-f081-3b3b-c864ab0a2260', true, false, false, 'file', '0c821f675f132d790b3f25e79da739a7', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9f18-7cfe-92f1-6abcf96f438d', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(863773850154791978, 9, 540369960, 1, 0, '00059fdd-26bc-0b81-3b3b-c86470fc593d', false, false, false, 'deleted/1', 'a96c6815752c9439bc1ee24ef28245e4', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9f3d-7bd3-bc25-e0daee425fe4', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:34.000007+00', NULL),
	(863773850154791978, 9, 862296028, 1, 0, '00059fdd-26cb-4dc1-3b3b-c86425ade828', false, false, false, 'deleted/2', '0ae74828c0672cf0e6b16ec16e02b05a', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9f40-719d-801f-fcc1599e8cc2', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:34.000008+00', NULL),
	(863773850154791978, 9, 3238925535, 1, 0, '00059fdd-26da-9001-3b3b-c86497bd66c1', false, false, false, 'deleted/3', 'ba2bd6687ac108b9af75d0a5842721af', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9f41-7c20-98d0-5f33a672d5a8', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:04:34.000011+00', NULL),
	(5994897900806752622, 10, 4268702413, 1, 0, '00059fdd-26ac-c941-3b3b-c8649c5e2894', false, false, false, 'copied/1', 'a421c0da06f424443921bdaf790f99d1', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9f3b-76c0-9b7e-133ccd002089', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:05:38.000006+00', NULL),
	(863773850154791978, 0, 0, 0, 0, '00059fdd-2ae8-2908-3b3b-c86413f6e1c6', false, true, false, 'moved/1', '', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"job": "undo-4tgirihbpy3enhmz", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(863773850154791978, 0, 0, 0, 0, '00059fdd-2ae8-290a-3b3b-c864d3ab51f7', false, true, false, 'moved/2', '', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"job": "undo-4tgirihbpy3enhmz", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(863773850154791978, 8, 4055564973, 1, 0, '00059fdd-2af7-6b41-3b3b-c864af233ee3', false, false, false, 'rolled/1', 'd382bd9a08ca648d33ccbb5f40223289', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9f89-7856-b910-e2fae63b5b8b', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:05:46.000001+00', NULL),
	(863773850154791978, 8, 3807113561, 1, 0, '00059fdd-2b06-ad81-3b3b-c864b951affa', false, false, false, 'rolled/2', '33aeb4ce4ce0801938270d0a07bfa9a5', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9f8b-73f4-a4a9-244ef97905d6', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:05:47.000001+00', NULL),
	(863773850154791978, 8, 276853338, 1, 0, '00059fdd-2b15-efc1-3b3b-c864d1e8b72b', false, false, false, 'rolled/3', '8e1dc958714af767880975f53b212d5d', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9f8c-7d00-88e3-8cb3bff39650', NULL, NULL, '[{"to": "everyone", "permission": "READ"}, {"to": "user:94d1eb1cf812c9d2aa549477bbc91bd4", "permission": "FULL_CONTROL"}]', NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:05:48.000001+00', NULL),
	(863773850154791978, 7, 2119990736, 1, 0, '00059fdd-2b43-b681-3b3b-c86403d9c167', false, false, false, 'rolled/1', '8bd5fa0f9490e5d093ac6a9550c7e751', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9f8f-77b6-bb44-3610433f325c', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:05:52.000009+00', NULL),
	(863773850154791978, 7, 2119990736, 1, 0, '00059fdd-2b52-f8c1-3b3b-c8648338b319', false, false, false, 'rolled/2', '8bd5fa0f9490e5d093ac6a9550c7e751', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9f91-7ab4-b7b5-6e141ff2e896', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:05:52.00001+00', NULL),
	(5994897900806752622, 8, 1285273364, 1, 0, '00059fdd-2ac9-a486-3b3b-c864d17d3d60', false, false, false, 'copied/1', '19b62163d66ba41f3b33e22bd3d1068e', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"job": "copy-3fancw3iueu5yhyq", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9f5e-7ad2-9d75-eaf1f84158ad', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(863773850154791978, 8, 1285273364, 1, 0, '00059fdd-2aab-2001-3b3b-c8646e51a459', false, false, false, 'source/1', '19b62163d66ba41f3b33e22bd3d1068e', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9f5e-7ad2-9d75-eaf1f84158ad', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:05:39.000008+00', NULL),
	(863773850154791978, 8, 1607156960, 1, 0, '00059fdd-2aba-6241-3b3b-c864708187df', false, false, false, 'source/2', '2d6c888257e74941dc90bfeeb81e9f25', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9f60-74d5-998a-f5cc7810c798', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:05:39.00001+00', NULL),
	(863773850154791978, 8, 1285273364, 1, 0, '00059fdd-2ad8-e6c7-3b3b-c864a1af9a29', false, false, false, 'moved/1', '19b62163d66ba41f3b33e22bd3d1068e', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"job": "move-daqjtyp6lfq5p4po", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9f5e-7ad2-9d75-eaf1f84158ad', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:05:40.000008+00', NULL),
	(863773850154791978, 8, 1607156960, 1, 0, '00059fdd-2ad8-e6c9-3b3b-c8644f467029', false, false, false, 'moved/2', '2d6c888257e74941dc90bfeeb81e9f25', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"job": "move-daqjtyp6lfq5p4po", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9f60-74d5-998a-f5cc7810c798', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:05:40.00001+00', NULL),
	(8199440166254896068, 22, 1717926712, 1, 0, '00059fde-deea-33f1-3b3b-c864fd5af2e4', true, false, false, 'withdrawn', 'f0e709cfc9528216ae010429b4ad5da7', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-a22d-705d-b62e-25f3468ff817', NULL, '{"type": "binary/octet-stream", "user": {"cairn-source": "e7f9f887c01a0887", "cairn-version": "00059fdedebc6d013b3bc8648f064f30"}}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(863773850154791978, 7, 2119990736, 1, 0, '00059fdd-2b62-3b01-3b3b-c864e6fc9db5', false, false, false, 'rolled/3', '8bd5fa0f9490e5d093ac6a9550c7e751', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9f93-75df-9658-ede27328a06b', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(863773850154791978, 7, 2119990736, 1, 0, '00059fdd-2b71-7d41-3b3b-c864b488f4a9', false, false, false, 'rolled/4', '8bd5fa0f9490e5d093ac6a9550c7e751', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9f94-7cf1-bf92-cf621b3ca8a9', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(863773850154791978, 7, 2119990736, 1, 0, '00059fdd-2b80-bf81-3b3b-c864e419f0d0', false, false, false, 'rolled/5', '8bd5fa0f9490e5d093ac6a9550c7e751', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9f96-70c9-beff-edde9b167850', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(863773850154791978, 8, 4055564973, 1, 0, '00059fdd-2b9f-4409-3b3b-c864c9976f30', false, false, false, 'rolled/1', 'd382bd9a08ca648d33ccbb5f40223289', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"job": "rollback-ztcslmngsx4dbtwr", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9f89-7856-b910-e2fae63b5b8b', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:05:46.000001+00', NULL),
	(863773850154791978, 8, 3807113561, 1, 0, '00059fdd-2b9f-440a-3b3b-c8646c8f72e0', false, false, false, 'rolled/2', '33aeb4ce4ce0801938270d0a07bfa9a5', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"job": "rollback-ztcslmngsx4dbtwr", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9f8b-73f4-a4a9-244ef97905d6', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:05:47.000001+00', NULL),
	(4712505753527019718, 8, 1593721730, 1, 0, '00059fdd-2c56-5f01-3b3b-c864d5e0b7a8', false, false, false, 'photos/2', '5a07d5f4226766410d96ecce43822ac7', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9fc9-7907-a637-c552c606a453', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:06:16.000001+00', NULL),
	(4712505753527019718, 8, 2895495297, 1, 0, '00059fdd-2c65-a141-3b3b-c864c26798fc', false, false, false, 'photos/3', '38b297ee5376aef8273d4de2f381d1d6', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9fcb-7dbc-b315-e3d7ac107ac1', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:06:17.000001+00', NULL),
	(863773850154791978, 11, 1238356293, 1, 0, '00059fdd-2bcd-0ac1-3b3b-c8642246eabd', false, false, false, 'cancelled/3', 'dd00f7bcbdaf21301b038308bd7d01ef', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9faf-7892-876d-ef3e081de230', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(863773850154791978, 11, 2834604466, 1, 0, '00059fdd-2bae-8641-3b3b-c864a47ac3cf', false, false, false, 'cancelled/1', '52682bfa165ad7d7387110ffb2a8d1c5', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9fac-7548-822b-58e6c99c9e00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:05:56.000007+00', NULL),
	(863773850154791978, 11, 3148108358, 1, 0, '00059fdd-2bbd-c881-3b3b-c864996aa4b0', false, false, false, 'cancelled/2', 'e1c3adfd42eb0e42eb3af7c269840fe1', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9fad-7f17-ad88-c5c6e288a147', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 11:05:56.000008+00', NULL),
	(863773850154791978, 0, 0, 0, 0, '00059fdd-2bdc-4d07-3b3b-c86439bffbfd', false, true, false, 'cancelled/1', '', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"job": "delete-dl5k34gbljryr5mj", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(863773850154791978, 0, 0, 0, 0, '00059fdd-2bdc-4d08-3b3b-c8646452df5c', false, true, false, 'cancelled/2', '', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"job": "delete-dl5k34gbljryr5mj", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4712505753527019718, 8, 2019533930, 1, 0, '00059fdd-2c74-e381-3b3b-c86405ebafac', false, false, false, 'photos/4', 'd5dffaa1c1420a262e2b5927858d1d2e', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9fcd-7686-b1ca-384a47d13054', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:06:18.000001+00', NULL),
	(4712505753527019718, 8, 1303294070, 1, 0, '00059fdd-2c47-1cc1-3b3b-c864ba1b6aef', false, false, false, 'photos/1', '82b56f19914b386f7544396c82983f7d', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9fc7-7a9b-9af2-663634d115aa', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:06:15.000001+00', NULL),
	(4712505753527019718, 8, 2318673769, 1, 0, '00059fdd-2c84-25c1-3b3b-c864733dfebf', false, false, false, 'photos/5', '27ef40b8ae8195dcb51e2c23b2f300be', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9fce-7b91-89c2-3f87df071611', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:06:19.000001+00', NULL),
	(4712505753527019718, 0, 0, 0, 0, '00059fde-da25-7fc1-3b3b-c864d916662b', false, true, false, 'photos/1', '', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKFMVFV3RMY6QDV7RGBK", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4712505753527019718, 0, 0, 0, 0, '00059fde-da34-c201-3b3b-c86478b82f03', false, true, false, 'photos/2', '', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKFMVFV3RMY6QDV7RGBK", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4712505753527019718, 0, 0, 0, 0, '00059fde-da44-0441-3b3b-c8641da4538a', false, true, false, 'photos/3', '', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKFMVFV3RMY6QDV7RGBK", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4712505753527019718, 0, 0, 0, 0, '00059fde-da53-4681-3b3b-c864c2e18bc3', false, true, false, 'photos/4', '', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKFMVFV3RMY6QDV7RGBK", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4712505753527019718, 0, 0, 0, 0, '00059fde-da62-88c1-3b3b-c864833741ce', false, true, false, 'photos/5', '', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKFMVFV3RMY6QDV7RGBK", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4712505753527019718, 8, 2573522077, 1, 0, '00059fdd-2c93-6801-3b3b-c864c243c56e', false, false, false, 'photos/6', '84fc1d17bb4829bb8517106dbbc1eb12', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9fd0-7107-803c-31e95712b38f', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:06:20.000001+00', NULL),
	(4712505753527019718, 0, 0, 0, 0, '00059fde-da71-cb01-3b3b-c8645d5042ad', false, true, false, 'photos/6', '', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKFMVFV3RMY6QDV7RGBK", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4712505753527019718, 8, 1796167582, 1, 0, '00059fdd-2ca2-aa41-3b3b-c864b2310b57', false, false, false, 'photos/7', 'c65301a6dc809ec76090ee2c0856990f', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9fd1-7a16-a016-a55772b7ce2a', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:06:21.000001+00', NULL),
	(4712505753527019718, 0, 0, 0, 0, '00059fde-da81-0d41-3b3b-c864aaba89f8', false, true, false, 'photos/7', '', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKFMVFV3RMY6QDV7RGBK", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4712505753527019718, 8, 891055034, 1, 0, '00059fdd-2cb1-ec81-3b3b-c864194a7a0f', false, false, false, 'photos/8', '833ac5d2cfc830966cf3b820d5123038', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9fd3-7698-b806-7e9e73e500a2', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:06:22.000001+00', NULL),
	(4712505753527019718, 0, 0, 0, 0, '00059fde-da90-4f81-3b3b-c864386303a6', false, true, false, 'photos/8', '', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKFMVFV3RMY6QDV7RGBK", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4712505753527019718, 8, 3346524345, 1, 0, '00059fdd-2cc1-2ec1-3b3b-c864e05a12f4', false, false, false, 'photos/9', 'f210aea0933a713337a4afe5ae48c528', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9fd5-708f-85b1-c7c422775a82', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:06:23.000001+00', NULL),
	(4712505753527019718, 0, 0, 0, 0, '00059fde-da9f-91c1-3b3b-c8645cc5417f', false, true, false, 'photos/9', '', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKFMVFV3RMY6QDV7RGBK", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4712505753527019718, 9, 904529845, 1, 0, '00059fdd-2cd0-7101-3b3b-c8646a24d872', false, false, false, 'photos/10', 'aa70b83c766733acedb8a8febc893288', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9fd7-7189-b025-df7b03eefdbd', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:06:24.000001+00', NULL),
	(4712505753527019718, 0, 0, 0, 0, '00059fde-daae-d401-3b3b-c86409feaf78', false, true, false, 'photos/10', '', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKFMVFV3RMY6QDV7RGBK", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4712505753527019718, 9, 3347154102, 1, 0, '00059fdd-2cdf-b341-3b3b-c8649337de1d', false, false, false, 'photos/11', 'afe2f719efee5538df0e7104ebf94377', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9fd8-77dc-83cf-339e9c3f572d', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:06:25.000001+00', NULL),
	(4712505753527019718, 0, 0, 0, 0, '00059fde-dabe-1641-3b3b-c86402b855d6', false, true, false, 'photos/11', '', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKFMVFV3RMY6QDV7RGBK", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(4712505753527019718, 9, 3570497346, 1, 0, '00059fdd-2cee-f581-3b3b-c8649142086d', false, false, false, 'photos/12', '616fe723d6d3857a863b0d6ede7f8059', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-9fd9-7bc7-8719-89273933e694', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:06:26.000001+00', NULL),
	(4712505753527019718, 0, 0, 0, 0, '00059fde-dacd-5881-3b3b-c864e3da81f0', false, true, false, 'photos/12', '', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKFMVFV3RMY6QDV7RGBK", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(735177382599844920, 28, 4150954229, 1, 0, '00059fde-de60-df87-a87f-c184e761b088', false, false, false, 'file', 'abbf2f87ea8ce4367cc8cdeabdef1995', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"name": "ada", "user": "eef40bc846830bab00528b1c179a4ec5"}', '01a2a889-a042-7a73-81df-c534bc7a4e5b', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:07:26.000019+00', NULL),
	(3976290289364088551, 4097, 2543518148, 1, 0, '00059fde-de60-dfad-a87f-c184abf666c2', false, false, false, 'file', 'f73b35c7cfb49d6ca57f6be7456c6dfa', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"name": "ada", "user": "eef40bc846830bab00528b1c179a4ec5"}', '01a2a889-a0fb-711c-b0ca-8fdc74c3bede', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:07:26.000058+00', NULL),
	(1564025978210769847, 18, 3681205577, 1, 0, '00059fde-df08-b841-3b3b-c8644a987809', false, false, false, 'unsent', '16158148a42420a4512be940698a571e', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-a240-751e-b22a-885d92a7c4ab', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(6489621152421920842, 22, 1717926712, 1, 0, '00059fde-debc-6d01-3b3b-c8648f064f30', false, false, false, 'withdrawn', 'f0e709cfc9528216ae010429b4ad5da7', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-a1ac-7e43-ab0f-92f248790e60', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2020-03-02 13:07:38.000001+00', NULL),
	(6489621152421920842, 0, 0, 0, 0, '00059fde-df17-fa81-3b3b-c86493f2bd71', false, true, false, 'withdrawn', '', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(6489621152421920842, 18, 3681205577, 1, 0, '00059fde-df27-3cc1-3b3b-c864990bbfcb', false, false, false, 'unsent', '16158148a42420a4512be940698a571e', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-a244-7e89-b21f-95818560e85c', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(6889783451051211240, 8, 725526459, 1, 0, '00059fde-df64-45c1-3b3b-c8642c6393b1', true, false, false, 'doomed/3', '2382a98b9dec6218fee5064c529ead30', '94d1eb1cf812c9d2aa549477bbc91bd4', '{"key": "CKLNPCS7ZRMTRYERU3FH", "name": "ada", "user": "94d1eb1cf812c9d2aa549477bbc91bd4"}', '01a2a889-a27e-7e11-93f0-59233e0c43f9', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.wanted_blobs VALUES
	('01a2a889-a0fb-711c-b0ca-8fdc74c3bede', 3976290289364088551, '2020-03-02 13:07:26.000113+00', 0, '');
INSERT INTO public.webhook VALUES
	(true, '\x6b6579316e149be9d9b7d82e88d213f329d187893621a8a60c4804cdfaddd7fda01737ca4f22f8a05af500289b291bdcd32d037cffad02427fe47b41b0d698fe934a8242', '\x6b6579316e149be9d9b7d82e9109ffa76156967c6a4954f28ffc2c4ae5033cd12c9e2e8295cc0d3e7cdee26666ad3bae6083dbf4c5cebbcf49fe84c9880e48472087', '2020-03-02 13:07:26.000004+00', 'it answered 503 Service Unavailable');
INSERT INTO public.workers VALUES
	('reaper', true, false, '2020-03-02 11:02:00.000006+00', NULL),
	('expiry', false, false, '2020-03-02 13:07:26.000083+00', NULL),
	('reconciler', false, false, '2020-03-02 13:07:26.000091+00', NULL),
	('erasure', false, false, '2020-03-02 13:07:26.000099+00', NULL),
	('collector', false, false, '2020-03-02 13:07:26.000106+00', NULL),
	('sampler', false, false, '2020-03-02 13:07:26.00013+00', NULL),
	('webhook', false, false, '2020-03-02 13:07:26.000144+00', NULL),
	('activity-retention', false, false, '2020-03-02 13:07:26.00015+00', NULL),
	('repairs', true, false, '2020-03-02 13:07:26.000115+00', NULL),
	('jobs', false, false, '2020-03-02 13:07:39.000031+00', NULL),
	('bursts', false, false, '2020-03-02 13:07:39.000044+00', NULL),
	('scrub', false, false, NULL, NULL);
SELECT pg_catalog.setval('public.goose_db_version_id_seq', 11, true);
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
CREATE INDEX extent_lists_erased ON public.extent_lists USING btree (released_at) WHERE (was_erased AND (released_at IS NOT NULL));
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
CREATE INDEX soft_deleted_by_blob ON public.soft_deleted USING btree (blob) WHERE (blob IS NOT NULL);
CREATE INDEX soft_deleted_by_erasure ON public.soft_deleted USING btree (bucket, erase_at) WHERE (erase_at IS NOT NULL);
CREATE INDEX soft_deleted_by_list ON public.soft_deleted USING btree (list, size) WHERE (list IS NOT NULL);
CREATE INDEX soft_deleted_by_removal ON public.soft_deleted USING btree (bucket, was_short_lived, removed_at) WHERE (removed_at IS NOT NULL);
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

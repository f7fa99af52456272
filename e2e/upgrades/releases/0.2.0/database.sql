CREATE TABLE public.admin_login_attempts (
    account text NOT NULL,
    network cidr NOT NULL,
    id uuid NOT NULL,
    at timestamp with time zone NOT NULL
);


CREATE TABLE public.admin_sessions (
    digest bytea NOT NULL,
    administrator text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    used_at timestamp with time zone NOT NULL
);


CREATE TABLE public.admin_tokens (
    name text NOT NULL,
    role text NOT NULL,
    digest bytea NOT NULL,
    created_at timestamp with time zone NOT NULL,
    created_by text NOT NULL,
    expires_at timestamp with time zone,
    last_used_at timestamp with time zone,
    CONSTRAINT admin_tokens_role_check CHECK ((role = ANY (ARRAY['viewer'::text, 'admin'::text])))
);


CREATE TABLE public.administrators (
    name text NOT NULL,
    role text NOT NULL,
    password_hash text NOT NULL,
    version text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    last_login_at timestamp with time zone,
    CONSTRAINT administrators_role_check CHECK ((role = ANY (ARRAY['viewer'::text, 'admin'::text])))
);


CREATE TABLE public.legacy_partnerships (
    site text NOT NULL,
    name text NOT NULL,
    holder_kind text NOT NULL,
    holder text NOT NULL,
    role text NOT NULL,
    protocol text NOT NULL,
    partner_entity_id text NOT NULL,
    active boolean NOT NULL,
    spec json NOT NULL,
    partner json NOT NULL,
    source_id text,
    sealed_secret text
);


CREATE TABLE public.partnerships (
    site text NOT NULL,
    name text NOT NULL,
    role text NOT NULL,
    protocol text NOT NULL,
    partner_entity_id text NOT NULL,
    active boolean NOT NULL,
    spec json NOT NULL,
    partner json NOT NULL,
    metadata text,
    source_id text,
    sealed_secret text,
    valid_until timestamp with time zone
);


CREATE VIEW public.all_partnerships AS
 SELECT partnerships.site,
    partnerships.name,
    partnerships.role,
    partnerships.protocol,
    partnerships.partner_entity_id,
    partnerships.active,
    partnerships.spec,
    partnerships.partner,
    partnerships.source_id,
    partnerships.sealed_secret,
    partnerships.metadata,
    partnerships.valid_until,
    NULL::text AS holder_kind,
    NULL::text AS holder
   FROM public.partnerships
UNION ALL
 SELECT legacy_partnerships.site,
    legacy_partnerships.name,
    legacy_partnerships.role,
    legacy_partnerships.protocol,
    legacy_partnerships.partner_entity_id,
    legacy_partnerships.active,
    legacy_partnerships.spec,
    legacy_partnerships.partner,
    legacy_partnerships.source_id,
    legacy_partnerships.sealed_secret,
    NULL::text AS metadata,
    NULL::timestamp with time zone AS valid_until,
    legacy_partnerships.holder_kind,
    legacy_partnerships.holder
   FROM public.legacy_partnerships;


CREATE TABLE public.change_sets (
    id bigint NOT NULL,
    at timestamp with time zone NOT NULL,
    author text NOT NULL,
    summary text NOT NULL,
    reversible boolean NOT NULL,
    count integer NOT NULL
);


CREATE SEQUENCE public.change_sets_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


ALTER SEQUENCE public.change_sets_id_seq OWNED BY public.change_sets.id;


CREATE TABLE public.changes (
    change_set bigint NOT NULL,
    "position" integer NOT NULL,
    kind text NOT NULL,
    site text NOT NULL,
    name text NOT NULL,
    before json,
    after json,
    sealed_undo text
);


CREATE TABLE public.config_revision (
    only_row boolean DEFAULT true NOT NULL,
    revision bigint NOT NULL,
    CONSTRAINT config_revision_only_row_check CHECK (only_row)
);


CREATE UNLOGGED TABLE public.config_watchers (
    replica text NOT NULL,
    revision bigint,
    seen_at timestamp with time zone NOT NULL
);


CREATE TABLE public.declared_resources (
    site text NOT NULL,
    kind text NOT NULL,
    name text NOT NULL,
    spec json NOT NULL,
    sealed_secret text
);


CREATE TABLE public.directory_users (
    id uuid NOT NULL,
    site text NOT NULL,
    directory text NOT NULL,
    key text NOT NULL,
    login text NOT NULL
);


CREATE TABLE public.key_choices (
    site text NOT NULL,
    partnership text NOT NULL,
    purpose text NOT NULL,
    key_id uuid,
    next_key_id uuid,
    next_at timestamp with time zone,
    CONSTRAINT key_choices_check CHECK (((partnership = lower(partnership)) AND ((next_key_id IS NULL) = (next_at IS NULL))))
);


CREATE TABLE public.metadata_sources (
    site text NOT NULL,
    kind text NOT NULL,
    name text NOT NULL,
    partnership text,
    feed text,
    url text NOT NULL,
    origin text NOT NULL,
    next_at timestamp with time zone NOT NULL,
    lease uuid,
    leased_until timestamp with time zone,
    checked_at timestamp with time zone,
    succeeded_at timestamp with time zone,
    failing_since timestamp with time zone,
    failures integer DEFAULT 0 NOT NULL,
    state text DEFAULT 'pending'::text NOT NULL,
    problem text,
    valid_until timestamp with time zone,
    copy json
);


CREATE VIEW public.partnerships_in_force AS
 SELECT one.site,
    one.name,
    one.role,
    one.protocol,
    one.partner_entity_id,
    one.active,
    one.spec,
    one.partner,
    one.source_id,
    one.sealed_secret,
    one.metadata,
    one.valid_until,
    one.holder_kind,
    one.holder
   FROM public.all_partnerships one
  WHERE (NOT (EXISTS ( SELECT
           FROM public.all_partnerships twin
          WHERE (((twin.site = one.site) AND (twin.name = one.name)) AND (ROW(twin.active, (twin.holder IS NULL)) > ROW(one.active, (one.holder IS NULL)))))));


CREATE TABLE public.persistent_ids (
    site text NOT NULL,
    partner_entity_id text NOT NULL,
    user_id uuid NOT NULL,
    value text NOT NULL
);


CREATE TABLE public.resource_sources (
    site text NOT NULL,
    kind text NOT NULL,
    key text NOT NULL,
    source text NOT NULL,
    changed_at timestamp with time zone,
    changed_by text
);


CREATE TABLE public.schema_migrations (
    id integer NOT NULL,
    "timestamp" bigint NOT NULL,
    name character varying NOT NULL
);


CREATE SEQUENCE public.schema_migrations_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


ALTER SEQUENCE public.schema_migrations_id_seq OWNED BY public.schema_migrations.id;


CREATE TABLE public.site_keys (
    id uuid NOT NULL,
    site text NOT NULL,
    purpose text NOT NULL,
    certificate text NOT NULL,
    sealed text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    partnership text DEFAULT ''::text NOT NULL,
    chain text[] DEFAULT '{}'::text[] NOT NULL,
    published_at timestamp with time zone DEFAULT now(),
    retired boolean DEFAULT false NOT NULL
);


CREATE TABLE public.sites (
    name text NOT NULL,
    host text NOT NULL,
    spec json NOT NULL,
    created_at timestamp with time zone NOT NULL
);


CREATE TABLE public.token_keys (
    site text NOT NULL,
    public_key json NOT NULL,
    sealed text NOT NULL
);


CREATE TABLE public.totp_factors (
    site text NOT NULL,
    user_id text NOT NULL,
    id uuid NOT NULL,
    sealed_key text NOT NULL,
    last_step bigint NOT NULL,
    recovery_digests text[] NOT NULL
);


CREATE TABLE public.totp_invitations (
    site text NOT NULL,
    user_id text NOT NULL,
    digest text NOT NULL,
    expires_at timestamp with time zone NOT NULL
);


CREATE TABLE public.trace_batches (
    id uuid NOT NULL,
    at timestamp with time zone NOT NULL
);


CREATE TABLE public.trace_captures (
    site text NOT NULL,
    partnership text NOT NULL,
    until timestamp with time zone NOT NULL,
    author text NOT NULL
);


CREATE TABLE public.trace_legs (
    id text NOT NULL,
    trace text NOT NULL,
    at timestamp with time zone NOT NULL,
    content json NOT NULL
)
WITH (autovacuum_vacuum_scale_factor='0.05');


CREATE TABLE public.trace_messages (
    leg text NOT NULL,
    "position" integer NOT NULL,
    site text NOT NULL,
    partnership text NOT NULL,
    content json NOT NULL
);


CREATE TABLE public.trace_tallies (
    grain integer NOT NULL,
    at timestamp with time zone NOT NULL,
    site text NOT NULL,
    partnership text NOT NULL,
    kind text NOT NULL,
    code text NOT NULL,
    count bigint NOT NULL,
    last_at timestamp with time zone NOT NULL
);


CREATE TABLE public.traces (
    id text NOT NULL,
    started_at timestamp with time zone NOT NULL,
    ended_at timestamp with time zone NOT NULL,
    site text NOT NULL,
    partnership text NOT NULL,
    kind text NOT NULL,
    outcome text NOT NULL,
    code text NOT NULL,
    bytes integer NOT NULL,
    partnerships text[] NOT NULL,
    users text[] NOT NULL,
    summary json NOT NULL
)
WITH (autovacuum_vacuum_scale_factor='0.05');


CREATE TABLE public.user_links (
    site text NOT NULL,
    user_id uuid NOT NULL,
    partnership text NOT NULL,
    directory text NOT NULL,
    attribute text NOT NULL,
    value text NOT NULL,
    linked_at timestamp with time zone NOT NULL
);


CREATE TABLE public.users (
    id uuid NOT NULL,
    site text NOT NULL,
    name text NOT NULL,
    login text NOT NULL,
    password_hash text,
    disabled boolean NOT NULL,
    attributes json NOT NULL,
    search jsonb NOT NULL,
    declared json
);


CREATE TABLE public.version_salt (
    salt uuid NOT NULL
);


ALTER TABLE ONLY public.change_sets ALTER COLUMN id SET DEFAULT nextval('public.change_sets_id_seq'::regclass);


ALTER TABLE ONLY public.schema_migrations ALTER COLUMN id SET DEFAULT nextval('public.schema_migrations_id_seq'::regclass);


INSERT INTO public.admin_tokens (name, role, digest, created_at, created_by, expires_at, last_used_at) VALUES ('ci', 'viewer', '\xfca51f2fc1420c1a92ad668bd09fb6776777ba67d377c2865f4de876e2f19079', '2026-12-21 06:19:51.766968+00', 'the admin token', NULL, NULL);


INSERT INTO public.administrators (name, role, password_hash, version, created_at, last_login_at) VALUES ('root', 'admin', '$argon2id$v=19$m=19456,t=2,p=1$SpraSVET4XNSyqm0NTdtHg$9gfrgKLCwKV2vFYjWJjUfseRX6Ef4nH68DLUQuTtapE', '49f3c247-96ff-4fc8-b0b9-01ab7753b343', '2026-12-21 06:19:51.736814+00', NULL);


INSERT INTO public.change_sets (id, at, author, summary, reversible, count) VALUES (1, '2026-12-21 06:19:51.736814+00', 'the admin token', 'Added the administrator root', false, 1);
INSERT INTO public.change_sets (id, at, author, summary, reversible, count) VALUES (2, '2026-12-21 06:19:51.766968+00', 'the admin token', 'Made the token ci', false, 1);
INSERT INTO public.change_sets (id, at, author, summary, reversible, count) VALUES (3, '2026-12-21 06:19:52.0999+00', 'the admin token', 'Applied from files', true, 13);
INSERT INTO public.change_sets (id, at, author, summary, reversible, count) VALUES (4, '2026-12-21 06:20:00.955942+00', 'the admin token', 'Applied from files', true, 15);
INSERT INTO public.change_sets (id, at, author, summary, reversible, count) VALUES (5, '2026-12-21 06:20:02.555168+00', 'the admin token', 'Refreshed the metadata of MetadataFeed shop/campus', false, 2);
INSERT INTO public.change_sets (id, at, author, summary, reversible, count) VALUES (6, '2026-12-21 06:20:02.822805+00', 'the admin token', 'Generated the signing key ba31b502', false, 1);
INSERT INTO public.change_sets (id, at, author, summary, reversible, count) VALUES (7, '2026-12-21 06:20:02.920325+00', 'the admin token', 'Switched wiki to the signing key ba31b502', false, 1);
INSERT INTO public.change_sets (id, at, author, summary, reversible, count) VALUES (8, '2026-12-21 06:20:03.078143+00', 'the admin token', 'Generated the signing key a4160923', false, 1);
INSERT INTO public.change_sets (id, at, author, summary, reversible, count) VALUES (9, '2026-12-21 06:20:03.194484+00', 'the admin token', 'Switched the site, from 2045-12-16T06:19:48.124Z, to the signing key a4160923', false, 1);
INSERT INTO public.change_sets (id, at, author, summary, reversible, count) VALUES (10, '2026-12-21 06:20:06.791637+00', 'the admin token', 'Invited a user to set up an authenticator', false, 1);
INSERT INTO public.change_sets (id, at, author, summary, reversible, count) VALUES (11, '2026-12-21 06:20:06.96921+00', 'the admin token', 'Invited a user to set up an authenticator', false, 1);
INSERT INTO public.change_sets (id, at, author, summary, reversible, count) VALUES (12, '2026-12-21 06:20:06.99079+00', 'the admin token', 'Changed in the console or by the API', true, 1);
INSERT INTO public.change_sets (id, at, author, summary, reversible, count) VALUES (13, '2026-12-21 06:20:07.05699+00', 'the admin token', 'Changed in the console or by the API', true, 1);
INSERT INTO public.change_sets (id, at, author, summary, reversible, count) VALUES (14, '2026-12-21 06:20:07.165248+00', 'the admin token', 'Changed in the console or by the API', true, 1);


INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (1, 0, 'Administrator', '', 'root', NULL, '{"resource":{"kind":"Administrator","name":"root","role":"admin","password":{"keep":true}}}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (2, 0, 'Token', '', 'ci', NULL, '{"resource":{"kind":"Token","name":"ci","role":"viewer"}}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (3, 0, 'Site', 'employer', 'employer', NULL, '{"resource":{"kind":"Site","name":"employer","url":"http://employer.localhost","entityId":"https://employer.example/entente","displayName":"Müller & Söhne","color":"#5a45c9","directories":["built-in","people"],"logo":"(154 bytes, SHA-256 f44807ac9304)","session":{"idleSeconds":1800}},"version":"1x-X8AAtVFIUxb8f1r2iqk","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (3, 1, 'Site', 'shop', 'shop', NULL, '{"resource":{"kind":"Site","name":"shop","url":"http://shop.localhost","entityId":"https://shop.example/entente","zones":[{"name":"SM"},{"name":"APP","persistent":false,"trusts":["SM"]}]},"version":"VNaXYUkwTc9fYT_7XYWMpJ","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (3, 2, 'Directory', 'employer', 'people', NULL, '{"resource":{"kind":"Directory","site":"employer","name":"people","type":"postgres","url":"postgres://recorded_reader@127.0.0.1:20472/postgres","allowPlaintext":true,"queries":{"byName":"SELECT * FROM (VALUES (''7'', ''grace'', ''{SSHA}EsOfQ4zdwt/gk41S53YeHJEl2IRzYWx0'')) people (id, name, password_hash) WHERE name = $1","byId":"SELECT * FROM (VALUES (''7'', ''grace'', ''{SSHA}EsOfQ4zdwt/gk41S53YeHJEl2IRzYWx0'')) people (id, name, password_hash) WHERE id = $1"},"password":{"keep":true}},"version":"4VVpe3mMcT8j3MK8m6Y_5F","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (3, 3, 'Directory', 'employer', 'unlisted', NULL, '{"resource":{"kind":"Directory","site":"employer","name":"unlisted","type":"active-directory","urls":["ldaps://dc1.employer.example"],"users":{"base":"dc=employer,dc=example"},"bindDn":"entente@employer.example","password":{"keep":true}},"version":"J_LBypiiKrJ_996YEzSfTE","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (3, 4, 'User', 'employer', 'ada', NULL, '{"resource":{"kind":"User","site":"employer","name":"ada","password":{"keep":true},"attributes":{"mail":"ada@employer.example","cn":"Ada \"Q\" \\ Quiñones 🙂","no":"00123","groups":["staff","r&d"]}},"version":"rjDZLE77dm7mLINEkyRR10","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (3, 5, 'User', 'employer', 'imported', NULL, '{"resource":{"kind":"User","site":"employer","name":"imported","password":{"keep":true}},"version":"JFzoM3IN-g7kAN9nSfgwmo","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (3, 6, 'User', 'employer', 'changer', NULL, '{"resource":{"kind":"User","site":"employer","name":"changer","password":{"keep":true}},"version":"BX-UNmuBVQnWd_-jnsknDr","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (3, 7, 'User', 'employer', 'invited', NULL, '{"resource":{"kind":"User","site":"employer","name":"invited","password":{"keep":true}},"version":"YAS-z32-KmtwYHFrlqHXwt","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (3, 8, 'User', 'employer', 'leaver', NULL, '{"resource":{"kind":"User","site":"employer","name":"leaver","password":{"keep":true}},"version":"Wdl03EoMJpyKW9fpqTzDNg","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (3, 9, 'User', 'employer', 'disabled', NULL, '{"resource":{"kind":"User","site":"employer","name":"disabled","password":{"keep":true},"disabled":true},"version":"CJQTvZCdKoz6LQp9Kp6tDc","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (3, 10, 'User', 'shop', 'lovelace', NULL, '{"resource":{"kind":"User","site":"shop","name":"lovelace","password":{"keep":true},"attributes":{"groups":"customers"}},"version":"IJC7uH73Ass6PoTWgM6F-r","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (3, 11, 'Realm', 'employer', 'intranet', NULL, '{"resource":{"kind":"Realm","site":"employer","name":"intranet","path":"/intranet","headers":{"X-Mail":"user.mail"},"jwt":{}},"version":"Mq5-G4qzhBERD9cDOv5qYN","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (3, 12, 'Policy', 'employer', 'staff', NULL, '{"resource":{"kind":"Policy","site":"employer","name":"staff","realm":"intranet","who":{"groups":["staff"]},"rules":[{"methods":["GET"]}]},"version":"fMg-etvyh2qboyvhv2Qkxb","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (4, 0, 'Partnership', 'employer', 'saml2', NULL, '{"resource":{"kind":"Partnership","site":"employer","name":"saml2","protocol":"saml2","role":"asserting","partner":{"logoutServices":[{"binding":"redirect","url":"http://shop.localhost/affwebservices/public/saml2slo"}],"metadata":{"xml":"(14301 bytes, SHA-256 2d22c3069de0)"}},"encrypt":true,"sign":"both","backChannel":{"incoming":{"auth":"basic","username":"shop","password":{"keep":true}}}},"partner":{"entityId":"https://shop.example/entente","signingCertificates":[{"subject":"CN=shop","fingerprint":"A7:6A:EE:DB:D7:7A:EE:CA:78:E5:D6:E1:62:EA:23:A3:08:76:A8:44:54:D3:F5:1A:24:22:69:5C:D3:57:F1:84","expiresAt":"2036-12-21T06:19:53.000Z"}],"assertionConsumers":[{"binding":"post","url":"http://shop.localhost/affwebservices/public/saml2assertionconsumer","index":0,"default":true},{"binding":"artifact","url":"http://shop.localhost/affwebservices/public/saml2assertionconsumer","index":1},{"binding":"paos","url":"http://shop.localhost/affwebservices/public/saml2assertionconsumer","index":2}],"signOnServices":[],"logoutServices":[{"binding":"redirect","url":"http://shop.localhost/affwebservices/public/saml2slo"}],"artifactResolutionServices":[],"encryptionCertificate":{"subject":"CN=shop encryption","fingerprint":"8D:2C:DF:FF:86:E2:85:4E:8C:A2:4B:A1:0E:4B:E3:DE:00:C2:93:DB:76:8D:9E:7C:11:EE:5C:E1:CC:24:89:84","expiresAt":"2036-12-21T06:19:53.000Z"},"decrypts":{"content":"aes256-gcm","transport":{"algorithm":"rsa-oaep-mgf1p","digest":"sha1","mgf":"sha1"}},"signedRequests":false},"version":"oTTUYGWMcz6BC7IC9ZOrk2","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (4, 1, 'Partnership', 'shop', 'saml2', NULL, '{"resource":{"kind":"Partnership","site":"shop","name":"saml2","protocol":"saml2","role":"relying","partner":{"logoutServices":[{"binding":"redirect","url":"http://employer.localhost/affwebservices/public/saml2slo"}],"metadata":{"xml":"(14449 bytes, SHA-256 a0a72695415e)"}},"requireEncryption":true,"request":{"sign":true},"backChannel":{"outgoing":{"auth":"basic","username":"shop","password":{"keep":true}}},"identify":{"mode":"local","search":"buyerId=%s","allow":{"groups":["customers"]},"allowCreate":true}},"partner":{"entityId":"https://employer.example/entente","signingCertificates":[{"subject":"CN=employer","fingerprint":"96:73:25:49:FB:A3:20:59:CC:56:A3:DA:57:D7:C0:4C:6C:C7:93:89:F9:6C:5F:6E:DD:AA:DC:93:AE:37:8C:90","expiresAt":"2036-12-21T06:19:52.000Z"}],"assertionConsumers":[],"signOnServices":[{"binding":"redirect","url":"http://employer.localhost/affwebservices/public/saml2sso"},{"binding":"post","url":"http://employer.localhost/affwebservices/public/saml2sso"},{"binding":"soap","url":"http://employer.localhost/affwebservices/public/saml2sso"}],"logoutServices":[{"binding":"redirect","url":"http://employer.localhost/affwebservices/public/saml2slo"}],"artifactResolutionServices":[{"url":"http://employer.localhost/affwebservices/public/saml2ars","index":0}],"encryptionCertificate":{"subject":"CN=employer encryption","fingerprint":"61:50:4C:08:9C:D0:67:39:07:5C:CE:07:8D:6A:8E:94:B9:E8:8D:66:0B:2F:3A:19:42:B3:8F:34:3D:1D:CE:A8","expiresAt":"2036-12-21T06:19:52.000Z"},"decrypts":{"content":"aes256-gcm","transport":{"algorithm":"rsa-oaep-mgf1p","digest":"sha1","mgf":"sha1"}},"signedRequests":false},"version":"YJnRmpqRvAB7VTXDOvaBX1","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (4, 2, 'Partnership', 'employer', 'saml11', NULL, '{"resource":{"kind":"Partnership","site":"employer","name":"saml11","protocol":"saml11","role":"asserting","partner":{"metadata":{"xml":"(14301 bytes, SHA-256 2d22c3069de0)"}},"nameId":{"format":"email"}},"partner":{"entityId":"https://shop.example/entente","signingCertificates":[{"subject":"CN=shop","fingerprint":"A7:6A:EE:DB:D7:7A:EE:CA:78:E5:D6:E1:62:EA:23:A3:08:76:A8:44:54:D3:F5:1A:24:22:69:5C:D3:57:F1:84","expiresAt":"2036-12-21T06:19:53.000Z"}],"assertionConsumers":[{"binding":"post","url":"http://shop.localhost/affwebservices/public/samlcc","index":3},{"binding":"artifact","url":"http://shop.localhost/affwebservices/public/samlcc","index":4}],"signOnServices":[],"logoutServices":[],"artifactResolutionServices":[],"encryptionCertificate":{"subject":"CN=shop encryption","fingerprint":"8D:2C:DF:FF:86:E2:85:4E:8C:A2:4B:A1:0E:4B:E3:DE:00:C2:93:DB:76:8D:9E:7C:11:EE:5C:E1:CC:24:89:84","expiresAt":"2036-12-21T06:19:53.000Z"},"decrypts":{"content":"aes256-gcm","transport":{"algorithm":"rsa-oaep-mgf1p","digest":"sha1","mgf":"sha1"}},"signedRequests":false},"version":"ib3d2hXLp0-6GGAyd9rQnO","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (4, 3, 'Partnership', 'shop', 'saml11', NULL, '{"resource":{"kind":"Partnership","site":"shop","name":"saml11","protocol":"saml11","role":"relying","partner":{"metadata":{"xml":"(14449 bytes, SHA-256 a0a72695415e)"}}},"partner":{"entityId":"https://employer.example/entente","signingCertificates":[{"subject":"CN=employer","fingerprint":"96:73:25:49:FB:A3:20:59:CC:56:A3:DA:57:D7:C0:4C:6C:C7:93:89:F9:6C:5F:6E:DD:AA:DC:93:AE:37:8C:90","expiresAt":"2036-12-21T06:19:52.000Z"}],"assertionConsumers":[],"signOnServices":[{"binding":"shibboleth","url":"http://employer.localhost/affwebservices/public/intersitetransfer"}],"logoutServices":[],"artifactResolutionServices":[{"url":"http://employer.localhost/affwebservices/public/saml1ars","index":1}],"encryptionCertificate":{"subject":"CN=employer encryption","fingerprint":"61:50:4C:08:9C:D0:67:39:07:5C:CE:07:8D:6A:8E:94:B9:E8:8D:66:0B:2F:3A:19:42:B3:8F:34:3D:1D:CE:A8","expiresAt":"2036-12-21T06:19:52.000Z"},"decrypts":{"content":"aes256-gcm","transport":{"algorithm":"rsa-oaep-mgf1p","digest":"sha1","mgf":"sha1"}},"signedRequests":false},"version":"kyEtoqYa5IdnRWCl9iGcA9","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (4, 4, 'Partnership', 'employer', 'wsfed', NULL, '{"resource":{"kind":"Partnership","site":"employer","name":"wsfed","protocol":"wsfed","role":"asserting","partner":{"metadata":{"xml":"(4934 bytes, SHA-256 23dc6f8b44ad)"}},"nameId":{"format":"email"}},"partner":{"entityId":"https://shop.example/entente","signingCertificates":[],"assertionConsumers":[{"binding":"post","url":"http://shop.localhost/affwebservices/public/wsfedsecuritytokenconsumer","index":0}],"signOnServices":[{"binding":"redirect","url":"http://shop.localhost/affwebservices/public/wsfedsecuritytokenconsumer"}],"logoutServices":[],"artifactResolutionServices":[],"encryptionCertificate":{"subject":"CN=shop encryption","fingerprint":"8D:2C:DF:FF:86:E2:85:4E:8C:A2:4B:A1:0E:4B:E3:DE:00:C2:93:DB:76:8D:9E:7C:11:EE:5C:E1:CC:24:89:84","expiresAt":"2036-12-21T06:19:53.000Z"},"decrypts":{"content":"aes256-gcm","transport":{"algorithm":"rsa-oaep-mgf1p","digest":"sha1","mgf":"sha1"}},"signedRequests":false},"version":"eGqZWPtR1U9jHVA26RvSEp","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (4, 5, 'Partnership', 'shop', 'wsfed', NULL, '{"resource":{"kind":"Partnership","site":"shop","name":"wsfed","protocol":"wsfed","role":"relying","partner":{"metadata":{"xml":"(4982 bytes, SHA-256 8917fa9ffcd7)"}},"identify":{"mode":"local","search":"mail=%s","allow":{"groups":["guests"]}},"provisioning":{"mode":"local","name":"\"guest.\" + asserted.nameId","attributes":{"groups":"[\"guests\"]"}}},"partner":{"entityId":"https://employer.example/entente","signingCertificates":[{"subject":"CN=employer","fingerprint":"96:73:25:49:FB:A3:20:59:CC:56:A3:DA:57:D7:C0:4C:6C:C7:93:89:F9:6C:5F:6E:DD:AA:DC:93:AE:37:8C:90","expiresAt":"2036-12-21T06:19:52.000Z"}],"assertionConsumers":[{"binding":"post","url":"http://employer.localhost/affwebservices/public/wsfedsso","index":0}],"signOnServices":[{"binding":"redirect","url":"http://employer.localhost/affwebservices/public/wsfedsso"}],"logoutServices":[],"artifactResolutionServices":[],"decrypts":{},"signedRequests":false},"version":"_FgG4OIWuRGOlbd3CAseni","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (4, 6, 'Partnership', 'employer', 'wiki', NULL, '{"resource":{"kind":"Partnership","site":"employer","name":"wiki","protocol":"saml2","role":"asserting","partner":{"entityId":"https://wiki.example/sp","assertionConsumers":[{"binding":"post","url":"https://wiki.example/acs"}]},"attributes":{"cn":"user.cn","no":"user.no"}},"partner":{"entityId":"https://wiki.example/sp","signingCertificates":[],"assertionConsumers":[{"binding":"post","index":0,"url":"https://wiki.example/acs"}],"signOnServices":[],"logoutServices":[],"artifactResolutionServices":[],"decrypts":{},"signedRequests":false},"version":"R35Ghhgpv5uK0XTULNjV-i","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (4, 7, 'Partnership', 'employer', 'curves', NULL, '{"resource":{"kind":"Partnership","site":"employer","name":"curves","protocol":"saml2","role":"asserting","partner":{"entityId":"https://curves.example/sp","assertionConsumers":[{"binding":"post","url":"https://curves.example/acs"}]},"signatureKey":"ecdsa"},"partner":{"entityId":"https://curves.example/sp","signingCertificates":[],"assertionConsumers":[{"binding":"post","index":0,"url":"https://curves.example/acs"}],"signOnServices":[],"logoutServices":[],"artifactResolutionServices":[],"decrypts":{},"signedRequests":false},"version":"uNK0hFQuz8NgxhJcWAULPM","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (4, 8, 'Partnership', 'employer', 'dormant', NULL, '{"resource":{"kind":"Partnership","site":"employer","name":"dormant","protocol":"saml2","role":"asserting","partner":{"entityId":"https://dormant.example/sp","assertionConsumers":[{"binding":"post","url":"https://dormant.example/acs"}]},"active":false},"partner":{"entityId":"https://dormant.example/sp","signingCertificates":[],"assertionConsumers":[{"binding":"post","index":0,"url":"https://dormant.example/acs"}],"signOnServices":[],"logoutServices":[],"artifactResolutionServices":[],"decrypts":{},"signedRequests":false},"version":"CiPO9iZenPJPfDaTmWH7he","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (4, 9, 'Partnership', 'employer', 'ended', NULL, '{"resource":{"kind":"Partnership","site":"employer","name":"ended","protocol":"saml2","role":"asserting","partner":{"entityId":"https://ended.example/sp","assertionConsumers":[{"binding":"artifact","url":"https://ended.example/acs"}]},"backChannel":{"incoming":{"auth":"basic","username":"ended","password":{"keep":true}}}},"partner":{"entityId":"https://ended.example/sp","signingCertificates":[],"assertionConsumers":[{"binding":"artifact","index":0,"url":"https://ended.example/acs"}],"signOnServices":[],"logoutServices":[],"artifactResolutionServices":[],"decrypts":{},"signedRequests":false},"version":"iWi_quXI2yHroKL6eDv7N1","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (4, 10, 'AffiliateDomain', 'employer', 'affiliates', NULL, '{"resource":{"kind":"AffiliateDomain","site":"employer","name":"affiliates","userDirectories":["built-in"],"affiliates":{"wages":{"audience":"https://wages.example","assertionConsumerUrl":"https://wages.example/samlcc","backChannel":{"auth":"basic","password":{"keep":true}}}}},"version":"r7UCUFNbraRzz-kLiYCfBM","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (4, 11, 'AuthenticationScheme', 'shop', 'supplier', NULL, '{"resource":{"kind":"AuthenticationScheme","site":"shop","name":"supplier","type":"saml2","idpId":"https://supplier.example/idp","signingCertificates":["-----BEGIN CERTIFICATE-----\nMIICvTCCAaWgAwIBAgIRAPZUtaddMWVJN7DngrPn7nEwDQYJKoZIhvcNAQELBQAw\nGDEWMBQGA1UEAxMNVGVzdCBpZGVudGl0eTAeFw0yNjEyMjAwNjE5NTRaFw00NTEy\nMTYwNjE5NDhaMBgxFjAUBgNVBAMTDVRlc3QgaWRlbnRpdHkwggEiMA0GCSqGSIb3\nDQEBAQUAA4IBDwAwggEKAoIBAQDNNdIkT2tMiaQUDv0QAPd1pSnXf8hU2Hdzk99W\n6f7DzSHEsj7CDOa8CO2qEgFEikXg5e7/RLY7XF5OUJYHIUayymSaf1zRyL1TSckY\nGPy5EbteKeFvCVi9DalMpFwC+1BC3wKl1BAGDH/+9pXfY1eOjPrL2JlmLYWIu2Yq\nqA1R7sHwBEW4AoEg1sU3GvcdvjEA/oupFGJqxiuxQtvw2T8xt8qzWDqxEwjVnKB5\nvZpz67OhNWBHsGOxsfqKRTpsH/SsZK0Pl7jLtPyXPhcsW3MVaWtFISJGTTjSdR66\nNIUPTZ8JwzKYE6xZys7Cmgp3W9HOIqI2GsyvJCrC4MkkWMCVAgMBAAGjAjAAMA0G\nCSqGSIb3DQEBCwUAA4IBAQCFz6Tga8EBvip7kLvVrG8/t+s4h5exaWOtNtclugkl\nz3+GtkI1Y26Nm9eAQw7A+CesDaV7sHj2lCjD4H/zP6AOcZvqQfZfIhtCUHoOBBBz\nWPeymuE7ii9O6rtdBZR5g7bgB4RjLEk4cHFl90wyx6nOgooha0EVzB/BilWUGv+7\nCSqjLox33z7gXdYdMR/kWYvgzGXOSbogJItObg9INUs0zA1bTtx/jrkX0hPnmu4z\nQLCAupxgWyRRnoAJKZUBsuVL8PiE65aeg8vn7btV5XYwe84LB/sa/nEoSbGYF2en\nWs5IX04JSKr8Rezer1JUv7DGrHFFvUIEjA4gXOuGJQlu\n-----END CERTIFICATE-----\n"],"ssoServices":[{"url":"https://supplier.example/sso"}]},"version":"jFR-YGaosVr0R0-KJ6YrBE","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (4, 12, 'Partnership', 'shop', 'bank', NULL, '{"resource":{"kind":"Partnership","site":"shop","name":"bank","protocol":"saml2","role":"relying","backChannel":{"outgoing":{"auth":"certificate","certificate":"-----BEGIN CERTIFICATE-----\nMIIBRzCB7qADAgECAhAu/UhiTVxnfDZR2oIjmbMHMAoGCCqGSM49BAMCMB0xGzAZ\nBgNVBAMTEnNob3Agc2lnbmluZy1lY2RzYTAeFw0yNjEyMjAwNjE5NTNaFw0zNjEy\nMjEwNjE5NTNaMB0xGzAZBgNVBAMTEnNob3Agc2lnbmluZy1lY2RzYTBZMBMGByqG\nSM49AgEGCCqGSM49AwEHA0IABL56N/sCfKxX6+Stg0tPRa+A+Xi8cmGp0SwJBA94\nXHbMHJS7LXyZlXBDdC9jSscfLsXtNOOPqpKuvUs9+Kbeo5KjEDAOMAwGA1UdEwEB\n/wQCMAAwCgYIKoZIzj0EAwIDSAAwRQIhAJQ5e0AB/u+9ZKVeFGG3riBmZFsoSKrb\nk0EQYmvMMREUAiBdP1uY14pVN57ipGjY90Q38RSX9tzrVHvP5N4s4/Fi5g==\n-----END CERTIFICATE-----\n","privateKey":{"keep":true}}},"partner":{"entityId":"https://bank.example/idp","signingCertificates":["-----BEGIN CERTIFICATE-----\nMIICvTCCAaWgAwIBAgIRAPZUtaddMWVJN7DngrPn7nEwDQYJKoZIhvcNAQELBQAw\nGDEWMBQGA1UEAxMNVGVzdCBpZGVudGl0eTAeFw0yNjEyMjAwNjE5NTRaFw00NTEy\nMTYwNjE5NDhaMBgxFjAUBgNVBAMTDVRlc3QgaWRlbnRpdHkwggEiMA0GCSqGSIb3\nDQEBAQUAA4IBDwAwggEKAoIBAQDNNdIkT2tMiaQUDv0QAPd1pSnXf8hU2Hdzk99W\n6f7DzSHEsj7CDOa8CO2qEgFEikXg5e7/RLY7XF5OUJYHIUayymSaf1zRyL1TSckY\nGPy5EbteKeFvCVi9DalMpFwC+1BC3wKl1BAGDH/+9pXfY1eOjPrL2JlmLYWIu2Yq\nqA1R7sHwBEW4AoEg1sU3GvcdvjEA/oupFGJqxiuxQtvw2T8xt8qzWDqxEwjVnKB5\nvZpz67OhNWBHsGOxsfqKRTpsH/SsZK0Pl7jLtPyXPhcsW3MVaWtFISJGTTjSdR66\nNIUPTZ8JwzKYE6xZys7Cmgp3W9HOIqI2GsyvJCrC4MkkWMCVAgMBAAGjAjAAMA0G\nCSqGSIb3DQEBCwUAA4IBAQCFz6Tga8EBvip7kLvVrG8/t+s4h5exaWOtNtclugkl\nz3+GtkI1Y26Nm9eAQw7A+CesDaV7sHj2lCjD4H/zP6AOcZvqQfZfIhtCUHoOBBBz\nWPeymuE7ii9O6rtdBZR5g7bgB4RjLEk4cHFl90wyx6nOgooha0EVzB/BilWUGv+7\nCSqjLox33z7gXdYdMR/kWYvgzGXOSbogJItObg9INUs0zA1bTtx/jrkX0hPnmu4z\nQLCAupxgWyRRnoAJKZUBsuVL8PiE65aeg8vn7btV5XYwe84LB/sa/nEoSbGYF2en\nWs5IX04JSKr8Rezer1JUv7DGrHFFvUIEjA4gXOuGJQlu\n-----END CERTIFICATE-----\n"],"signOnServices":[{"binding":"redirect","url":"https://bank.example/sso"}],"artifactResolutionServices":[{"url":"https://bank.example/artifacts"}]}},"partner":{"entityId":"https://bank.example/idp","signingCertificates":[{"subject":"CN=Test identity","fingerprint":"F9:52:74:E4:0F:53:EE:5D:A4:6A:95:25:C2:52:FE:68:BD:75:55:BC:02:FE:34:EE:34:B9:5B:CB:78:F3:7B:C0","expiresAt":"2045-12-16T06:19:48.000Z"}],"assertionConsumers":[],"signOnServices":[{"binding":"redirect","url":"https://bank.example/sso"}],"logoutServices":[],"artifactResolutionServices":[{"url":"https://bank.example/artifacts"}],"decrypts":{},"signedRequests":false},"version":"vocSeSlefiuSaPM06OnwaK","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (4, 13, 'Partnership', 'shop', 'parent', NULL, '{"resource":{"kind":"Partnership","site":"shop","name":"parent","protocol":"saml2","role":"relying","partner":{"metadata":{"url":"http://127.0.0.1:40647/0.xml","signingCertificates":["-----BEGIN CERTIFICATE-----\nMIICvTCCAaWgAwIBAgIRAPZUtaddMWVJN7DngrPn7nEwDQYJKoZIhvcNAQELBQAw\nGDEWMBQGA1UEAxMNVGVzdCBpZGVudGl0eTAeFw0yNjEyMjAwNjE5NTRaFw00NTEy\nMTYwNjE5NDhaMBgxFjAUBgNVBAMTDVRlc3QgaWRlbnRpdHkwggEiMA0GCSqGSIb3\nDQEBAQUAA4IBDwAwggEKAoIBAQDNNdIkT2tMiaQUDv0QAPd1pSnXf8hU2Hdzk99W\n6f7DzSHEsj7CDOa8CO2qEgFEikXg5e7/RLY7XF5OUJYHIUayymSaf1zRyL1TSckY\nGPy5EbteKeFvCVi9DalMpFwC+1BC3wKl1BAGDH/+9pXfY1eOjPrL2JlmLYWIu2Yq\nqA1R7sHwBEW4AoEg1sU3GvcdvjEA/oupFGJqxiuxQtvw2T8xt8qzWDqxEwjVnKB5\nvZpz67OhNWBHsGOxsfqKRTpsH/SsZK0Pl7jLtPyXPhcsW3MVaWtFISJGTTjSdR66\nNIUPTZ8JwzKYE6xZys7Cmgp3W9HOIqI2GsyvJCrC4MkkWMCVAgMBAAGjAjAAMA0G\nCSqGSIb3DQEBCwUAA4IBAQCFz6Tga8EBvip7kLvVrG8/t+s4h5exaWOtNtclugkl\nz3+GtkI1Y26Nm9eAQw7A+CesDaV7sHj2lCjD4H/zP6AOcZvqQfZfIhtCUHoOBBBz\nWPeymuE7ii9O6rtdBZR5g7bgB4RjLEk4cHFl90wyx6nOgooha0EVzB/BilWUGv+7\nCSqjLox33z7gXdYdMR/kWYvgzGXOSbogJItObg9INUs0zA1bTtx/jrkX0hPnmu4z\nQLCAupxgWyRRnoAJKZUBsuVL8PiE65aeg8vn7btV5XYwe84LB/sa/nEoSbGYF2en\nWs5IX04JSKr8Rezer1JUv7DGrHFFvUIEjA4gXOuGJQlu\n-----END CERTIFICATE-----\n"]}}},"partner":{"entityId":"https://parent.example/idp","signingCertificates":[{"subject":"CN=Test identity","fingerprint":"F9:52:74:E4:0F:53:EE:5D:A4:6A:95:25:C2:52:FE:68:BD:75:55:BC:02:FE:34:EE:34:B9:5B:CB:78:F3:7B:C0","expiresAt":"2045-12-16T06:19:48.000Z"}],"assertionConsumers":[],"signOnServices":[{"binding":"redirect","url":"https://parent.example/idp/sso"}],"logoutServices":[],"artifactResolutionServices":[],"decrypts":{},"signedRequests":false},"version":"qDLDT7SSQ0twMQJA46qJUB","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (4, 14, 'MetadataFeed', 'shop', 'campus', NULL, '{"resource":{"kind":"MetadataFeed","site":"shop","name":"campus","metadata":{"url":"http://127.0.0.1:40647/1.xml","signingCertificates":["-----BEGIN CERTIFICATE-----\nMIICvTCCAaWgAwIBAgIRAPZUtaddMWVJN7DngrPn7nEwDQYJKoZIhvcNAQELBQAw\nGDEWMBQGA1UEAxMNVGVzdCBpZGVudGl0eTAeFw0yNjEyMjAwNjE5NTRaFw00NTEy\nMTYwNjE5NDhaMBgxFjAUBgNVBAMTDVRlc3QgaWRlbnRpdHkwggEiMA0GCSqGSIb3\nDQEBAQUAA4IBDwAwggEKAoIBAQDNNdIkT2tMiaQUDv0QAPd1pSnXf8hU2Hdzk99W\n6f7DzSHEsj7CDOa8CO2qEgFEikXg5e7/RLY7XF5OUJYHIUayymSaf1zRyL1TSckY\nGPy5EbteKeFvCVi9DalMpFwC+1BC3wKl1BAGDH/+9pXfY1eOjPrL2JlmLYWIu2Yq\nqA1R7sHwBEW4AoEg1sU3GvcdvjEA/oupFGJqxiuxQtvw2T8xt8qzWDqxEwjVnKB5\nvZpz67OhNWBHsGOxsfqKRTpsH/SsZK0Pl7jLtPyXPhcsW3MVaWtFISJGTTjSdR66\nNIUPTZ8JwzKYE6xZys7Cmgp3W9HOIqI2GsyvJCrC4MkkWMCVAgMBAAGjAjAAMA0G\nCSqGSIb3DQEBCwUAA4IBAQCFz6Tga8EBvip7kLvVrG8/t+s4h5exaWOtNtclugkl\nz3+GtkI1Y26Nm9eAQw7A+CesDaV7sHj2lCjD4H/zP6AOcZvqQfZfIhtCUHoOBBBz\nWPeymuE7ii9O6rtdBZR5g7bgB4RjLEk4cHFl90wyx6nOgooha0EVzB/BilWUGv+7\nCSqjLox33z7gXdYdMR/kWYvgzGXOSbogJItObg9INUs0zA1bTtx/jrkX0hPnmu4z\nQLCAupxgWyRRnoAJKZUBsuVL8PiE65aeg8vn7btV5XYwe84LB/sa/nEoSbGYF2en\nWs5IX04JSKr8Rezer1JUv7DGrHFFvUIEjA4gXOuGJQlu\n-----END CERTIFICATE-----\n"]},"template":{"protocol":"saml2","role":"relying"}},"version":"mpOlu4qAaQD_kD4yxKwICM","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (5, 0, 'Partnership', 'shop', 'campus-college-example-idp-1t5a6w26xgzzv', NULL, '{"resource":{"kind":"Partnership","site":"shop","name":"campus-college-example-idp-1t5a6w26xgzzv","displayName":"college","feed":"campus","protocol":"saml2","role":"relying","partner":{"entityId":"https://college.example/idp","metadata":{"xml":"(1734 bytes, SHA-256 eec2acb681e0)"}}},"partner":{"entityId":"https://college.example/idp","signingCertificates":[{"subject":"CN=Test identity","fingerprint":"F9:52:74:E4:0F:53:EE:5D:A4:6A:95:25:C2:52:FE:68:BD:75:55:BC:02:FE:34:EE:34:B9:5B:CB:78:F3:7B:C0","expiresAt":"2045-12-16T06:19:48.000Z"}],"assertionConsumers":[],"signOnServices":[{"binding":"redirect","url":"https://college.example/idp/sso"}],"logoutServices":[],"artifactResolutionServices":[],"decrypts":{},"signedRequests":false},"version":"-v44idNiFymyDcf8QkIwRA","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (5, 1, 'Partnership', 'shop', 'campus-university-example-idp-2ldftwqy9rvl0', NULL, '{"resource":{"kind":"Partnership","site":"shop","name":"campus-university-example-idp-2ldftwqy9rvl0","displayName":"university","feed":"campus","protocol":"saml2","role":"relying","partner":{"entityId":"https://university.example/idp","metadata":{"xml":"(1743 bytes, SHA-256 da15ec46df3c)"}}},"partner":{"entityId":"https://university.example/idp","signingCertificates":[{"subject":"CN=Test identity","fingerprint":"F9:52:74:E4:0F:53:EE:5D:A4:6A:95:25:C2:52:FE:68:BD:75:55:BC:02:FE:34:EE:34:B9:5B:CB:78:F3:7B:C0","expiresAt":"2045-12-16T06:19:48.000Z"}],"assertionConsumers":[],"signOnServices":[{"binding":"redirect","url":"https://university.example/idp/sso"}],"logoutServices":[],"artifactResolutionServices":[],"decrypts":{},"signedRequests":false},"version":"VoBO_xMrrDCZToTaPBLSMb","secretChanged":false}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (6, 0, 'Key', 'employer', 'ba31b502', NULL, '{"resource":{"id":"ba31b502-af52-48cb-9a2e-33d968a53995","site":"employer","partnership":"wiki","purpose":"signing-rsa","type":"rsa-2048","state":"next","usedBySite":false,"usedBy":[],"switches":[],"subject":"CN=employer signing 2026-12-21T06:20:02","issuer":"CN=employer signing 2026-12-21T06:20:02","fingerprint":"15:01:C6:93:B1:C5:94:2E:E5:6E:57:0F:AE:AA:7C:2F:4C:AD:22:E8:55:4E:5E:27:9B:4E:C6:43:B9:59:7A:66","validFrom":"2026-12-20T06:20:02.000Z","expiresAt":"2046-12-21T06:20:02.000Z","createdAt":"2026-12-21T06:20:02.835Z","publishedAt":"2026-12-21T06:20:02.835Z"}}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (7, 0, 'Key', 'employer', 'ba31b502', '{"resource":{"id":"ba31b502-af52-48cb-9a2e-33d968a53995","site":"employer","partnership":"wiki","purpose":"signing-rsa","type":"rsa-2048","state":"next","usedBySite":false,"usedBy":[],"switches":[],"subject":"CN=employer signing 2026-12-21T06:20:02","issuer":"CN=employer signing 2026-12-21T06:20:02","fingerprint":"15:01:C6:93:B1:C5:94:2E:E5:6E:57:0F:AE:AA:7C:2F:4C:AD:22:E8:55:4E:5E:27:9B:4E:C6:43:B9:59:7A:66","validFrom":"2026-12-20T06:20:02.000Z","expiresAt":"2046-12-21T06:20:02.000Z","createdAt":"2026-12-21T06:20:02.835Z","publishedAt":"2026-12-21T06:20:02.835Z"}}', '{"resource":{"id":"ba31b502-af52-48cb-9a2e-33d968a53995","site":"employer","partnership":"wiki","purpose":"signing-rsa","type":"rsa-2048","state":"in-use","usedBySite":false,"usedBy":["wiki"],"switches":[],"subject":"CN=employer signing 2026-12-21T06:20:02","issuer":"CN=employer signing 2026-12-21T06:20:02","fingerprint":"15:01:C6:93:B1:C5:94:2E:E5:6E:57:0F:AE:AA:7C:2F:4C:AD:22:E8:55:4E:5E:27:9B:4E:C6:43:B9:59:7A:66","validFrom":"2026-12-20T06:20:02.000Z","expiresAt":"2046-12-21T06:20:02.000Z","createdAt":"2026-12-21T06:20:02.835Z","publishedAt":"2026-12-21T06:20:02.835Z"}}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (8, 0, 'Key', 'employer', 'a4160923', NULL, '{"resource":{"id":"a4160923-a8ec-4470-8cd5-33d554224dd0","site":"employer","purpose":"signing-rsa","type":"rsa-2048","state":"next","usedBySite":false,"usedBy":[],"switches":[],"subject":"CN=employer signing 2026-12-21T06:20:03","issuer":"CN=employer signing 2026-12-21T06:20:03","fingerprint":"FD:4D:29:BF:A4:56:14:91:71:4D:8D:A4:A7:90:29:5A:54:2C:E6:BE:83:D8:9D:66:0F:09:8C:EF:36:40:FB:E8","validFrom":"2026-12-20T06:20:03.000Z","expiresAt":"2046-12-21T06:20:03.000Z","createdAt":"2026-12-21T06:20:03.079Z","publishedAt":"2026-12-21T06:20:03.079Z"}}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (9, 0, 'Key', 'employer', 'a4160923', '{"resource":{"id":"a4160923-a8ec-4470-8cd5-33d554224dd0","site":"employer","purpose":"signing-rsa","type":"rsa-2048","state":"next","usedBySite":false,"usedBy":[],"switches":[],"subject":"CN=employer signing 2026-12-21T06:20:03","issuer":"CN=employer signing 2026-12-21T06:20:03","fingerprint":"FD:4D:29:BF:A4:56:14:91:71:4D:8D:A4:A7:90:29:5A:54:2C:E6:BE:83:D8:9D:66:0F:09:8C:EF:36:40:FB:E8","validFrom":"2026-12-20T06:20:03.000Z","expiresAt":"2046-12-21T06:20:03.000Z","createdAt":"2026-12-21T06:20:03.079Z","publishedAt":"2026-12-21T06:20:03.079Z"}}', '{"resource":{"id":"a4160923-a8ec-4470-8cd5-33d554224dd0","site":"employer","purpose":"signing-rsa","type":"rsa-2048","state":"next","usedBySite":false,"usedBy":[],"switches":[{"at":"2045-12-16T06:19:48.124Z"}],"subject":"CN=employer signing 2026-12-21T06:20:03","issuer":"CN=employer signing 2026-12-21T06:20:03","fingerprint":"FD:4D:29:BF:A4:56:14:91:71:4D:8D:A4:A7:90:29:5A:54:2C:E6:BE:83:D8:9D:66:0F:09:8C:EF:36:40:FB:E8","validFrom":"2026-12-20T06:20:03.000Z","expiresAt":"2046-12-21T06:20:03.000Z","createdAt":"2026-12-21T06:20:03.079Z","publishedAt":"2026-12-21T06:20:03.079Z"}}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (10, 0, 'Invitation', 'employer', 'ada', NULL, '{"resource":{"expiresAt":"2026-12-24T06:20:06.788Z"}}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (11, 0, 'Invitation', 'employer', 'invited', NULL, '{"resource":{"expiresAt":"2026-12-24T06:20:06.964Z"}}', NULL);
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (12, 0, 'User', 'employer', 'leaver', '{"resource":{"kind":"User","site":"employer","name":"leaver","password":{"keep":true}},"source":"file"}', NULL, 'v1.14a00e7b279a.yp4nMej6lHKf6pgo._NiBG32QZn87BoZ3hdnx0bOpkgAKGldbdzv4Ku3EUuUyuw80o1WwiCgOAGqjKuX8hwvRch6uHOGK5aweJQtPE7xf9QUrw5DdfZOCQgNDknKFOMtJstjmv1B4AeIxflRAa0cZaZ1w7plUwfoBsfTQdW135s26y00r9uSOOs1otITN5olL8p1s5eqLSGJKLf69k7i00w4P1MrzmdDPyPQCXAYdFlS73gbPfc-zCv_2fYEvWrJ0oR1qX27j4WIdHxOwhv78jowJcrImTfJvyXyQhkqMPA9sTMkl_s_azl2eHwjvKtp9P-xLQtBSQDYzs7DRYoaow_e5ZclFrKShHbPWQzZBNk-XEygpMp56pr06kk5KL-4g9tjZdmaPe0qKpUzULeLEMlImMmT-dePUthkJp5GFZjZbtdp8ZT1YF5Y832PpT4Q-lls0LUZ5hRgoNub66Y9zErwdv59jGLXCr7Qxeud00lOlnwWM43yj0n_PEpW7TA6bDY4NTTYE8z48jm3t_ewmkR5tKDzPMAzksyeBrf-Fy5Sij7mU4C2FRv3bq8ZkIYLv6skBYehQtVPbnqsstGCqz-94ZJ6nkXpg68xJtvzEuB_g8Uj1Gxaxgd09Goy-pYEVJ6PRhXMlAc3zHvV-Mtk6nogjz5HMurniMru6Y_A9S8H9345jA2q42BnVpv4WRUWkHK1QymioALs8RgEJp5NPYJ9H7Qmd22cA6kt0NsYWJLsEmbgEeUFmTodFzUMf93BZ79CKkewarITp_7WZIanj_Lw9Vl-IF7YQz457akvarH2QXXU7-4uyB3gZk9DXkWZ1.-xBBVFWFtaHNXmpoz8FaUQ');
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (13, 0, 'Partnership', 'employer', 'ended', '{"resource":{"kind":"Partnership","site":"employer","name":"ended","protocol":"saml2","role":"asserting","partner":{"entityId":"https://ended.example/sp","assertionConsumers":[{"binding":"artifact","url":"https://ended.example/acs"}]},"backChannel":{"incoming":{"auth":"basic","username":"ended","password":{"keep":true}}}},"partner":{"entityId":"https://ended.example/sp","signingCertificates":[],"assertionConsumers":[{"binding":"artifact","index":0,"url":"https://ended.example/acs"}],"signOnServices":[],"logoutServices":[],"artifactResolutionServices":[],"decrypts":{},"signedRequests":false},"source":"file"}', NULL, 'v1.14a00e7b279a.kqPZLfVzqTBzcys-.i9kwTrirHvx5c9Maw5ML6HQZyk0C1K2AnlhGCVIcB_SU2pKKlqNEcCMuRbcCVvNHqSCiCK-0v3WPZGaLqTDhTluNh_MhZnqU9QMWLdOLN8jPiW1haVENj3PJA60FCeZWCHa9n9qZvVO3SPoGLQtZeDB6qdIycQ.TsHbg5fX-JWkHc57M5s7JA');
INSERT INTO public.changes (change_set, "position", kind, site, name, before, after, sealed_undo) VALUES (14, 0, 'Partnership', 'employer', 'from-console', NULL, '{"resource":{"kind":"Partnership","site":"employer","name":"from-console","protocol":"saml2","role":"asserting","partner":{"entityId":"https://from-console.example/sp","assertionConsumers":[{"binding":"post","url":"https://from-console.example/acs"}]}},"partner":{"entityId":"https://from-console.example/sp","signingCertificates":[],"assertionConsumers":[{"binding":"post","index":0,"url":"https://from-console.example/acs"}],"signOnServices":[],"logoutServices":[],"artifactResolutionServices":[],"decrypts":{},"signedRequests":false},"version":"mEY-7wgdcETWh4-9v3S8o5","secretChanged":false}', NULL);


INSERT INTO public.config_revision (only_row, revision) VALUES (true, 11);


INSERT INTO public.declared_resources (site, kind, name, spec, sealed_secret) VALUES ('employer', 'Directory', 'people', '{"kind":"Directory","site":"employer","name":"people","type":"postgres","url":"postgres://recorded_reader@127.0.0.1:20472/postgres","allowPlaintext":true,"queries":{"byName":"SELECT * FROM (VALUES (''7'', ''grace'', ''{SSHA}EsOfQ4zdwt/gk41S53YeHJEl2IRzYWx0'')) people (id, name, password_hash) WHERE name = $1","byId":"SELECT * FROM (VALUES (''7'', ''grace'', ''{SSHA}EsOfQ4zdwt/gk41S53YeHJEl2IRzYWx0'')) people (id, name, password_hash) WHERE id = $1"}}', 'v1.14a00e7b279a.qHSSU80dPEF2ny6B.OqKp7n2RQ--zvZuQLOzAtZTzYUiMvNBrREPX2s5KhCHgedKWiBgP1Vc.73NN9q6cGeC8kXXpjYpb4Q');
INSERT INTO public.declared_resources (site, kind, name, spec, sealed_secret) VALUES ('employer', 'Directory', 'unlisted', '{"kind":"Directory","site":"employer","name":"unlisted","type":"active-directory","urls":["ldaps://dc1.employer.example"],"users":{"base":"dc=employer,dc=example"},"bindDn":"entente@employer.example"}', 'v1.14a00e7b279a.Q0Ptj8J6qpFcZ9BU.5IWS-OwU3GFZxfOfFNRfGrLfEK51VMTp29ryklSSEqPOgzCjNX8boA.yrxWSW1Et3pQvP5RJj-geQ');
INSERT INTO public.declared_resources (site, kind, name, spec, sealed_secret) VALUES ('employer', 'Realm', 'intranet', '{"kind":"Realm","site":"employer","name":"intranet","path":"/intranet","headers":{"X-Mail":"user.mail"},"jwt":{}}', NULL);
INSERT INTO public.declared_resources (site, kind, name, spec, sealed_secret) VALUES ('employer', 'Policy', 'staff', '{"kind":"Policy","site":"employer","name":"staff","realm":"intranet","who":{"groups":["staff"]},"rules":[{"methods":["GET"]}]}', NULL);
INSERT INTO public.declared_resources (site, kind, name, spec, sealed_secret) VALUES ('employer', 'AffiliateDomain', 'affiliates', '{"kind":"AffiliateDomain","site":"employer","name":"affiliates","userDirectories":["built-in"],"affiliates":{"wages":{"audience":"https://wages.example","assertionConsumerUrl":"https://wages.example/samlcc","backChannel":{"auth":"basic","password":"(sealed)"}}}}', 'v1.14a00e7b279a.V_zM5AT2mi5zi30R.LymdSvg32ZU1UkD97A3yLunTpdw-dWOiAXcDiAXGBUCAGSnns17cvATwnhqz411tDAXwMOJLJZwrIpPXtByKSMklPX0AXZ-5BKn67o3yZZb-bYY.YFxjRHT4rk6t2q9_14fmeg');
INSERT INTO public.declared_resources (site, kind, name, spec, sealed_secret) VALUES ('shop', 'AuthenticationScheme', 'supplier', '{"kind":"AuthenticationScheme","site":"shop","name":"supplier","type":"saml2","idpId":"https://supplier.example/idp","signingCertificates":["-----BEGIN CERTIFICATE-----\nMIICvTCCAaWgAwIBAgIRAPZUtaddMWVJN7DngrPn7nEwDQYJKoZIhvcNAQELBQAw\nGDEWMBQGA1UEAxMNVGVzdCBpZGVudGl0eTAeFw0yNjEyMjAwNjE5NTRaFw00NTEy\nMTYwNjE5NDhaMBgxFjAUBgNVBAMTDVRlc3QgaWRlbnRpdHkwggEiMA0GCSqGSIb3\nDQEBAQUAA4IBDwAwggEKAoIBAQDNNdIkT2tMiaQUDv0QAPd1pSnXf8hU2Hdzk99W\n6f7DzSHEsj7CDOa8CO2qEgFEikXg5e7/RLY7XF5OUJYHIUayymSaf1zRyL1TSckY\nGPy5EbteKeFvCVi9DalMpFwC+1BC3wKl1BAGDH/+9pXfY1eOjPrL2JlmLYWIu2Yq\nqA1R7sHwBEW4AoEg1sU3GvcdvjEA/oupFGJqxiuxQtvw2T8xt8qzWDqxEwjVnKB5\nvZpz67OhNWBHsGOxsfqKRTpsH/SsZK0Pl7jLtPyXPhcsW3MVaWtFISJGTTjSdR66\nNIUPTZ8JwzKYE6xZys7Cmgp3W9HOIqI2GsyvJCrC4MkkWMCVAgMBAAGjAjAAMA0G\nCSqGSIb3DQEBCwUAA4IBAQCFz6Tga8EBvip7kLvVrG8/t+s4h5exaWOtNtclugkl\nz3+GtkI1Y26Nm9eAQw7A+CesDaV7sHj2lCjD4H/zP6AOcZvqQfZfIhtCUHoOBBBz\nWPeymuE7ii9O6rtdBZR5g7bgB4RjLEk4cHFl90wyx6nOgooha0EVzB/BilWUGv+7\nCSqjLox33z7gXdYdMR/kWYvgzGXOSbogJItObg9INUs0zA1bTtx/jrkX0hPnmu4z\nQLCAupxgWyRRnoAJKZUBsuVL8PiE65aeg8vn7btV5XYwe84LB/sa/nEoSbGYF2en\nWs5IX04JSKr8Rezer1JUv7DGrHFFvUIEjA4gXOuGJQlu\n-----END CERTIFICATE-----\n"],"ssoServices":[{"url":"https://supplier.example/sso"}]}', NULL);
INSERT INTO public.declared_resources (site, kind, name, spec, sealed_secret) VALUES ('shop', 'MetadataFeed', 'campus', '{"kind":"MetadataFeed","site":"shop","name":"campus","metadata":{"url":"http://127.0.0.1:40647/1.xml","signingCertificates":["-----BEGIN CERTIFICATE-----\nMIICvTCCAaWgAwIBAgIRAPZUtaddMWVJN7DngrPn7nEwDQYJKoZIhvcNAQELBQAw\nGDEWMBQGA1UEAxMNVGVzdCBpZGVudGl0eTAeFw0yNjEyMjAwNjE5NTRaFw00NTEy\nMTYwNjE5NDhaMBgxFjAUBgNVBAMTDVRlc3QgaWRlbnRpdHkwggEiMA0GCSqGSIb3\nDQEBAQUAA4IBDwAwggEKAoIBAQDNNdIkT2tMiaQUDv0QAPd1pSnXf8hU2Hdzk99W\n6f7DzSHEsj7CDOa8CO2qEgFEikXg5e7/RLY7XF5OUJYHIUayymSaf1zRyL1TSckY\nGPy5EbteKeFvCVi9DalMpFwC+1BC3wKl1BAGDH/+9pXfY1eOjPrL2JlmLYWIu2Yq\nqA1R7sHwBEW4AoEg1sU3GvcdvjEA/oupFGJqxiuxQtvw2T8xt8qzWDqxEwjVnKB5\nvZpz67OhNWBHsGOxsfqKRTpsH/SsZK0Pl7jLtPyXPhcsW3MVaWtFISJGTTjSdR66\nNIUPTZ8JwzKYE6xZys7Cmgp3W9HOIqI2GsyvJCrC4MkkWMCVAgMBAAGjAjAAMA0G\nCSqGSIb3DQEBCwUAA4IBAQCFz6Tga8EBvip7kLvVrG8/t+s4h5exaWOtNtclugkl\nz3+GtkI1Y26Nm9eAQw7A+CesDaV7sHj2lCjD4H/zP6AOcZvqQfZfIhtCUHoOBBBz\nWPeymuE7ii9O6rtdBZR5g7bgB4RjLEk4cHFl90wyx6nOgooha0EVzB/BilWUGv+7\nCSqjLox33z7gXdYdMR/kWYvgzGXOSbogJItObg9INUs0zA1bTtx/jrkX0hPnmu4z\nQLCAupxgWyRRnoAJKZUBsuVL8PiE65aeg8vn7btV5XYwe84LB/sa/nEoSbGYF2en\nWs5IX04JSKr8Rezer1JUv7DGrHFFvUIEjA4gXOuGJQlu\n-----END CERTIFICATE-----\n"]},"template":{"protocol":"saml2","role":"relying"}}', NULL);


INSERT INTO public.directory_users (id, site, directory, key, login) VALUES ('6d30b12f-7497-8bfa-8fb6-398075585adb', 'employer', 'people', '7', 'grace');


INSERT INTO public.key_choices (site, partnership, purpose, key_id, next_key_id, next_at) VALUES ('employer', 'wiki', 'signing-rsa', 'ba31b502-af52-48cb-9a2e-33d968a53995', NULL, NULL);
INSERT INTO public.key_choices (site, partnership, purpose, key_id, next_key_id, next_at) VALUES ('employer', '', 'signing-rsa', 'd6bec337-2035-49ce-9ac1-3481fcb4f0a7', 'a4160923-a8ec-4470-8cd5-33d554224dd0', '2045-12-16 06:19:48.124+00');


INSERT INTO public.legacy_partnerships (site, name, holder_kind, holder, role, protocol, partner_entity_id, active, spec, partner, source_id, sealed_secret) VALUES ('employer', 'wages', 'AffiliateDomain', 'affiliates', 'asserting', 'saml11', 'https://wages.example', true, '{"kind":"Partnership","site":"employer","name":"wages","protocol":"saml11","role":"asserting","partner":{"assertionConsumers":[{"binding":"artifact","url":"https://wages.example/samlcc"}],"entityId":"https://wages.example"},"artifact":{"protection":"legacy"},"backChannel":{"incoming":{"auth":"basic","password":"(sealed)"}},"directories":["built-in"]}', '{"entityId":"https://wages.example","signingCertificates":[],"assertionConsumers":[{"binding":"artifact","index":0,"url":"https://wages.example/samlcc"}],"signOnServices":[],"logoutServices":[],"artifactResolutionServices":[],"decrypts":{},"signedRequests":false}', NULL, 'v1.14a00e7b279a.GHeusrDlBfZ6j6qh.xvqp68v6hpjo3EyS2TFSQ5VznxyxVqcQhUyaZeiqDQY85ZPD8Qa8w72d.S94a412gRhW6HM3Wy8PZMg');
INSERT INTO public.legacy_partnerships (site, name, holder_kind, holder, role, protocol, partner_entity_id, active, spec, partner, source_id, sealed_secret) VALUES ('shop', 'supplier', 'AuthenticationScheme', 'supplier', 'relying', 'saml2', 'https://supplier.example/idp', true, '{"kind":"Partnership","site":"shop","name":"supplier","protocol":"saml2","role":"relying","partner":{"entityId":"https://supplier.example/idp","signOnServices":[{"url":"https://supplier.example/sso"}],"signingCertificates":["-----BEGIN CERTIFICATE-----\nMIICvTCCAaWgAwIBAgIRAPZUtaddMWVJN7DngrPn7nEwDQYJKoZIhvcNAQELBQAw\nGDEWMBQGA1UEAxMNVGVzdCBpZGVudGl0eTAeFw0yNjEyMjAwNjE5NTRaFw00NTEy\nMTYwNjE5NDhaMBgxFjAUBgNVBAMTDVRlc3QgaWRlbnRpdHkwggEiMA0GCSqGSIb3\nDQEBAQUAA4IBDwAwggEKAoIBAQDNNdIkT2tMiaQUDv0QAPd1pSnXf8hU2Hdzk99W\n6f7DzSHEsj7CDOa8CO2qEgFEikXg5e7/RLY7XF5OUJYHIUayymSaf1zRyL1TSckY\nGPy5EbteKeFvCVi9DalMpFwC+1BC3wKl1BAGDH/+9pXfY1eOjPrL2JlmLYWIu2Yq\nqA1R7sHwBEW4AoEg1sU3GvcdvjEA/oupFGJqxiuxQtvw2T8xt8qzWDqxEwjVnKB5\nvZpz67OhNWBHsGOxsfqKRTpsH/SsZK0Pl7jLtPyXPhcsW3MVaWtFISJGTTjSdR66\nNIUPTZ8JwzKYE6xZys7Cmgp3W9HOIqI2GsyvJCrC4MkkWMCVAgMBAAGjAjAAMA0G\nCSqGSIb3DQEBCwUAA4IBAQCFz6Tga8EBvip7kLvVrG8/t+s4h5exaWOtNtclugkl\nz3+GtkI1Y26Nm9eAQw7A+CesDaV7sHj2lCjD4H/zP6AOcZvqQfZfIhtCUHoOBBBz\nWPeymuE7ii9O6rtdBZR5g7bgB4RjLEk4cHFl90wyx6nOgooha0EVzB/BilWUGv+7\nCSqjLox33z7gXdYdMR/kWYvgzGXOSbogJItObg9INUs0zA1bTtx/jrkX0hPnmu4z\nQLCAupxgWyRRnoAJKZUBsuVL8PiE65aeg8vn7btV5XYwe84LB/sa/nEoSbGYF2en\nWs5IX04JSKr8Rezer1JUv7DGrHFFvUIEjA4gXOuGJQlu\n-----END CERTIFICATE-----\n"]}}', '{"entityId":"https://supplier.example/idp","signingCertificates":["-----BEGIN CERTIFICATE-----\nMIICvTCCAaWgAwIBAgIRAPZUtaddMWVJN7DngrPn7nEwDQYJKoZIhvcNAQELBQAw\nGDEWMBQGA1UEAxMNVGVzdCBpZGVudGl0eTAeFw0yNjEyMjAwNjE5NTRaFw00NTEy\nMTYwNjE5NDhaMBgxFjAUBgNVBAMTDVRlc3QgaWRlbnRpdHkwggEiMA0GCSqGSIb3\nDQEBAQUAA4IBDwAwggEKAoIBAQDNNdIkT2tMiaQUDv0QAPd1pSnXf8hU2Hdzk99W\n6f7DzSHEsj7CDOa8CO2qEgFEikXg5e7/RLY7XF5OUJYHIUayymSaf1zRyL1TSckY\nGPy5EbteKeFvCVi9DalMpFwC+1BC3wKl1BAGDH/+9pXfY1eOjPrL2JlmLYWIu2Yq\nqA1R7sHwBEW4AoEg1sU3GvcdvjEA/oupFGJqxiuxQtvw2T8xt8qzWDqxEwjVnKB5\nvZpz67OhNWBHsGOxsfqKRTpsH/SsZK0Pl7jLtPyXPhcsW3MVaWtFISJGTTjSdR66\nNIUPTZ8JwzKYE6xZys7Cmgp3W9HOIqI2GsyvJCrC4MkkWMCVAgMBAAGjAjAAMA0G\nCSqGSIb3DQEBCwUAA4IBAQCFz6Tga8EBvip7kLvVrG8/t+s4h5exaWOtNtclugkl\nz3+GtkI1Y26Nm9eAQw7A+CesDaV7sHj2lCjD4H/zP6AOcZvqQfZfIhtCUHoOBBBz\nWPeymuE7ii9O6rtdBZR5g7bgB4RjLEk4cHFl90wyx6nOgooha0EVzB/BilWUGv+7\nCSqjLox33z7gXdYdMR/kWYvgzGXOSbogJItObg9INUs0zA1bTtx/jrkX0hPnmu4z\nQLCAupxgWyRRnoAJKZUBsuVL8PiE65aeg8vn7btV5XYwe84LB/sa/nEoSbGYF2en\nWs5IX04JSKr8Rezer1JUv7DGrHFFvUIEjA4gXOuGJQlu\n-----END CERTIFICATE-----\n"],"assertionConsumers":[],"signOnServices":[{"binding":"redirect","url":"https://supplier.example/sso"}],"logoutServices":[],"artifactResolutionServices":[],"decrypts":{},"signedRequests":false}', NULL, NULL);


INSERT INTO public.metadata_sources (site, kind, name, partnership, feed, url, origin, next_at, lease, leased_until, checked_at, succeeded_at, failing_since, failures, state, problem, valid_until, copy) VALUES ('shop', 'Partnership', 'parent', 'parent', NULL, 'http://127.0.0.1:40647/0.xml', 'a5e375291308846b4ccf8126d8852b0826c337987e3fbfa658b4a414e1dcdcac', '2999-01-01 00:00:00+00', NULL, NULL, '2026-12-21 06:20:00.955942+00', '2026-12-21 06:20:00.955942+00', NULL, 0, 'ok', NULL, NULL, '{"validators":{"etag":"\"2f9d6fb53048689f44bb90a0a5abd9e5c1c9feebb34459998470e532945d65c9\""},"order":{}}');
INSERT INTO public.metadata_sources (site, kind, name, partnership, feed, url, origin, next_at, lease, leased_until, checked_at, succeeded_at, failing_since, failures, state, problem, valid_until, copy) VALUES ('shop', 'MetadataFeed', 'campus', NULL, 'campus', 'http://127.0.0.1:40647/1.xml', 'e91f876d186580fb821ca96d4988461b7a243c7a6e2e7fc33cf846427d30892c', '2999-01-01 00:00:00+00', NULL, NULL, '2026-12-21 06:20:02.689556+00', '2026-12-21 06:20:02.689556+00', NULL, 0, 'ok', NULL, NULL, '{"validators":{"etag":"\"b69fa2e1a2c6e2673ad8536b42486604135311b78bf43fea8ef96597ee8f91e7\""},"order":{},"partnerships":2,"skipped":0,"inputs":"a6f4c06185592112189a5f6981a874db1d2e654c1183add560497e952c27c421","warnings":[]}');


INSERT INTO public.partnerships (site, name, role, protocol, partner_entity_id, active, spec, partner, metadata, source_id, sealed_secret, valid_until) VALUES ('employer', 'saml2', 'asserting', 'saml2', 'https://shop.example/entente', true, '{"kind":"Partnership","site":"employer","name":"saml2","protocol":"saml2","role":"asserting","partner":{"logoutServices":[{"binding":"redirect","url":"http://shop.localhost/affwebservices/public/saml2slo"}]},"encrypt":true,"sign":"both","backChannel":{"incoming":{"auth":"basic","username":"shop","password":"(sealed)"}}}', '{"entityId":"https://shop.example/entente","signingCertificates":["-----BEGIN CERTIFICATE-----\nMIICuTCCAaGgAwIBAgIRANRH/bUsU1tfhf6ccoUSLo4wDQYJKoZIhvcNAQELBQAw\nDzENMAsGA1UEAxMEc2hvcDAeFw0yNjEyMjAwNjE5NTNaFw0zNjEyMjEwNjE5NTNa\nMA8xDTALBgNVBAMTBHNob3AwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIB\nAQDhGCddM41MmVA/MlzZ48huVhcsuDWAtwrONvY4KPJ51RRw5OqPy6ywkUEjiOtO\narmwWArllmsEqaYoXaO3E5mzxEgvdlVCDBqvBVhFb6YVI04ju+u4LUeni508Yk6h\nK2fCVgFPWexNkqiVE5m3GTzlW4lpYLf7PAGB0kY0tf4uh+OxAIIJH59n+4CzpD4h\nHWEnFApw4XMPbKQtaEjOP324xjN1SprKY+awWHxT7NQuCLbdYRWYO/BChTzexPMz\ncF4hgfp8LmisNJ5IvnGXfOpCNKtAQFOHE+jQjD60HhUC0EYs0qPkQ/87kXfHvJCz\nOmmHU/xqJBq/WOMNxJgu8teHAgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZI\nhvcNAQELBQADggEBAAfitikD9k5qVtT3Qj/8JTb7wDpwwVMXjmYrfyJq2MAdDKK5\nXQDiWbEkfG/ULMOh+klMgknHdvfl6ohMJgI09/hlcbN+xMH0wPFTJkWzB5TMn6bC\nGAjdvV6sNNBUhv7EcTMCmQE0Pc+VFyxe5TviWD51uqGZ59VlpAmc8QOIrLC4L03m\nAs/AtMmZL2TRN7ZoBj5Cgi5j5W0WKCbv6tHgs1sg6IYXaF/Mk/+PTXY20IxqXtbX\nHgEj8b3go6uy4InMlvsRpF0uHmrar3wKBQMttbytQRe8mUUeTOrJsHHdXK8zQgTy\n5TrAqfSkV3asNRi0hq0j0DCYUbzj6N2ifaNdPTY=\n-----END CERTIFICATE-----\n"],"assertionConsumers":[{"binding":"post","url":"http://shop.localhost/affwebservices/public/saml2assertionconsumer","index":0,"default":true},{"binding":"artifact","url":"http://shop.localhost/affwebservices/public/saml2assertionconsumer","index":1},{"binding":"paos","url":"http://shop.localhost/affwebservices/public/saml2assertionconsumer","index":2}],"signOnServices":[],"logoutServices":[{"binding":"redirect","url":"http://shop.localhost/affwebservices/public/saml2slo"}],"artifactResolutionServices":[],"encryptionCertificate":"-----BEGIN CERTIFICATE-----\nMIICzzCCAbegAwIBAgIRANpB7sRKl9U7O077B1JG+jEwDQYJKoZIhvcNAQELBQAw\nGjEYMBYGA1UEAxMPc2hvcCBlbmNyeXB0aW9uMB4XDTI2MTIyMDA2MTk1M1oXDTM2\nMTIyMTA2MTk1M1owGjEYMBYGA1UEAxMPc2hvcCBlbmNyeXB0aW9uMIIBIjANBgkq\nhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAscujROTq2DfR+Q2RJ+3DOZuz0qqDL+rB\njErgJf8uprCGuAPpYfn5IE8f0IPOA7bxMRpsW2MstrpRfCjWh/enPd4O9/Eyw7iW\nmf8wax5y8/057YTI6+P0TjTcUeHozvJjIOf4AIZip2f0NxnFuXsf0Jp7AbsqACIs\ntSOwlhKsbt3Khg4j9tWXs8xc2K878Fthe2Yj+x1/RWBie/uJ+LYNFJaJLezldxVC\nOa2T/Aw5F3JA+OCpdKzzGG1WvLVHSbcz7QIu6dXzyrQgwSVaOULOn3wCp/C1f9ye\nqQFFATD8C1O2svMbQwnZ9jakGTHsMIBv6NB+wXgw6Zemm4z2uIT8hQIDAQABoxAw\nDjAMBgNVHRMBAf8EAjAAMA0GCSqGSIb3DQEBCwUAA4IBAQB4G8NUwsfEFjFoGExt\ndmJKviAh99FCR8rXlLU44+imwpef9xvSNnZkXdKKMbydANHPLDNmmX6/VmyfaEzH\nAqg5omwhBxhgL/dsIICM9+2FHRm1u3tMOSTM1bN3fw5Hf63fEAG4EuS1tiOaJBUX\ndWFS39eWJpLyoRVsw6m7NnqkqnS1XJL+1euT/WxkbMTLvWcvqMT4GoHpYurWUt8C\nAff8fPdJ+/NNIuoERY/rU1fUjYC6nxys/80yw00wVmJWsT10USljOu9IHeiDPmAe\n3fTl8G/UuIuEOov1yfNQmeaDX2tDJzHeU+TQOgjiB9AhOcTUS5lcXlBvP8yBI+dd\nlciE\n-----END CERTIFICATE-----\n","decrypts":{"content":"aes256-gcm","transport":{"algorithm":"rsa-oaep-mgf1p","digest":"sha1","mgf":"sha1"}},"signedRequests":false}', '<md:EntityDescriptor xmlns:md="urn:oasis:names:tc:SAML:2.0:metadata" entityID="https://shop.example/entente"><md:Extensions><alg:DigestMethod xmlns:alg="urn:oasis:names:tc:SAML:metadata:algsupport" Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"></alg:DigestMethod><alg:SigningMethod xmlns:alg="urn:oasis:names:tc:SAML:metadata:algsupport" Algorithm="http://www.w3.org/2001/04/xmldsig-more#rsa-sha256"></alg:SigningMethod><alg:SigningMethod xmlns:alg="urn:oasis:names:tc:SAML:metadata:algsupport" Algorithm="http://www.w3.org/2001/04/xmldsig-more#ecdsa-sha256"></alg:SigningMethod></md:Extensions><md:IDPSSODescriptor protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol urn:oasis:names:tc:SAML:1.1:protocol urn:mace:shibboleth:1.0"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICuTCCAaGgAwIBAgIRANRH/bUsU1tfhf6ccoUSLo4wDQYJKoZIhvcNAQELBQAwDzENMAsGA1UEAxMEc2hvcDAeFw0yNjEyMjAwNjE5NTNaFw0zNjEyMjEwNjE5NTNaMA8xDTALBgNVBAMTBHNob3AwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDhGCddM41MmVA/MlzZ48huVhcsuDWAtwrONvY4KPJ51RRw5OqPy6ywkUEjiOtOarmwWArllmsEqaYoXaO3E5mzxEgvdlVCDBqvBVhFb6YVI04ju+u4LUeni508Yk6hK2fCVgFPWexNkqiVE5m3GTzlW4lpYLf7PAGB0kY0tf4uh+OxAIIJH59n+4CzpD4hHWEnFApw4XMPbKQtaEjOP324xjN1SprKY+awWHxT7NQuCLbdYRWYO/BChTzexPMzcF4hgfp8LmisNJ5IvnGXfOpCNKtAQFOHE+jQjD60HhUC0EYs0qPkQ/87kXfHvJCzOmmHU/xqJBq/WOMNxJgu8teHAgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAAfitikD9k5qVtT3Qj/8JTb7wDpwwVMXjmYrfyJq2MAdDKK5XQDiWbEkfG/ULMOh+klMgknHdvfl6ohMJgI09/hlcbN+xMH0wPFTJkWzB5TMn6bCGAjdvV6sNNBUhv7EcTMCmQE0Pc+VFyxe5TviWD51uqGZ59VlpAmc8QOIrLC4L03mAs/AtMmZL2TRN7ZoBj5Cgi5j5W0WKCbv6tHgs1sg6IYXaF/Mk/+PTXY20IxqXtbXHgEj8b3go6uy4InMlvsRpF0uHmrar3wKBQMttbytQRe8mUUeTOrJsHHdXK8zQgTy5TrAqfSkV3asNRi0hq0j0DCYUbzj6N2ifaNdPTY=</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICzzCCAbegAwIBAgIRANpB7sRKl9U7O077B1JG+jEwDQYJKoZIhvcNAQELBQAwGjEYMBYGA1UEAxMPc2hvcCBlbmNyeXB0aW9uMB4XDTI2MTIyMDA2MTk1M1oXDTM2MTIyMTA2MTk1M1owGjEYMBYGA1UEAxMPc2hvcCBlbmNyeXB0aW9uMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAscujROTq2DfR+Q2RJ+3DOZuz0qqDL+rBjErgJf8uprCGuAPpYfn5IE8f0IPOA7bxMRpsW2MstrpRfCjWh/enPd4O9/Eyw7iWmf8wax5y8/057YTI6+P0TjTcUeHozvJjIOf4AIZip2f0NxnFuXsf0Jp7AbsqACIstSOwlhKsbt3Khg4j9tWXs8xc2K878Fthe2Yj+x1/RWBie/uJ+LYNFJaJLezldxVCOa2T/Aw5F3JA+OCpdKzzGG1WvLVHSbcz7QIu6dXzyrQgwSVaOULOn3wCp/C1f9yeqQFFATD8C1O2svMbQwnZ9jakGTHsMIBv6NB+wXgw6Zemm4z2uIT8hQIDAQABoxAwDjAMBgNVHRMBAf8EAjAAMA0GCSqGSIb3DQEBCwUAA4IBAQB4G8NUwsfEFjFoGExtdmJKviAh99FCR8rXlLU44+imwpef9xvSNnZkXdKKMbydANHPLDNmmX6/VmyfaEzHAqg5omwhBxhgL/dsIICM9+2FHRm1u3tMOSTM1bN3fw5Hf63fEAG4EuS1tiOaJBUXdWFS39eWJpLyoRVsw6m7NnqkqnS1XJL+1euT/WxkbMTLvWcvqMT4GoHpYurWUt8CAff8fPdJ+/NNIuoERY/rU1fUjYC6nxys/80yw00wVmJWsT10USljOu9IHeiDPmAe3fTl8G/UuIuEOov1yfNQmeaDX2tDJzHeU+TQOgjiB9AhOcTUS5lcXlBvP8yBI+ddlciE</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><md:ArtifactResolutionService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://shop.localhost/affwebservices/public/saml2ars" index="0" isDefault="true"></md:ArtifactResolutionService><md:ArtifactResolutionService Binding="urn:oasis:names:tc:SAML:1.0:bindings:SOAP-binding" Location="http://shop.localhost/affwebservices/public/saml1ars" index="1"></md:ArtifactResolutionService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="http://shop.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://shop.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://shop.localhost/affwebservices/public/saml2slosoap"></md:SingleLogoutService><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:emailAddress</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:unspecified</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:persistent</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:transient</md:NameIDFormat><md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="http://shop.localhost/affwebservices/public/saml2sso"></md:SingleSignOnService><md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://shop.localhost/affwebservices/public/saml2sso"></md:SingleSignOnService><md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://shop.localhost/affwebservices/public/saml2sso"></md:SingleSignOnService><md:SingleSignOnService Binding="urn:mace:shibboleth:1.0:profiles:AuthnRequest" Location="http://shop.localhost/affwebservices/public/intersitetransfer"></md:SingleSignOnService></md:IDPSSODescriptor><md:SPSSODescriptor WantAssertionsSigned="true" protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol urn:oasis:names:tc:SAML:1.1:protocol"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICuTCCAaGgAwIBAgIRANRH/bUsU1tfhf6ccoUSLo4wDQYJKoZIhvcNAQELBQAwDzENMAsGA1UEAxMEc2hvcDAeFw0yNjEyMjAwNjE5NTNaFw0zNjEyMjEwNjE5NTNaMA8xDTALBgNVBAMTBHNob3AwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDhGCddM41MmVA/MlzZ48huVhcsuDWAtwrONvY4KPJ51RRw5OqPy6ywkUEjiOtOarmwWArllmsEqaYoXaO3E5mzxEgvdlVCDBqvBVhFb6YVI04ju+u4LUeni508Yk6hK2fCVgFPWexNkqiVE5m3GTzlW4lpYLf7PAGB0kY0tf4uh+OxAIIJH59n+4CzpD4hHWEnFApw4XMPbKQtaEjOP324xjN1SprKY+awWHxT7NQuCLbdYRWYO/BChTzexPMzcF4hgfp8LmisNJ5IvnGXfOpCNKtAQFOHE+jQjD60HhUC0EYs0qPkQ/87kXfHvJCzOmmHU/xqJBq/WOMNxJgu8teHAgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAAfitikD9k5qVtT3Qj/8JTb7wDpwwVMXjmYrfyJq2MAdDKK5XQDiWbEkfG/ULMOh+klMgknHdvfl6ohMJgI09/hlcbN+xMH0wPFTJkWzB5TMn6bCGAjdvV6sNNBUhv7EcTMCmQE0Pc+VFyxe5TviWD51uqGZ59VlpAmc8QOIrLC4L03mAs/AtMmZL2TRN7ZoBj5Cgi5j5W0WKCbv6tHgs1sg6IYXaF/Mk/+PTXY20IxqXtbXHgEj8b3go6uy4InMlvsRpF0uHmrar3wKBQMttbytQRe8mUUeTOrJsHHdXK8zQgTy5TrAqfSkV3asNRi0hq0j0DCYUbzj6N2ifaNdPTY=</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICzzCCAbegAwIBAgIRANpB7sRKl9U7O077B1JG+jEwDQYJKoZIhvcNAQELBQAwGjEYMBYGA1UEAxMPc2hvcCBlbmNyeXB0aW9uMB4XDTI2MTIyMDA2MTk1M1oXDTM2MTIyMTA2MTk1M1owGjEYMBYGA1UEAxMPc2hvcCBlbmNyeXB0aW9uMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAscujROTq2DfR+Q2RJ+3DOZuz0qqDL+rBjErgJf8uprCGuAPpYfn5IE8f0IPOA7bxMRpsW2MstrpRfCjWh/enPd4O9/Eyw7iWmf8wax5y8/057YTI6+P0TjTcUeHozvJjIOf4AIZip2f0NxnFuXsf0Jp7AbsqACIstSOwlhKsbt3Khg4j9tWXs8xc2K878Fthe2Yj+x1/RWBie/uJ+LYNFJaJLezldxVCOa2T/Aw5F3JA+OCpdKzzGG1WvLVHSbcz7QIu6dXzyrQgwSVaOULOn3wCp/C1f9yeqQFFATD8C1O2svMbQwnZ9jakGTHsMIBv6NB+wXgw6Zemm4z2uIT8hQIDAQABoxAwDjAMBgNVHRMBAf8EAjAAMA0GCSqGSIb3DQEBCwUAA4IBAQB4G8NUwsfEFjFoGExtdmJKviAh99FCR8rXlLU44+imwpef9xvSNnZkXdKKMbydANHPLDNmmX6/VmyfaEzHAqg5omwhBxhgL/dsIICM9+2FHRm1u3tMOSTM1bN3fw5Hf63fEAG4EuS1tiOaJBUXdWFS39eWJpLyoRVsw6m7NnqkqnS1XJL+1euT/WxkbMTLvWcvqMT4GoHpYurWUt8CAff8fPdJ+/NNIuoERY/rU1fUjYC6nxys/80yw00wVmJWsT10USljOu9IHeiDPmAe3fTl8G/UuIuEOov1yfNQmeaDX2tDJzHeU+TQOgjiB9AhOcTUS5lcXlBvP8yBI+ddlciE</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="http://shop.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://shop.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://shop.localhost/affwebservices/public/saml2slosoap"></md:SingleLogoutService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://shop.localhost/affwebservices/public/saml2assertionconsumer" index="0" isDefault="true"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Artifact" Location="http://shop.localhost/affwebservices/public/saml2assertionconsumer" index="1"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:2.0:bindings:PAOS" Location="http://shop.localhost/affwebservices/public/saml2assertionconsumer" index="2"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:1.0:profiles:browser-post" Location="http://shop.localhost/affwebservices/public/samlcc" index="3"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:1.0:profiles:artifact-01" Location="http://shop.localhost/affwebservices/public/samlcc" index="4"></md:AssertionConsumerService></md:SPSSODescriptor><md:AttributeAuthorityDescriptor protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICuTCCAaGgAwIBAgIRANRH/bUsU1tfhf6ccoUSLo4wDQYJKoZIhvcNAQELBQAwDzENMAsGA1UEAxMEc2hvcDAeFw0yNjEyMjAwNjE5NTNaFw0zNjEyMjEwNjE5NTNaMA8xDTALBgNVBAMTBHNob3AwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDhGCddM41MmVA/MlzZ48huVhcsuDWAtwrONvY4KPJ51RRw5OqPy6ywkUEjiOtOarmwWArllmsEqaYoXaO3E5mzxEgvdlVCDBqvBVhFb6YVI04ju+u4LUeni508Yk6hK2fCVgFPWexNkqiVE5m3GTzlW4lpYLf7PAGB0kY0tf4uh+OxAIIJH59n+4CzpD4hHWEnFApw4XMPbKQtaEjOP324xjN1SprKY+awWHxT7NQuCLbdYRWYO/BChTzexPMzcF4hgfp8LmisNJ5IvnGXfOpCNKtAQFOHE+jQjD60HhUC0EYs0qPkQ/87kXfHvJCzOmmHU/xqJBq/WOMNxJgu8teHAgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAAfitikD9k5qVtT3Qj/8JTb7wDpwwVMXjmYrfyJq2MAdDKK5XQDiWbEkfG/ULMOh+klMgknHdvfl6ohMJgI09/hlcbN+xMH0wPFTJkWzB5TMn6bCGAjdvV6sNNBUhv7EcTMCmQE0Pc+VFyxe5TviWD51uqGZ59VlpAmc8QOIrLC4L03mAs/AtMmZL2TRN7ZoBj5Cgi5j5W0WKCbv6tHgs1sg6IYXaF/Mk/+PTXY20IxqXtbXHgEj8b3go6uy4InMlvsRpF0uHmrar3wKBQMttbytQRe8mUUeTOrJsHHdXK8zQgTy5TrAqfSkV3asNRi0hq0j0DCYUbzj6N2ifaNdPTY=</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICzzCCAbegAwIBAgIRANpB7sRKl9U7O077B1JG+jEwDQYJKoZIhvcNAQELBQAwGjEYMBYGA1UEAxMPc2hvcCBlbmNyeXB0aW9uMB4XDTI2MTIyMDA2MTk1M1oXDTM2MTIyMTA2MTk1M1owGjEYMBYGA1UEAxMPc2hvcCBlbmNyeXB0aW9uMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAscujROTq2DfR+Q2RJ+3DOZuz0qqDL+rBjErgJf8uprCGuAPpYfn5IE8f0IPOA7bxMRpsW2MstrpRfCjWh/enPd4O9/Eyw7iWmf8wax5y8/057YTI6+P0TjTcUeHozvJjIOf4AIZip2f0NxnFuXsf0Jp7AbsqACIstSOwlhKsbt3Khg4j9tWXs8xc2K878Fthe2Yj+x1/RWBie/uJ+LYNFJaJLezldxVCOa2T/Aw5F3JA+OCpdKzzGG1WvLVHSbcz7QIu6dXzyrQgwSVaOULOn3wCp/C1f9yeqQFFATD8C1O2svMbQwnZ9jakGTHsMIBv6NB+wXgw6Zemm4z2uIT8hQIDAQABoxAwDjAMBgNVHRMBAf8EAjAAMA0GCSqGSIb3DQEBCwUAA4IBAQB4G8NUwsfEFjFoGExtdmJKviAh99FCR8rXlLU44+imwpef9xvSNnZkXdKKMbydANHPLDNmmX6/VmyfaEzHAqg5omwhBxhgL/dsIICM9+2FHRm1u3tMOSTM1bN3fw5Hf63fEAG4EuS1tiOaJBUXdWFS39eWJpLyoRVsw6m7NnqkqnS1XJL+1euT/WxkbMTLvWcvqMT4GoHpYurWUt8CAff8fPdJ+/NNIuoERY/rU1fUjYC6nxys/80yw00wVmJWsT10USljOu9IHeiDPmAe3fTl8G/UuIuEOov1yfNQmeaDX2tDJzHeU+TQOgjiB9AhOcTUS5lcXlBvP8yBI+ddlciE</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><md:AttributeService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://shop.localhost/affwebservices/public/saml2attrsvc"></md:AttributeService><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:emailAddress</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:unspecified</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:persistent</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:transient</md:NameIDFormat></md:AttributeAuthorityDescriptor></md:EntityDescriptor>', NULL, 'v1.14a00e7b279a.vr3qm7T1rlBc-mo8.yRewu_t04zI8nRVnvV9gjVH9UxiVBlzz4RcwdzViJlnCspvB.t-pU2BMSJe0jdDQdugAupw', NULL);
INSERT INTO public.partnerships (site, name, role, protocol, partner_entity_id, active, spec, partner, metadata, source_id, sealed_secret, valid_until) VALUES ('shop', 'saml2', 'relying', 'saml2', 'https://employer.example/entente', true, '{"kind":"Partnership","site":"shop","name":"saml2","protocol":"saml2","role":"relying","partner":{"logoutServices":[{"binding":"redirect","url":"http://employer.localhost/affwebservices/public/saml2slo"}]},"requireEncryption":true,"request":{"sign":true},"backChannel":{"outgoing":{"auth":"basic","username":"shop","password":"(sealed)"}},"identify":{"mode":"local","search":"buyerId=%s","allow":{"groups":["customers"]},"allowCreate":true}}', '{"entityId":"https://employer.example/entente","signingCertificates":["-----BEGIN CERTIFICATE-----\nMIICwTCCAamgAwIBAgIRAM6EkrA0PAiez6dB9AC//swwDQYJKoZIhvcNAQELBQAw\nEzERMA8GA1UEAxMIZW1wbG95ZXIwHhcNMjYxMjIwMDYxOTUyWhcNMzYxMjIxMDYx\nOTUyWjATMREwDwYDVQQDEwhlbXBsb3llcjCCASIwDQYJKoZIhvcNAQEBBQADggEP\nADCCAQoCggEBANOUlDkPQTAAYva9ToCzVMgg811JQKfnKFfdyFOUEs6iFTnqqPeZ\nMlhP6+X5dUVPXPnuJjR1819jjRy/A8764c16IBOfh8rI7wdv8EuJM720IG3oqw1O\nhQV2j2o29scVzTMZ4Q7cX7tvWdkaHsIHNXhU/LS/+4Hp4XN1AKoY+g7Mck/5MMvz\nH7+43F+rZ/X+utoh2n43XKTIg9IKaVv/mSdY6Uzg7CcOXNkdWsh6Q2wyhHp/pEwc\nGdaeCx8E0YwbblREudAtUIMnSswoEg24Z48hBfPoK2v06Oka9PGS4XeidBlwU9Rv\nkvblbgm6wYFSaJZQjjSQexzT9GGPWGC1p2ECAwEAAaMQMA4wDAYDVR0TAQH/BAIw\nADANBgkqhkiG9w0BAQsFAAOCAQEACqDXpJ28IPdZ4jvjYtQqXZZ0k61rcBTwAU7Z\nkJclqC0k68GpVKwH9qudUOqySh04SuRR93ZxRk20aKa29gkvlICO1p3h55XJ4UN4\npRy6iHeVFWHTktRfRs6d3LOa6i2sCingG2riGXhcA64CpIEuSfedmLiwFENIxK46\nfyL6n8hA331eF0Zwv84ISN9PP2R9hr28tOcK3gm2mWhga2+XSHJ082Kc2otk+yCp\n2VVU+wygNfLoc+POGAHTZ7i82nbquIntusjqbiCOnBf1JLZ1KifzJ77pEbJuAQmL\na/6Of5JjJl/RMzowYGll4fhtDz3laEhwSMFX/c7iLYy4bA7+rQ==\n-----END CERTIFICATE-----\n"],"assertionConsumers":[],"signOnServices":[{"binding":"redirect","url":"http://employer.localhost/affwebservices/public/saml2sso"},{"binding":"post","url":"http://employer.localhost/affwebservices/public/saml2sso"},{"binding":"soap","url":"http://employer.localhost/affwebservices/public/saml2sso"}],"logoutServices":[{"binding":"redirect","url":"http://employer.localhost/affwebservices/public/saml2slo"}],"artifactResolutionServices":[{"url":"http://employer.localhost/affwebservices/public/saml2ars","index":0}],"encryptionCertificate":"-----BEGIN CERTIFICATE-----\nMIIC1jCCAb6gAwIBAgIQG6dQucbiCZf7lr510Cn+qzANBgkqhkiG9w0BAQsFADAe\nMRwwGgYDVQQDExNlbXBsb3llciBlbmNyeXB0aW9uMB4XDTI2MTIyMDA2MTk1MloX\nDTM2MTIyMTA2MTk1MlowHjEcMBoGA1UEAxMTZW1wbG95ZXIgZW5jcnlwdGlvbjCC\nASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBAOTciM0xy+IGnvpvMGlotfR4\nul38MrNp7a1AxA8oxBxetwufV/ETCUhOTHzGDvOhYe7MMb7YRY8uoAVTJ2smWHWi\ndIiXV6DwHnNkM9ckHKimIC9WReX6WhosqBobYn1f8xM/KctejX2GNBSdt2sa7peb\nuhjwdsMumBsRM64pyY7tJxZktN5/LrhwFz2SOe3hB9obHASNpeRR3NDci8fB/dG6\n9EFDZQL5yO4AXwqGsdHATSlRgJkpLk4nevnBJ0FhxYuAL5ZtjZDcFrnhapPbWval\nxYXxaOUnGOweatdutgVt9gmaWkTa311pSMgWrX05eaPwW3hh0L/vThMpeoqpNv8C\nAwEAAaMQMA4wDAYDVR0TAQH/BAIwADANBgkqhkiG9w0BAQsFAAOCAQEAEprqKyoU\n2QGWRWEA1mHOP8hw3ngC0t5/MOBFaAVE4DO+7OeEr1TF/o412Cgu1Y+xDAzXbIeC\naiUOt9InpAD0RbRA99ql20IXkA0yf8ftkx1zhPs5U1BbfDEZSjJR5GtBfrlD1hTe\ngeJufv/pC0NqHkF6cPxVA/k/nXYaYV5vVYL6iPiWpWSWCHqeJ5WCBbABKHKx0IuR\n9TjzUM2GhFBY+E1Mte9nqrxAaEDE/kJTIC3VHIczCCtwYg6c0aJhSCq0rDyrGB34\nJ8FqNm6Bd+Yxnyz/csgK6F98Z5KTDRk1aatO4O4atJj4NNH4QXLK71hObMX/vXb2\nP+nUM12w6G7ORg==\n-----END CERTIFICATE-----\n","decrypts":{"content":"aes256-gcm","transport":{"algorithm":"rsa-oaep-mgf1p","digest":"sha1","mgf":"sha1"}},"signedRequests":false}', '<md:EntityDescriptor xmlns:md="urn:oasis:names:tc:SAML:2.0:metadata" entityID="https://employer.example/entente"><md:Extensions><alg:DigestMethod xmlns:alg="urn:oasis:names:tc:SAML:metadata:algsupport" Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"></alg:DigestMethod><alg:SigningMethod xmlns:alg="urn:oasis:names:tc:SAML:metadata:algsupport" Algorithm="http://www.w3.org/2001/04/xmldsig-more#rsa-sha256"></alg:SigningMethod><alg:SigningMethod xmlns:alg="urn:oasis:names:tc:SAML:metadata:algsupport" Algorithm="http://www.w3.org/2001/04/xmldsig-more#ecdsa-sha256"></alg:SigningMethod></md:Extensions><md:IDPSSODescriptor protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol urn:oasis:names:tc:SAML:1.1:protocol urn:mace:shibboleth:1.0"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICwTCCAamgAwIBAgIRAM6EkrA0PAiez6dB9AC//swwDQYJKoZIhvcNAQELBQAwEzERMA8GA1UEAxMIZW1wbG95ZXIwHhcNMjYxMjIwMDYxOTUyWhcNMzYxMjIxMDYxOTUyWjATMREwDwYDVQQDEwhlbXBsb3llcjCCASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBANOUlDkPQTAAYva9ToCzVMgg811JQKfnKFfdyFOUEs6iFTnqqPeZMlhP6+X5dUVPXPnuJjR1819jjRy/A8764c16IBOfh8rI7wdv8EuJM720IG3oqw1OhQV2j2o29scVzTMZ4Q7cX7tvWdkaHsIHNXhU/LS/+4Hp4XN1AKoY+g7Mck/5MMvzH7+43F+rZ/X+utoh2n43XKTIg9IKaVv/mSdY6Uzg7CcOXNkdWsh6Q2wyhHp/pEwcGdaeCx8E0YwbblREudAtUIMnSswoEg24Z48hBfPoK2v06Oka9PGS4XeidBlwU9Rvkvblbgm6wYFSaJZQjjSQexzT9GGPWGC1p2ECAwEAAaMQMA4wDAYDVR0TAQH/BAIwADANBgkqhkiG9w0BAQsFAAOCAQEACqDXpJ28IPdZ4jvjYtQqXZZ0k61rcBTwAU7ZkJclqC0k68GpVKwH9qudUOqySh04SuRR93ZxRk20aKa29gkvlICO1p3h55XJ4UN4pRy6iHeVFWHTktRfRs6d3LOa6i2sCingG2riGXhcA64CpIEuSfedmLiwFENIxK46fyL6n8hA331eF0Zwv84ISN9PP2R9hr28tOcK3gm2mWhga2+XSHJ082Kc2otk+yCp2VVU+wygNfLoc+POGAHTZ7i82nbquIntusjqbiCOnBf1JLZ1KifzJ77pEbJuAQmLa/6Of5JjJl/RMzowYGll4fhtDz3laEhwSMFX/c7iLYy4bA7+rQ==</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIIC1jCCAb6gAwIBAgIQG6dQucbiCZf7lr510Cn+qzANBgkqhkiG9w0BAQsFADAeMRwwGgYDVQQDExNlbXBsb3llciBlbmNyeXB0aW9uMB4XDTI2MTIyMDA2MTk1MloXDTM2MTIyMTA2MTk1MlowHjEcMBoGA1UEAxMTZW1wbG95ZXIgZW5jcnlwdGlvbjCCASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBAOTciM0xy+IGnvpvMGlotfR4ul38MrNp7a1AxA8oxBxetwufV/ETCUhOTHzGDvOhYe7MMb7YRY8uoAVTJ2smWHWidIiXV6DwHnNkM9ckHKimIC9WReX6WhosqBobYn1f8xM/KctejX2GNBSdt2sa7pebuhjwdsMumBsRM64pyY7tJxZktN5/LrhwFz2SOe3hB9obHASNpeRR3NDci8fB/dG69EFDZQL5yO4AXwqGsdHATSlRgJkpLk4nevnBJ0FhxYuAL5ZtjZDcFrnhapPbWvalxYXxaOUnGOweatdutgVt9gmaWkTa311pSMgWrX05eaPwW3hh0L/vThMpeoqpNv8CAwEAAaMQMA4wDAYDVR0TAQH/BAIwADANBgkqhkiG9w0BAQsFAAOCAQEAEprqKyoU2QGWRWEA1mHOP8hw3ngC0t5/MOBFaAVE4DO+7OeEr1TF/o412Cgu1Y+xDAzXbIeCaiUOt9InpAD0RbRA99ql20IXkA0yf8ftkx1zhPs5U1BbfDEZSjJR5GtBfrlD1hTegeJufv/pC0NqHkF6cPxVA/k/nXYaYV5vVYL6iPiWpWSWCHqeJ5WCBbABKHKx0IuR9TjzUM2GhFBY+E1Mte9nqrxAaEDE/kJTIC3VHIczCCtwYg6c0aJhSCq0rDyrGB34J8FqNm6Bd+Yxnyz/csgK6F98Z5KTDRk1aatO4O4atJj4NNH4QXLK71hObMX/vXb2P+nUM12w6G7ORg==</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><md:ArtifactResolutionService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://employer.localhost/affwebservices/public/saml2ars" index="0" isDefault="true"></md:ArtifactResolutionService><md:ArtifactResolutionService Binding="urn:oasis:names:tc:SAML:1.0:bindings:SOAP-binding" Location="http://employer.localhost/affwebservices/public/saml1ars" index="1"></md:ArtifactResolutionService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="http://employer.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://employer.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://employer.localhost/affwebservices/public/saml2slosoap"></md:SingleLogoutService><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:emailAddress</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:unspecified</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:persistent</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:transient</md:NameIDFormat><md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="http://employer.localhost/affwebservices/public/saml2sso"></md:SingleSignOnService><md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://employer.localhost/affwebservices/public/saml2sso"></md:SingleSignOnService><md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://employer.localhost/affwebservices/public/saml2sso"></md:SingleSignOnService><md:SingleSignOnService Binding="urn:mace:shibboleth:1.0:profiles:AuthnRequest" Location="http://employer.localhost/affwebservices/public/intersitetransfer"></md:SingleSignOnService></md:IDPSSODescriptor><md:SPSSODescriptor WantAssertionsSigned="true" protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol urn:oasis:names:tc:SAML:1.1:protocol"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICwTCCAamgAwIBAgIRAM6EkrA0PAiez6dB9AC//swwDQYJKoZIhvcNAQELBQAwEzERMA8GA1UEAxMIZW1wbG95ZXIwHhcNMjYxMjIwMDYxOTUyWhcNMzYxMjIxMDYxOTUyWjATMREwDwYDVQQDEwhlbXBsb3llcjCCASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBANOUlDkPQTAAYva9ToCzVMgg811JQKfnKFfdyFOUEs6iFTnqqPeZMlhP6+X5dUVPXPnuJjR1819jjRy/A8764c16IBOfh8rI7wdv8EuJM720IG3oqw1OhQV2j2o29scVzTMZ4Q7cX7tvWdkaHsIHNXhU/LS/+4Hp4XN1AKoY+g7Mck/5MMvzH7+43F+rZ/X+utoh2n43XKTIg9IKaVv/mSdY6Uzg7CcOXNkdWsh6Q2wyhHp/pEwcGdaeCx8E0YwbblREudAtUIMnSswoEg24Z48hBfPoK2v06Oka9PGS4XeidBlwU9Rvkvblbgm6wYFSaJZQjjSQexzT9GGPWGC1p2ECAwEAAaMQMA4wDAYDVR0TAQH/BAIwADANBgkqhkiG9w0BAQsFAAOCAQEACqDXpJ28IPdZ4jvjYtQqXZZ0k61rcBTwAU7ZkJclqC0k68GpVKwH9qudUOqySh04SuRR93ZxRk20aKa29gkvlICO1p3h55XJ4UN4pRy6iHeVFWHTktRfRs6d3LOa6i2sCingG2riGXhcA64CpIEuSfedmLiwFENIxK46fyL6n8hA331eF0Zwv84ISN9PP2R9hr28tOcK3gm2mWhga2+XSHJ082Kc2otk+yCp2VVU+wygNfLoc+POGAHTZ7i82nbquIntusjqbiCOnBf1JLZ1KifzJ77pEbJuAQmLa/6Of5JjJl/RMzowYGll4fhtDz3laEhwSMFX/c7iLYy4bA7+rQ==</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIIC1jCCAb6gAwIBAgIQG6dQucbiCZf7lr510Cn+qzANBgkqhkiG9w0BAQsFADAeMRwwGgYDVQQDExNlbXBsb3llciBlbmNyeXB0aW9uMB4XDTI2MTIyMDA2MTk1MloXDTM2MTIyMTA2MTk1MlowHjEcMBoGA1UEAxMTZW1wbG95ZXIgZW5jcnlwdGlvbjCCASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBAOTciM0xy+IGnvpvMGlotfR4ul38MrNp7a1AxA8oxBxetwufV/ETCUhOTHzGDvOhYe7MMb7YRY8uoAVTJ2smWHWidIiXV6DwHnNkM9ckHKimIC9WReX6WhosqBobYn1f8xM/KctejX2GNBSdt2sa7pebuhjwdsMumBsRM64pyY7tJxZktN5/LrhwFz2SOe3hB9obHASNpeRR3NDci8fB/dG69EFDZQL5yO4AXwqGsdHATSlRgJkpLk4nevnBJ0FhxYuAL5ZtjZDcFrnhapPbWvalxYXxaOUnGOweatdutgVt9gmaWkTa311pSMgWrX05eaPwW3hh0L/vThMpeoqpNv8CAwEAAaMQMA4wDAYDVR0TAQH/BAIwADANBgkqhkiG9w0BAQsFAAOCAQEAEprqKyoU2QGWRWEA1mHOP8hw3ngC0t5/MOBFaAVE4DO+7OeEr1TF/o412Cgu1Y+xDAzXbIeCaiUOt9InpAD0RbRA99ql20IXkA0yf8ftkx1zhPs5U1BbfDEZSjJR5GtBfrlD1hTegeJufv/pC0NqHkF6cPxVA/k/nXYaYV5vVYL6iPiWpWSWCHqeJ5WCBbABKHKx0IuR9TjzUM2GhFBY+E1Mte9nqrxAaEDE/kJTIC3VHIczCCtwYg6c0aJhSCq0rDyrGB34J8FqNm6Bd+Yxnyz/csgK6F98Z5KTDRk1aatO4O4atJj4NNH4QXLK71hObMX/vXb2P+nUM12w6G7ORg==</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="http://employer.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://employer.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://employer.localhost/affwebservices/public/saml2slosoap"></md:SingleLogoutService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://employer.localhost/affwebservices/public/saml2assertionconsumer" index="0" isDefault="true"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Artifact" Location="http://employer.localhost/affwebservices/public/saml2assertionconsumer" index="1"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:2.0:bindings:PAOS" Location="http://employer.localhost/affwebservices/public/saml2assertionconsumer" index="2"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:1.0:profiles:browser-post" Location="http://employer.localhost/affwebservices/public/samlcc" index="3"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:1.0:profiles:artifact-01" Location="http://employer.localhost/affwebservices/public/samlcc" index="4"></md:AssertionConsumerService></md:SPSSODescriptor><md:AttributeAuthorityDescriptor protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICwTCCAamgAwIBAgIRAM6EkrA0PAiez6dB9AC//swwDQYJKoZIhvcNAQELBQAwEzERMA8GA1UEAxMIZW1wbG95ZXIwHhcNMjYxMjIwMDYxOTUyWhcNMzYxMjIxMDYxOTUyWjATMREwDwYDVQQDEwhlbXBsb3llcjCCASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBANOUlDkPQTAAYva9ToCzVMgg811JQKfnKFfdyFOUEs6iFTnqqPeZMlhP6+X5dUVPXPnuJjR1819jjRy/A8764c16IBOfh8rI7wdv8EuJM720IG3oqw1OhQV2j2o29scVzTMZ4Q7cX7tvWdkaHsIHNXhU/LS/+4Hp4XN1AKoY+g7Mck/5MMvzH7+43F+rZ/X+utoh2n43XKTIg9IKaVv/mSdY6Uzg7CcOXNkdWsh6Q2wyhHp/pEwcGdaeCx8E0YwbblREudAtUIMnSswoEg24Z48hBfPoK2v06Oka9PGS4XeidBlwU9Rvkvblbgm6wYFSaJZQjjSQexzT9GGPWGC1p2ECAwEAAaMQMA4wDAYDVR0TAQH/BAIwADANBgkqhkiG9w0BAQsFAAOCAQEACqDXpJ28IPdZ4jvjYtQqXZZ0k61rcBTwAU7ZkJclqC0k68GpVKwH9qudUOqySh04SuRR93ZxRk20aKa29gkvlICO1p3h55XJ4UN4pRy6iHeVFWHTktRfRs6d3LOa6i2sCingG2riGXhcA64CpIEuSfedmLiwFENIxK46fyL6n8hA331eF0Zwv84ISN9PP2R9hr28tOcK3gm2mWhga2+XSHJ082Kc2otk+yCp2VVU+wygNfLoc+POGAHTZ7i82nbquIntusjqbiCOnBf1JLZ1KifzJ77pEbJuAQmLa/6Of5JjJl/RMzowYGll4fhtDz3laEhwSMFX/c7iLYy4bA7+rQ==</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIIC1jCCAb6gAwIBAgIQG6dQucbiCZf7lr510Cn+qzANBgkqhkiG9w0BAQsFADAeMRwwGgYDVQQDExNlbXBsb3llciBlbmNyeXB0aW9uMB4XDTI2MTIyMDA2MTk1MloXDTM2MTIyMTA2MTk1MlowHjEcMBoGA1UEAxMTZW1wbG95ZXIgZW5jcnlwdGlvbjCCASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBAOTciM0xy+IGnvpvMGlotfR4ul38MrNp7a1AxA8oxBxetwufV/ETCUhOTHzGDvOhYe7MMb7YRY8uoAVTJ2smWHWidIiXV6DwHnNkM9ckHKimIC9WReX6WhosqBobYn1f8xM/KctejX2GNBSdt2sa7pebuhjwdsMumBsRM64pyY7tJxZktN5/LrhwFz2SOe3hB9obHASNpeRR3NDci8fB/dG69EFDZQL5yO4AXwqGsdHATSlRgJkpLk4nevnBJ0FhxYuAL5ZtjZDcFrnhapPbWvalxYXxaOUnGOweatdutgVt9gmaWkTa311pSMgWrX05eaPwW3hh0L/vThMpeoqpNv8CAwEAAaMQMA4wDAYDVR0TAQH/BAIwADANBgkqhkiG9w0BAQsFAAOCAQEAEprqKyoU2QGWRWEA1mHOP8hw3ngC0t5/MOBFaAVE4DO+7OeEr1TF/o412Cgu1Y+xDAzXbIeCaiUOt9InpAD0RbRA99ql20IXkA0yf8ftkx1zhPs5U1BbfDEZSjJR5GtBfrlD1hTegeJufv/pC0NqHkF6cPxVA/k/nXYaYV5vVYL6iPiWpWSWCHqeJ5WCBbABKHKx0IuR9TjzUM2GhFBY+E1Mte9nqrxAaEDE/kJTIC3VHIczCCtwYg6c0aJhSCq0rDyrGB34J8FqNm6Bd+Yxnyz/csgK6F98Z5KTDRk1aatO4O4atJj4NNH4QXLK71hObMX/vXb2P+nUM12w6G7ORg==</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><md:AttributeService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://employer.localhost/affwebservices/public/saml2attrsvc"></md:AttributeService><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:emailAddress</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:unspecified</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:persistent</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:transient</md:NameIDFormat></md:AttributeAuthorityDescriptor></md:EntityDescriptor>', '3b3b4a1e59efbf4a44c1743cff8be43b825e057d', 'v1.14a00e7b279a.T4VlyajTEf21lCWg.Z9jbi__HxANpACl-7ZE3AY7gMFP8ZZJcUtfzIdCnZ3d1d07K.3FZiP5Gxb8FA-alIid5i3A', NULL);
INSERT INTO public.partnerships (site, name, role, protocol, partner_entity_id, active, spec, partner, metadata, source_id, sealed_secret, valid_until) VALUES ('employer', 'saml11', 'asserting', 'saml11', 'https://shop.example/entente', true, '{"kind":"Partnership","site":"employer","name":"saml11","protocol":"saml11","role":"asserting","partner":{},"nameId":{"format":"email"}}', '{"entityId":"https://shop.example/entente","signingCertificates":["-----BEGIN CERTIFICATE-----\nMIICuTCCAaGgAwIBAgIRANRH/bUsU1tfhf6ccoUSLo4wDQYJKoZIhvcNAQELBQAw\nDzENMAsGA1UEAxMEc2hvcDAeFw0yNjEyMjAwNjE5NTNaFw0zNjEyMjEwNjE5NTNa\nMA8xDTALBgNVBAMTBHNob3AwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIB\nAQDhGCddM41MmVA/MlzZ48huVhcsuDWAtwrONvY4KPJ51RRw5OqPy6ywkUEjiOtO\narmwWArllmsEqaYoXaO3E5mzxEgvdlVCDBqvBVhFb6YVI04ju+u4LUeni508Yk6h\nK2fCVgFPWexNkqiVE5m3GTzlW4lpYLf7PAGB0kY0tf4uh+OxAIIJH59n+4CzpD4h\nHWEnFApw4XMPbKQtaEjOP324xjN1SprKY+awWHxT7NQuCLbdYRWYO/BChTzexPMz\ncF4hgfp8LmisNJ5IvnGXfOpCNKtAQFOHE+jQjD60HhUC0EYs0qPkQ/87kXfHvJCz\nOmmHU/xqJBq/WOMNxJgu8teHAgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZI\nhvcNAQELBQADggEBAAfitikD9k5qVtT3Qj/8JTb7wDpwwVMXjmYrfyJq2MAdDKK5\nXQDiWbEkfG/ULMOh+klMgknHdvfl6ohMJgI09/hlcbN+xMH0wPFTJkWzB5TMn6bC\nGAjdvV6sNNBUhv7EcTMCmQE0Pc+VFyxe5TviWD51uqGZ59VlpAmc8QOIrLC4L03m\nAs/AtMmZL2TRN7ZoBj5Cgi5j5W0WKCbv6tHgs1sg6IYXaF/Mk/+PTXY20IxqXtbX\nHgEj8b3go6uy4InMlvsRpF0uHmrar3wKBQMttbytQRe8mUUeTOrJsHHdXK8zQgTy\n5TrAqfSkV3asNRi0hq0j0DCYUbzj6N2ifaNdPTY=\n-----END CERTIFICATE-----\n"],"assertionConsumers":[{"binding":"post","url":"http://shop.localhost/affwebservices/public/samlcc","index":3},{"binding":"artifact","url":"http://shop.localhost/affwebservices/public/samlcc","index":4}],"signOnServices":[],"logoutServices":[],"artifactResolutionServices":[],"encryptionCertificate":"-----BEGIN CERTIFICATE-----\nMIICzzCCAbegAwIBAgIRANpB7sRKl9U7O077B1JG+jEwDQYJKoZIhvcNAQELBQAw\nGjEYMBYGA1UEAxMPc2hvcCBlbmNyeXB0aW9uMB4XDTI2MTIyMDA2MTk1M1oXDTM2\nMTIyMTA2MTk1M1owGjEYMBYGA1UEAxMPc2hvcCBlbmNyeXB0aW9uMIIBIjANBgkq\nhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAscujROTq2DfR+Q2RJ+3DOZuz0qqDL+rB\njErgJf8uprCGuAPpYfn5IE8f0IPOA7bxMRpsW2MstrpRfCjWh/enPd4O9/Eyw7iW\nmf8wax5y8/057YTI6+P0TjTcUeHozvJjIOf4AIZip2f0NxnFuXsf0Jp7AbsqACIs\ntSOwlhKsbt3Khg4j9tWXs8xc2K878Fthe2Yj+x1/RWBie/uJ+LYNFJaJLezldxVC\nOa2T/Aw5F3JA+OCpdKzzGG1WvLVHSbcz7QIu6dXzyrQgwSVaOULOn3wCp/C1f9ye\nqQFFATD8C1O2svMbQwnZ9jakGTHsMIBv6NB+wXgw6Zemm4z2uIT8hQIDAQABoxAw\nDjAMBgNVHRMBAf8EAjAAMA0GCSqGSIb3DQEBCwUAA4IBAQB4G8NUwsfEFjFoGExt\ndmJKviAh99FCR8rXlLU44+imwpef9xvSNnZkXdKKMbydANHPLDNmmX6/VmyfaEzH\nAqg5omwhBxhgL/dsIICM9+2FHRm1u3tMOSTM1bN3fw5Hf63fEAG4EuS1tiOaJBUX\ndWFS39eWJpLyoRVsw6m7NnqkqnS1XJL+1euT/WxkbMTLvWcvqMT4GoHpYurWUt8C\nAff8fPdJ+/NNIuoERY/rU1fUjYC6nxys/80yw00wVmJWsT10USljOu9IHeiDPmAe\n3fTl8G/UuIuEOov1yfNQmeaDX2tDJzHeU+TQOgjiB9AhOcTUS5lcXlBvP8yBI+dd\nlciE\n-----END CERTIFICATE-----\n","decrypts":{"content":"aes256-gcm","transport":{"algorithm":"rsa-oaep-mgf1p","digest":"sha1","mgf":"sha1"}},"signedRequests":false}', '<md:EntityDescriptor xmlns:md="urn:oasis:names:tc:SAML:2.0:metadata" entityID="https://shop.example/entente"><md:Extensions><alg:DigestMethod xmlns:alg="urn:oasis:names:tc:SAML:metadata:algsupport" Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"></alg:DigestMethod><alg:SigningMethod xmlns:alg="urn:oasis:names:tc:SAML:metadata:algsupport" Algorithm="http://www.w3.org/2001/04/xmldsig-more#rsa-sha256"></alg:SigningMethod><alg:SigningMethod xmlns:alg="urn:oasis:names:tc:SAML:metadata:algsupport" Algorithm="http://www.w3.org/2001/04/xmldsig-more#ecdsa-sha256"></alg:SigningMethod></md:Extensions><md:IDPSSODescriptor protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol urn:oasis:names:tc:SAML:1.1:protocol urn:mace:shibboleth:1.0"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICuTCCAaGgAwIBAgIRANRH/bUsU1tfhf6ccoUSLo4wDQYJKoZIhvcNAQELBQAwDzENMAsGA1UEAxMEc2hvcDAeFw0yNjEyMjAwNjE5NTNaFw0zNjEyMjEwNjE5NTNaMA8xDTALBgNVBAMTBHNob3AwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDhGCddM41MmVA/MlzZ48huVhcsuDWAtwrONvY4KPJ51RRw5OqPy6ywkUEjiOtOarmwWArllmsEqaYoXaO3E5mzxEgvdlVCDBqvBVhFb6YVI04ju+u4LUeni508Yk6hK2fCVgFPWexNkqiVE5m3GTzlW4lpYLf7PAGB0kY0tf4uh+OxAIIJH59n+4CzpD4hHWEnFApw4XMPbKQtaEjOP324xjN1SprKY+awWHxT7NQuCLbdYRWYO/BChTzexPMzcF4hgfp8LmisNJ5IvnGXfOpCNKtAQFOHE+jQjD60HhUC0EYs0qPkQ/87kXfHvJCzOmmHU/xqJBq/WOMNxJgu8teHAgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAAfitikD9k5qVtT3Qj/8JTb7wDpwwVMXjmYrfyJq2MAdDKK5XQDiWbEkfG/ULMOh+klMgknHdvfl6ohMJgI09/hlcbN+xMH0wPFTJkWzB5TMn6bCGAjdvV6sNNBUhv7EcTMCmQE0Pc+VFyxe5TviWD51uqGZ59VlpAmc8QOIrLC4L03mAs/AtMmZL2TRN7ZoBj5Cgi5j5W0WKCbv6tHgs1sg6IYXaF/Mk/+PTXY20IxqXtbXHgEj8b3go6uy4InMlvsRpF0uHmrar3wKBQMttbytQRe8mUUeTOrJsHHdXK8zQgTy5TrAqfSkV3asNRi0hq0j0DCYUbzj6N2ifaNdPTY=</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICzzCCAbegAwIBAgIRANpB7sRKl9U7O077B1JG+jEwDQYJKoZIhvcNAQELBQAwGjEYMBYGA1UEAxMPc2hvcCBlbmNyeXB0aW9uMB4XDTI2MTIyMDA2MTk1M1oXDTM2MTIyMTA2MTk1M1owGjEYMBYGA1UEAxMPc2hvcCBlbmNyeXB0aW9uMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAscujROTq2DfR+Q2RJ+3DOZuz0qqDL+rBjErgJf8uprCGuAPpYfn5IE8f0IPOA7bxMRpsW2MstrpRfCjWh/enPd4O9/Eyw7iWmf8wax5y8/057YTI6+P0TjTcUeHozvJjIOf4AIZip2f0NxnFuXsf0Jp7AbsqACIstSOwlhKsbt3Khg4j9tWXs8xc2K878Fthe2Yj+x1/RWBie/uJ+LYNFJaJLezldxVCOa2T/Aw5F3JA+OCpdKzzGG1WvLVHSbcz7QIu6dXzyrQgwSVaOULOn3wCp/C1f9yeqQFFATD8C1O2svMbQwnZ9jakGTHsMIBv6NB+wXgw6Zemm4z2uIT8hQIDAQABoxAwDjAMBgNVHRMBAf8EAjAAMA0GCSqGSIb3DQEBCwUAA4IBAQB4G8NUwsfEFjFoGExtdmJKviAh99FCR8rXlLU44+imwpef9xvSNnZkXdKKMbydANHPLDNmmX6/VmyfaEzHAqg5omwhBxhgL/dsIICM9+2FHRm1u3tMOSTM1bN3fw5Hf63fEAG4EuS1tiOaJBUXdWFS39eWJpLyoRVsw6m7NnqkqnS1XJL+1euT/WxkbMTLvWcvqMT4GoHpYurWUt8CAff8fPdJ+/NNIuoERY/rU1fUjYC6nxys/80yw00wVmJWsT10USljOu9IHeiDPmAe3fTl8G/UuIuEOov1yfNQmeaDX2tDJzHeU+TQOgjiB9AhOcTUS5lcXlBvP8yBI+ddlciE</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><md:ArtifactResolutionService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://shop.localhost/affwebservices/public/saml2ars" index="0" isDefault="true"></md:ArtifactResolutionService><md:ArtifactResolutionService Binding="urn:oasis:names:tc:SAML:1.0:bindings:SOAP-binding" Location="http://shop.localhost/affwebservices/public/saml1ars" index="1"></md:ArtifactResolutionService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="http://shop.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://shop.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://shop.localhost/affwebservices/public/saml2slosoap"></md:SingleLogoutService><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:emailAddress</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:unspecified</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:persistent</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:transient</md:NameIDFormat><md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="http://shop.localhost/affwebservices/public/saml2sso"></md:SingleSignOnService><md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://shop.localhost/affwebservices/public/saml2sso"></md:SingleSignOnService><md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://shop.localhost/affwebservices/public/saml2sso"></md:SingleSignOnService><md:SingleSignOnService Binding="urn:mace:shibboleth:1.0:profiles:AuthnRequest" Location="http://shop.localhost/affwebservices/public/intersitetransfer"></md:SingleSignOnService></md:IDPSSODescriptor><md:SPSSODescriptor WantAssertionsSigned="true" protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol urn:oasis:names:tc:SAML:1.1:protocol"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICuTCCAaGgAwIBAgIRANRH/bUsU1tfhf6ccoUSLo4wDQYJKoZIhvcNAQELBQAwDzENMAsGA1UEAxMEc2hvcDAeFw0yNjEyMjAwNjE5NTNaFw0zNjEyMjEwNjE5NTNaMA8xDTALBgNVBAMTBHNob3AwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDhGCddM41MmVA/MlzZ48huVhcsuDWAtwrONvY4KPJ51RRw5OqPy6ywkUEjiOtOarmwWArllmsEqaYoXaO3E5mzxEgvdlVCDBqvBVhFb6YVI04ju+u4LUeni508Yk6hK2fCVgFPWexNkqiVE5m3GTzlW4lpYLf7PAGB0kY0tf4uh+OxAIIJH59n+4CzpD4hHWEnFApw4XMPbKQtaEjOP324xjN1SprKY+awWHxT7NQuCLbdYRWYO/BChTzexPMzcF4hgfp8LmisNJ5IvnGXfOpCNKtAQFOHE+jQjD60HhUC0EYs0qPkQ/87kXfHvJCzOmmHU/xqJBq/WOMNxJgu8teHAgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAAfitikD9k5qVtT3Qj/8JTb7wDpwwVMXjmYrfyJq2MAdDKK5XQDiWbEkfG/ULMOh+klMgknHdvfl6ohMJgI09/hlcbN+xMH0wPFTJkWzB5TMn6bCGAjdvV6sNNBUhv7EcTMCmQE0Pc+VFyxe5TviWD51uqGZ59VlpAmc8QOIrLC4L03mAs/AtMmZL2TRN7ZoBj5Cgi5j5W0WKCbv6tHgs1sg6IYXaF/Mk/+PTXY20IxqXtbXHgEj8b3go6uy4InMlvsRpF0uHmrar3wKBQMttbytQRe8mUUeTOrJsHHdXK8zQgTy5TrAqfSkV3asNRi0hq0j0DCYUbzj6N2ifaNdPTY=</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICzzCCAbegAwIBAgIRANpB7sRKl9U7O077B1JG+jEwDQYJKoZIhvcNAQELBQAwGjEYMBYGA1UEAxMPc2hvcCBlbmNyeXB0aW9uMB4XDTI2MTIyMDA2MTk1M1oXDTM2MTIyMTA2MTk1M1owGjEYMBYGA1UEAxMPc2hvcCBlbmNyeXB0aW9uMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAscujROTq2DfR+Q2RJ+3DOZuz0qqDL+rBjErgJf8uprCGuAPpYfn5IE8f0IPOA7bxMRpsW2MstrpRfCjWh/enPd4O9/Eyw7iWmf8wax5y8/057YTI6+P0TjTcUeHozvJjIOf4AIZip2f0NxnFuXsf0Jp7AbsqACIstSOwlhKsbt3Khg4j9tWXs8xc2K878Fthe2Yj+x1/RWBie/uJ+LYNFJaJLezldxVCOa2T/Aw5F3JA+OCpdKzzGG1WvLVHSbcz7QIu6dXzyrQgwSVaOULOn3wCp/C1f9yeqQFFATD8C1O2svMbQwnZ9jakGTHsMIBv6NB+wXgw6Zemm4z2uIT8hQIDAQABoxAwDjAMBgNVHRMBAf8EAjAAMA0GCSqGSIb3DQEBCwUAA4IBAQB4G8NUwsfEFjFoGExtdmJKviAh99FCR8rXlLU44+imwpef9xvSNnZkXdKKMbydANHPLDNmmX6/VmyfaEzHAqg5omwhBxhgL/dsIICM9+2FHRm1u3tMOSTM1bN3fw5Hf63fEAG4EuS1tiOaJBUXdWFS39eWJpLyoRVsw6m7NnqkqnS1XJL+1euT/WxkbMTLvWcvqMT4GoHpYurWUt8CAff8fPdJ+/NNIuoERY/rU1fUjYC6nxys/80yw00wVmJWsT10USljOu9IHeiDPmAe3fTl8G/UuIuEOov1yfNQmeaDX2tDJzHeU+TQOgjiB9AhOcTUS5lcXlBvP8yBI+ddlciE</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="http://shop.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://shop.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://shop.localhost/affwebservices/public/saml2slosoap"></md:SingleLogoutService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://shop.localhost/affwebservices/public/saml2assertionconsumer" index="0" isDefault="true"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Artifact" Location="http://shop.localhost/affwebservices/public/saml2assertionconsumer" index="1"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:2.0:bindings:PAOS" Location="http://shop.localhost/affwebservices/public/saml2assertionconsumer" index="2"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:1.0:profiles:browser-post" Location="http://shop.localhost/affwebservices/public/samlcc" index="3"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:1.0:profiles:artifact-01" Location="http://shop.localhost/affwebservices/public/samlcc" index="4"></md:AssertionConsumerService></md:SPSSODescriptor><md:AttributeAuthorityDescriptor protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICuTCCAaGgAwIBAgIRANRH/bUsU1tfhf6ccoUSLo4wDQYJKoZIhvcNAQELBQAwDzENMAsGA1UEAxMEc2hvcDAeFw0yNjEyMjAwNjE5NTNaFw0zNjEyMjEwNjE5NTNaMA8xDTALBgNVBAMTBHNob3AwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDhGCddM41MmVA/MlzZ48huVhcsuDWAtwrONvY4KPJ51RRw5OqPy6ywkUEjiOtOarmwWArllmsEqaYoXaO3E5mzxEgvdlVCDBqvBVhFb6YVI04ju+u4LUeni508Yk6hK2fCVgFPWexNkqiVE5m3GTzlW4lpYLf7PAGB0kY0tf4uh+OxAIIJH59n+4CzpD4hHWEnFApw4XMPbKQtaEjOP324xjN1SprKY+awWHxT7NQuCLbdYRWYO/BChTzexPMzcF4hgfp8LmisNJ5IvnGXfOpCNKtAQFOHE+jQjD60HhUC0EYs0qPkQ/87kXfHvJCzOmmHU/xqJBq/WOMNxJgu8teHAgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAAfitikD9k5qVtT3Qj/8JTb7wDpwwVMXjmYrfyJq2MAdDKK5XQDiWbEkfG/ULMOh+klMgknHdvfl6ohMJgI09/hlcbN+xMH0wPFTJkWzB5TMn6bCGAjdvV6sNNBUhv7EcTMCmQE0Pc+VFyxe5TviWD51uqGZ59VlpAmc8QOIrLC4L03mAs/AtMmZL2TRN7ZoBj5Cgi5j5W0WKCbv6tHgs1sg6IYXaF/Mk/+PTXY20IxqXtbXHgEj8b3go6uy4InMlvsRpF0uHmrar3wKBQMttbytQRe8mUUeTOrJsHHdXK8zQgTy5TrAqfSkV3asNRi0hq0j0DCYUbzj6N2ifaNdPTY=</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICzzCCAbegAwIBAgIRANpB7sRKl9U7O077B1JG+jEwDQYJKoZIhvcNAQELBQAwGjEYMBYGA1UEAxMPc2hvcCBlbmNyeXB0aW9uMB4XDTI2MTIyMDA2MTk1M1oXDTM2MTIyMTA2MTk1M1owGjEYMBYGA1UEAxMPc2hvcCBlbmNyeXB0aW9uMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAscujROTq2DfR+Q2RJ+3DOZuz0qqDL+rBjErgJf8uprCGuAPpYfn5IE8f0IPOA7bxMRpsW2MstrpRfCjWh/enPd4O9/Eyw7iWmf8wax5y8/057YTI6+P0TjTcUeHozvJjIOf4AIZip2f0NxnFuXsf0Jp7AbsqACIstSOwlhKsbt3Khg4j9tWXs8xc2K878Fthe2Yj+x1/RWBie/uJ+LYNFJaJLezldxVCOa2T/Aw5F3JA+OCpdKzzGG1WvLVHSbcz7QIu6dXzyrQgwSVaOULOn3wCp/C1f9yeqQFFATD8C1O2svMbQwnZ9jakGTHsMIBv6NB+wXgw6Zemm4z2uIT8hQIDAQABoxAwDjAMBgNVHRMBAf8EAjAAMA0GCSqGSIb3DQEBCwUAA4IBAQB4G8NUwsfEFjFoGExtdmJKviAh99FCR8rXlLU44+imwpef9xvSNnZkXdKKMbydANHPLDNmmX6/VmyfaEzHAqg5omwhBxhgL/dsIICM9+2FHRm1u3tMOSTM1bN3fw5Hf63fEAG4EuS1tiOaJBUXdWFS39eWJpLyoRVsw6m7NnqkqnS1XJL+1euT/WxkbMTLvWcvqMT4GoHpYurWUt8CAff8fPdJ+/NNIuoERY/rU1fUjYC6nxys/80yw00wVmJWsT10USljOu9IHeiDPmAe3fTl8G/UuIuEOov1yfNQmeaDX2tDJzHeU+TQOgjiB9AhOcTUS5lcXlBvP8yBI+ddlciE</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><md:AttributeService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://shop.localhost/affwebservices/public/saml2attrsvc"></md:AttributeService><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:emailAddress</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:unspecified</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:persistent</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:transient</md:NameIDFormat></md:AttributeAuthorityDescriptor></md:EntityDescriptor>', NULL, NULL, NULL);
INSERT INTO public.partnerships (site, name, role, protocol, partner_entity_id, active, spec, partner, metadata, source_id, sealed_secret, valid_until) VALUES ('shop', 'saml11', 'relying', 'saml11', 'https://employer.example/entente', true, '{"kind":"Partnership","site":"shop","name":"saml11","protocol":"saml11","role":"relying","partner":{}}', '{"entityId":"https://employer.example/entente","signingCertificates":["-----BEGIN CERTIFICATE-----\nMIICwTCCAamgAwIBAgIRAM6EkrA0PAiez6dB9AC//swwDQYJKoZIhvcNAQELBQAw\nEzERMA8GA1UEAxMIZW1wbG95ZXIwHhcNMjYxMjIwMDYxOTUyWhcNMzYxMjIxMDYx\nOTUyWjATMREwDwYDVQQDEwhlbXBsb3llcjCCASIwDQYJKoZIhvcNAQEBBQADggEP\nADCCAQoCggEBANOUlDkPQTAAYva9ToCzVMgg811JQKfnKFfdyFOUEs6iFTnqqPeZ\nMlhP6+X5dUVPXPnuJjR1819jjRy/A8764c16IBOfh8rI7wdv8EuJM720IG3oqw1O\nhQV2j2o29scVzTMZ4Q7cX7tvWdkaHsIHNXhU/LS/+4Hp4XN1AKoY+g7Mck/5MMvz\nH7+43F+rZ/X+utoh2n43XKTIg9IKaVv/mSdY6Uzg7CcOXNkdWsh6Q2wyhHp/pEwc\nGdaeCx8E0YwbblREudAtUIMnSswoEg24Z48hBfPoK2v06Oka9PGS4XeidBlwU9Rv\nkvblbgm6wYFSaJZQjjSQexzT9GGPWGC1p2ECAwEAAaMQMA4wDAYDVR0TAQH/BAIw\nADANBgkqhkiG9w0BAQsFAAOCAQEACqDXpJ28IPdZ4jvjYtQqXZZ0k61rcBTwAU7Z\nkJclqC0k68GpVKwH9qudUOqySh04SuRR93ZxRk20aKa29gkvlICO1p3h55XJ4UN4\npRy6iHeVFWHTktRfRs6d3LOa6i2sCingG2riGXhcA64CpIEuSfedmLiwFENIxK46\nfyL6n8hA331eF0Zwv84ISN9PP2R9hr28tOcK3gm2mWhga2+XSHJ082Kc2otk+yCp\n2VVU+wygNfLoc+POGAHTZ7i82nbquIntusjqbiCOnBf1JLZ1KifzJ77pEbJuAQmL\na/6Of5JjJl/RMzowYGll4fhtDz3laEhwSMFX/c7iLYy4bA7+rQ==\n-----END CERTIFICATE-----\n"],"assertionConsumers":[],"signOnServices":[{"binding":"shibboleth","url":"http://employer.localhost/affwebservices/public/intersitetransfer"}],"logoutServices":[],"artifactResolutionServices":[{"url":"http://employer.localhost/affwebservices/public/saml1ars","index":1}],"encryptionCertificate":"-----BEGIN CERTIFICATE-----\nMIIC1jCCAb6gAwIBAgIQG6dQucbiCZf7lr510Cn+qzANBgkqhkiG9w0BAQsFADAe\nMRwwGgYDVQQDExNlbXBsb3llciBlbmNyeXB0aW9uMB4XDTI2MTIyMDA2MTk1MloX\nDTM2MTIyMTA2MTk1MlowHjEcMBoGA1UEAxMTZW1wbG95ZXIgZW5jcnlwdGlvbjCC\nASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBAOTciM0xy+IGnvpvMGlotfR4\nul38MrNp7a1AxA8oxBxetwufV/ETCUhOTHzGDvOhYe7MMb7YRY8uoAVTJ2smWHWi\ndIiXV6DwHnNkM9ckHKimIC9WReX6WhosqBobYn1f8xM/KctejX2GNBSdt2sa7peb\nuhjwdsMumBsRM64pyY7tJxZktN5/LrhwFz2SOe3hB9obHASNpeRR3NDci8fB/dG6\n9EFDZQL5yO4AXwqGsdHATSlRgJkpLk4nevnBJ0FhxYuAL5ZtjZDcFrnhapPbWval\nxYXxaOUnGOweatdutgVt9gmaWkTa311pSMgWrX05eaPwW3hh0L/vThMpeoqpNv8C\nAwEAAaMQMA4wDAYDVR0TAQH/BAIwADANBgkqhkiG9w0BAQsFAAOCAQEAEprqKyoU\n2QGWRWEA1mHOP8hw3ngC0t5/MOBFaAVE4DO+7OeEr1TF/o412Cgu1Y+xDAzXbIeC\naiUOt9InpAD0RbRA99ql20IXkA0yf8ftkx1zhPs5U1BbfDEZSjJR5GtBfrlD1hTe\ngeJufv/pC0NqHkF6cPxVA/k/nXYaYV5vVYL6iPiWpWSWCHqeJ5WCBbABKHKx0IuR\n9TjzUM2GhFBY+E1Mte9nqrxAaEDE/kJTIC3VHIczCCtwYg6c0aJhSCq0rDyrGB34\nJ8FqNm6Bd+Yxnyz/csgK6F98Z5KTDRk1aatO4O4atJj4NNH4QXLK71hObMX/vXb2\nP+nUM12w6G7ORg==\n-----END CERTIFICATE-----\n","decrypts":{"content":"aes256-gcm","transport":{"algorithm":"rsa-oaep-mgf1p","digest":"sha1","mgf":"sha1"}},"signedRequests":false}', '<md:EntityDescriptor xmlns:md="urn:oasis:names:tc:SAML:2.0:metadata" entityID="https://employer.example/entente"><md:Extensions><alg:DigestMethod xmlns:alg="urn:oasis:names:tc:SAML:metadata:algsupport" Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"></alg:DigestMethod><alg:SigningMethod xmlns:alg="urn:oasis:names:tc:SAML:metadata:algsupport" Algorithm="http://www.w3.org/2001/04/xmldsig-more#rsa-sha256"></alg:SigningMethod><alg:SigningMethod xmlns:alg="urn:oasis:names:tc:SAML:metadata:algsupport" Algorithm="http://www.w3.org/2001/04/xmldsig-more#ecdsa-sha256"></alg:SigningMethod></md:Extensions><md:IDPSSODescriptor protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol urn:oasis:names:tc:SAML:1.1:protocol urn:mace:shibboleth:1.0"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICwTCCAamgAwIBAgIRAM6EkrA0PAiez6dB9AC//swwDQYJKoZIhvcNAQELBQAwEzERMA8GA1UEAxMIZW1wbG95ZXIwHhcNMjYxMjIwMDYxOTUyWhcNMzYxMjIxMDYxOTUyWjATMREwDwYDVQQDEwhlbXBsb3llcjCCASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBANOUlDkPQTAAYva9ToCzVMgg811JQKfnKFfdyFOUEs6iFTnqqPeZMlhP6+X5dUVPXPnuJjR1819jjRy/A8764c16IBOfh8rI7wdv8EuJM720IG3oqw1OhQV2j2o29scVzTMZ4Q7cX7tvWdkaHsIHNXhU/LS/+4Hp4XN1AKoY+g7Mck/5MMvzH7+43F+rZ/X+utoh2n43XKTIg9IKaVv/mSdY6Uzg7CcOXNkdWsh6Q2wyhHp/pEwcGdaeCx8E0YwbblREudAtUIMnSswoEg24Z48hBfPoK2v06Oka9PGS4XeidBlwU9Rvkvblbgm6wYFSaJZQjjSQexzT9GGPWGC1p2ECAwEAAaMQMA4wDAYDVR0TAQH/BAIwADANBgkqhkiG9w0BAQsFAAOCAQEACqDXpJ28IPdZ4jvjYtQqXZZ0k61rcBTwAU7ZkJclqC0k68GpVKwH9qudUOqySh04SuRR93ZxRk20aKa29gkvlICO1p3h55XJ4UN4pRy6iHeVFWHTktRfRs6d3LOa6i2sCingG2riGXhcA64CpIEuSfedmLiwFENIxK46fyL6n8hA331eF0Zwv84ISN9PP2R9hr28tOcK3gm2mWhga2+XSHJ082Kc2otk+yCp2VVU+wygNfLoc+POGAHTZ7i82nbquIntusjqbiCOnBf1JLZ1KifzJ77pEbJuAQmLa/6Of5JjJl/RMzowYGll4fhtDz3laEhwSMFX/c7iLYy4bA7+rQ==</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIIC1jCCAb6gAwIBAgIQG6dQucbiCZf7lr510Cn+qzANBgkqhkiG9w0BAQsFADAeMRwwGgYDVQQDExNlbXBsb3llciBlbmNyeXB0aW9uMB4XDTI2MTIyMDA2MTk1MloXDTM2MTIyMTA2MTk1MlowHjEcMBoGA1UEAxMTZW1wbG95ZXIgZW5jcnlwdGlvbjCCASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBAOTciM0xy+IGnvpvMGlotfR4ul38MrNp7a1AxA8oxBxetwufV/ETCUhOTHzGDvOhYe7MMb7YRY8uoAVTJ2smWHWidIiXV6DwHnNkM9ckHKimIC9WReX6WhosqBobYn1f8xM/KctejX2GNBSdt2sa7pebuhjwdsMumBsRM64pyY7tJxZktN5/LrhwFz2SOe3hB9obHASNpeRR3NDci8fB/dG69EFDZQL5yO4AXwqGsdHATSlRgJkpLk4nevnBJ0FhxYuAL5ZtjZDcFrnhapPbWvalxYXxaOUnGOweatdutgVt9gmaWkTa311pSMgWrX05eaPwW3hh0L/vThMpeoqpNv8CAwEAAaMQMA4wDAYDVR0TAQH/BAIwADANBgkqhkiG9w0BAQsFAAOCAQEAEprqKyoU2QGWRWEA1mHOP8hw3ngC0t5/MOBFaAVE4DO+7OeEr1TF/o412Cgu1Y+xDAzXbIeCaiUOt9InpAD0RbRA99ql20IXkA0yf8ftkx1zhPs5U1BbfDEZSjJR5GtBfrlD1hTegeJufv/pC0NqHkF6cPxVA/k/nXYaYV5vVYL6iPiWpWSWCHqeJ5WCBbABKHKx0IuR9TjzUM2GhFBY+E1Mte9nqrxAaEDE/kJTIC3VHIczCCtwYg6c0aJhSCq0rDyrGB34J8FqNm6Bd+Yxnyz/csgK6F98Z5KTDRk1aatO4O4atJj4NNH4QXLK71hObMX/vXb2P+nUM12w6G7ORg==</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><md:ArtifactResolutionService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://employer.localhost/affwebservices/public/saml2ars" index="0" isDefault="true"></md:ArtifactResolutionService><md:ArtifactResolutionService Binding="urn:oasis:names:tc:SAML:1.0:bindings:SOAP-binding" Location="http://employer.localhost/affwebservices/public/saml1ars" index="1"></md:ArtifactResolutionService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="http://employer.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://employer.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://employer.localhost/affwebservices/public/saml2slosoap"></md:SingleLogoutService><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:emailAddress</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:unspecified</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:persistent</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:transient</md:NameIDFormat><md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="http://employer.localhost/affwebservices/public/saml2sso"></md:SingleSignOnService><md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://employer.localhost/affwebservices/public/saml2sso"></md:SingleSignOnService><md:SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://employer.localhost/affwebservices/public/saml2sso"></md:SingleSignOnService><md:SingleSignOnService Binding="urn:mace:shibboleth:1.0:profiles:AuthnRequest" Location="http://employer.localhost/affwebservices/public/intersitetransfer"></md:SingleSignOnService></md:IDPSSODescriptor><md:SPSSODescriptor WantAssertionsSigned="true" protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol urn:oasis:names:tc:SAML:1.1:protocol"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICwTCCAamgAwIBAgIRAM6EkrA0PAiez6dB9AC//swwDQYJKoZIhvcNAQELBQAwEzERMA8GA1UEAxMIZW1wbG95ZXIwHhcNMjYxMjIwMDYxOTUyWhcNMzYxMjIxMDYxOTUyWjATMREwDwYDVQQDEwhlbXBsb3llcjCCASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBANOUlDkPQTAAYva9ToCzVMgg811JQKfnKFfdyFOUEs6iFTnqqPeZMlhP6+X5dUVPXPnuJjR1819jjRy/A8764c16IBOfh8rI7wdv8EuJM720IG3oqw1OhQV2j2o29scVzTMZ4Q7cX7tvWdkaHsIHNXhU/LS/+4Hp4XN1AKoY+g7Mck/5MMvzH7+43F+rZ/X+utoh2n43XKTIg9IKaVv/mSdY6Uzg7CcOXNkdWsh6Q2wyhHp/pEwcGdaeCx8E0YwbblREudAtUIMnSswoEg24Z48hBfPoK2v06Oka9PGS4XeidBlwU9Rvkvblbgm6wYFSaJZQjjSQexzT9GGPWGC1p2ECAwEAAaMQMA4wDAYDVR0TAQH/BAIwADANBgkqhkiG9w0BAQsFAAOCAQEACqDXpJ28IPdZ4jvjYtQqXZZ0k61rcBTwAU7ZkJclqC0k68GpVKwH9qudUOqySh04SuRR93ZxRk20aKa29gkvlICO1p3h55XJ4UN4pRy6iHeVFWHTktRfRs6d3LOa6i2sCingG2riGXhcA64CpIEuSfedmLiwFENIxK46fyL6n8hA331eF0Zwv84ISN9PP2R9hr28tOcK3gm2mWhga2+XSHJ082Kc2otk+yCp2VVU+wygNfLoc+POGAHTZ7i82nbquIntusjqbiCOnBf1JLZ1KifzJ77pEbJuAQmLa/6Of5JjJl/RMzowYGll4fhtDz3laEhwSMFX/c7iLYy4bA7+rQ==</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIIC1jCCAb6gAwIBAgIQG6dQucbiCZf7lr510Cn+qzANBgkqhkiG9w0BAQsFADAeMRwwGgYDVQQDExNlbXBsb3llciBlbmNyeXB0aW9uMB4XDTI2MTIyMDA2MTk1MloXDTM2MTIyMTA2MTk1MlowHjEcMBoGA1UEAxMTZW1wbG95ZXIgZW5jcnlwdGlvbjCCASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBAOTciM0xy+IGnvpvMGlotfR4ul38MrNp7a1AxA8oxBxetwufV/ETCUhOTHzGDvOhYe7MMb7YRY8uoAVTJ2smWHWidIiXV6DwHnNkM9ckHKimIC9WReX6WhosqBobYn1f8xM/KctejX2GNBSdt2sa7pebuhjwdsMumBsRM64pyY7tJxZktN5/LrhwFz2SOe3hB9obHASNpeRR3NDci8fB/dG69EFDZQL5yO4AXwqGsdHATSlRgJkpLk4nevnBJ0FhxYuAL5ZtjZDcFrnhapPbWvalxYXxaOUnGOweatdutgVt9gmaWkTa311pSMgWrX05eaPwW3hh0L/vThMpeoqpNv8CAwEAAaMQMA4wDAYDVR0TAQH/BAIwADANBgkqhkiG9w0BAQsFAAOCAQEAEprqKyoU2QGWRWEA1mHOP8hw3ngC0t5/MOBFaAVE4DO+7OeEr1TF/o412Cgu1Y+xDAzXbIeCaiUOt9InpAD0RbRA99ql20IXkA0yf8ftkx1zhPs5U1BbfDEZSjJR5GtBfrlD1hTegeJufv/pC0NqHkF6cPxVA/k/nXYaYV5vVYL6iPiWpWSWCHqeJ5WCBbABKHKx0IuR9TjzUM2GhFBY+E1Mte9nqrxAaEDE/kJTIC3VHIczCCtwYg6c0aJhSCq0rDyrGB34J8FqNm6Bd+Yxnyz/csgK6F98Z5KTDRk1aatO4O4atJj4NNH4QXLK71hObMX/vXb2P+nUM12w6G7ORg==</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="http://employer.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://employer.localhost/affwebservices/public/saml2slo"></md:SingleLogoutService><md:SingleLogoutService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://employer.localhost/affwebservices/public/saml2slosoap"></md:SingleLogoutService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="http://employer.localhost/affwebservices/public/saml2assertionconsumer" index="0" isDefault="true"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Artifact" Location="http://employer.localhost/affwebservices/public/saml2assertionconsumer" index="1"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:2.0:bindings:PAOS" Location="http://employer.localhost/affwebservices/public/saml2assertionconsumer" index="2"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:1.0:profiles:browser-post" Location="http://employer.localhost/affwebservices/public/samlcc" index="3"></md:AssertionConsumerService><md:AssertionConsumerService Binding="urn:oasis:names:tc:SAML:1.0:profiles:artifact-01" Location="http://employer.localhost/affwebservices/public/samlcc" index="4"></md:AssertionConsumerService></md:SPSSODescriptor><md:AttributeAuthorityDescriptor protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICwTCCAamgAwIBAgIRAM6EkrA0PAiez6dB9AC//swwDQYJKoZIhvcNAQELBQAwEzERMA8GA1UEAxMIZW1wbG95ZXIwHhcNMjYxMjIwMDYxOTUyWhcNMzYxMjIxMDYxOTUyWjATMREwDwYDVQQDEwhlbXBsb3llcjCCASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBANOUlDkPQTAAYva9ToCzVMgg811JQKfnKFfdyFOUEs6iFTnqqPeZMlhP6+X5dUVPXPnuJjR1819jjRy/A8764c16IBOfh8rI7wdv8EuJM720IG3oqw1OhQV2j2o29scVzTMZ4Q7cX7tvWdkaHsIHNXhU/LS/+4Hp4XN1AKoY+g7Mck/5MMvzH7+43F+rZ/X+utoh2n43XKTIg9IKaVv/mSdY6Uzg7CcOXNkdWsh6Q2wyhHp/pEwcGdaeCx8E0YwbblREudAtUIMnSswoEg24Z48hBfPoK2v06Oka9PGS4XeidBlwU9Rvkvblbgm6wYFSaJZQjjSQexzT9GGPWGC1p2ECAwEAAaMQMA4wDAYDVR0TAQH/BAIwADANBgkqhkiG9w0BAQsFAAOCAQEACqDXpJ28IPdZ4jvjYtQqXZZ0k61rcBTwAU7ZkJclqC0k68GpVKwH9qudUOqySh04SuRR93ZxRk20aKa29gkvlICO1p3h55XJ4UN4pRy6iHeVFWHTktRfRs6d3LOa6i2sCingG2riGXhcA64CpIEuSfedmLiwFENIxK46fyL6n8hA331eF0Zwv84ISN9PP2R9hr28tOcK3gm2mWhga2+XSHJ082Kc2otk+yCp2VVU+wygNfLoc+POGAHTZ7i82nbquIntusjqbiCOnBf1JLZ1KifzJ77pEbJuAQmLa/6Of5JjJl/RMzowYGll4fhtDz3laEhwSMFX/c7iLYy4bA7+rQ==</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIIC1jCCAb6gAwIBAgIQG6dQucbiCZf7lr510Cn+qzANBgkqhkiG9w0BAQsFADAeMRwwGgYDVQQDExNlbXBsb3llciBlbmNyeXB0aW9uMB4XDTI2MTIyMDA2MTk1MloXDTM2MTIyMTA2MTk1MlowHjEcMBoGA1UEAxMTZW1wbG95ZXIgZW5jcnlwdGlvbjCCASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBAOTciM0xy+IGnvpvMGlotfR4ul38MrNp7a1AxA8oxBxetwufV/ETCUhOTHzGDvOhYe7MMb7YRY8uoAVTJ2smWHWidIiXV6DwHnNkM9ckHKimIC9WReX6WhosqBobYn1f8xM/KctejX2GNBSdt2sa7pebuhjwdsMumBsRM64pyY7tJxZktN5/LrhwFz2SOe3hB9obHASNpeRR3NDci8fB/dG69EFDZQL5yO4AXwqGsdHATSlRgJkpLk4nevnBJ0FhxYuAL5ZtjZDcFrnhapPbWvalxYXxaOUnGOweatdutgVt9gmaWkTa311pSMgWrX05eaPwW3hh0L/vThMpeoqpNv8CAwEAAaMQMA4wDAYDVR0TAQH/BAIwADANBgkqhkiG9w0BAQsFAAOCAQEAEprqKyoU2QGWRWEA1mHOP8hw3ngC0t5/MOBFaAVE4DO+7OeEr1TF/o412Cgu1Y+xDAzXbIeCaiUOt9InpAD0RbRA99ql20IXkA0yf8ftkx1zhPs5U1BbfDEZSjJR5GtBfrlD1hTegeJufv/pC0NqHkF6cPxVA/k/nXYaYV5vVYL6iPiWpWSWCHqeJ5WCBbABKHKx0IuR9TjzUM2GhFBY+E1Mte9nqrxAaEDE/kJTIC3VHIczCCtwYg6c0aJhSCq0rDyrGB34J8FqNm6Bd+Yxnyz/csgK6F98Z5KTDRk1aatO4O4atJj4NNH4QXLK71hObMX/vXb2P+nUM12w6G7ORg==</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><md:AttributeService Binding="urn:oasis:names:tc:SAML:2.0:bindings:SOAP" Location="http://employer.localhost/affwebservices/public/saml2attrsvc"></md:AttributeService><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:emailAddress</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:unspecified</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:persistent</md:NameIDFormat><md:NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:transient</md:NameIDFormat></md:AttributeAuthorityDescriptor></md:EntityDescriptor>', '3b3b4a1e59efbf4a44c1743cff8be43b825e057d', NULL, NULL);
INSERT INTO public.partnerships (site, name, role, protocol, partner_entity_id, active, spec, partner, metadata, source_id, sealed_secret, valid_until) VALUES ('employer', 'wsfed', 'asserting', 'wsfed', 'https://shop.example/entente', true, '{"kind":"Partnership","site":"employer","name":"wsfed","protocol":"wsfed","role":"asserting","partner":{},"nameId":{"format":"email"}}', '{"entityId":"https://shop.example/entente","signingCertificates":[],"assertionConsumers":[{"binding":"post","url":"http://shop.localhost/affwebservices/public/wsfedsecuritytokenconsumer","index":0}],"signOnServices":[{"binding":"redirect","url":"http://shop.localhost/affwebservices/public/wsfedsecuritytokenconsumer"}],"logoutServices":[],"artifactResolutionServices":[],"encryptionCertificate":"-----BEGIN CERTIFICATE-----\nMIICzzCCAbegAwIBAgIRANpB7sRKl9U7O077B1JG+jEwDQYJKoZIhvcNAQELBQAw\nGjEYMBYGA1UEAxMPc2hvcCBlbmNyeXB0aW9uMB4XDTI2MTIyMDA2MTk1M1oXDTM2\nMTIyMTA2MTk1M1owGjEYMBYGA1UEAxMPc2hvcCBlbmNyeXB0aW9uMIIBIjANBgkq\nhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAscujROTq2DfR+Q2RJ+3DOZuz0qqDL+rB\njErgJf8uprCGuAPpYfn5IE8f0IPOA7bxMRpsW2MstrpRfCjWh/enPd4O9/Eyw7iW\nmf8wax5y8/057YTI6+P0TjTcUeHozvJjIOf4AIZip2f0NxnFuXsf0Jp7AbsqACIs\ntSOwlhKsbt3Khg4j9tWXs8xc2K878Fthe2Yj+x1/RWBie/uJ+LYNFJaJLezldxVC\nOa2T/Aw5F3JA+OCpdKzzGG1WvLVHSbcz7QIu6dXzyrQgwSVaOULOn3wCp/C1f9ye\nqQFFATD8C1O2svMbQwnZ9jakGTHsMIBv6NB+wXgw6Zemm4z2uIT8hQIDAQABoxAw\nDjAMBgNVHRMBAf8EAjAAMA0GCSqGSIb3DQEBCwUAA4IBAQB4G8NUwsfEFjFoGExt\ndmJKviAh99FCR8rXlLU44+imwpef9xvSNnZkXdKKMbydANHPLDNmmX6/VmyfaEzH\nAqg5omwhBxhgL/dsIICM9+2FHRm1u3tMOSTM1bN3fw5Hf63fEAG4EuS1tiOaJBUX\ndWFS39eWJpLyoRVsw6m7NnqkqnS1XJL+1euT/WxkbMTLvWcvqMT4GoHpYurWUt8C\nAff8fPdJ+/NNIuoERY/rU1fUjYC6nxys/80yw00wVmJWsT10USljOu9IHeiDPmAe\n3fTl8G/UuIuEOov1yfNQmeaDX2tDJzHeU+TQOgjiB9AhOcTUS5lcXlBvP8yBI+dd\nlciE\n-----END CERTIFICATE-----\n","decrypts":{"content":"aes256-gcm","transport":{"algorithm":"rsa-oaep-mgf1p","digest":"sha1","mgf":"sha1"}},"signedRequests":false}', '<md:EntityDescriptor xmlns:md="urn:oasis:names:tc:SAML:2.0:metadata" entityID="https://shop.example/entente"><md:RoleDescriptor xmlns:fed="http://docs.oasis-open.org/wsfed/federation/200706" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" protocolSupportEnumeration="http://docs.oasis-open.org/wsfed/federation/200706" xsi:type="fed:SecurityTokenServiceType"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICuTCCAaGgAwIBAgIRANRH/bUsU1tfhf6ccoUSLo4wDQYJKoZIhvcNAQELBQAwDzENMAsGA1UEAxMEc2hvcDAeFw0yNjEyMjAwNjE5NTNaFw0zNjEyMjEwNjE5NTNaMA8xDTALBgNVBAMTBHNob3AwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDhGCddM41MmVA/MlzZ48huVhcsuDWAtwrONvY4KPJ51RRw5OqPy6ywkUEjiOtOarmwWArllmsEqaYoXaO3E5mzxEgvdlVCDBqvBVhFb6YVI04ju+u4LUeni508Yk6hK2fCVgFPWexNkqiVE5m3GTzlW4lpYLf7PAGB0kY0tf4uh+OxAIIJH59n+4CzpD4hHWEnFApw4XMPbKQtaEjOP324xjN1SprKY+awWHxT7NQuCLbdYRWYO/BChTzexPMzcF4hgfp8LmisNJ5IvnGXfOpCNKtAQFOHE+jQjD60HhUC0EYs0qPkQ/87kXfHvJCzOmmHU/xqJBq/WOMNxJgu8teHAgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAAfitikD9k5qVtT3Qj/8JTb7wDpwwVMXjmYrfyJq2MAdDKK5XQDiWbEkfG/ULMOh+klMgknHdvfl6ohMJgI09/hlcbN+xMH0wPFTJkWzB5TMn6bCGAjdvV6sNNBUhv7EcTMCmQE0Pc+VFyxe5TviWD51uqGZ59VlpAmc8QOIrLC4L03mAs/AtMmZL2TRN7ZoBj5Cgi5j5W0WKCbv6tHgs1sg6IYXaF/Mk/+PTXY20IxqXtbXHgEj8b3go6uy4InMlvsRpF0uHmrar3wKBQMttbytQRe8mUUeTOrJsHHdXK8zQgTy5TrAqfSkV3asNRi0hq0j0DCYUbzj6N2ifaNdPTY=</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><fed:SecurityTokenServiceEndpoint><wsa:EndpointReference xmlns:wsa="http://www.w3.org/2005/08/addressing"><wsa:Address>http://shop.localhost/affwebservices/public/wsfedsso</wsa:Address></wsa:EndpointReference></fed:SecurityTokenServiceEndpoint><fed:PassiveRequestorEndpoint><wsa:EndpointReference xmlns:wsa="http://www.w3.org/2005/08/addressing"><wsa:Address>http://shop.localhost/affwebservices/public/wsfedsso</wsa:Address></wsa:EndpointReference></fed:PassiveRequestorEndpoint></md:RoleDescriptor><md:RoleDescriptor xmlns:fed="http://docs.oasis-open.org/wsfed/federation/200706" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" protocolSupportEnumeration="http://docs.oasis-open.org/wsfed/federation/200706" xsi:type="fed:ApplicationServiceType"><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICzzCCAbegAwIBAgIRANpB7sRKl9U7O077B1JG+jEwDQYJKoZIhvcNAQELBQAwGjEYMBYGA1UEAxMPc2hvcCBlbmNyeXB0aW9uMB4XDTI2MTIyMDA2MTk1M1oXDTM2MTIyMTA2MTk1M1owGjEYMBYGA1UEAxMPc2hvcCBlbmNyeXB0aW9uMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAscujROTq2DfR+Q2RJ+3DOZuz0qqDL+rBjErgJf8uprCGuAPpYfn5IE8f0IPOA7bxMRpsW2MstrpRfCjWh/enPd4O9/Eyw7iWmf8wax5y8/057YTI6+P0TjTcUeHozvJjIOf4AIZip2f0NxnFuXsf0Jp7AbsqACIstSOwlhKsbt3Khg4j9tWXs8xc2K878Fthe2Yj+x1/RWBie/uJ+LYNFJaJLezldxVCOa2T/Aw5F3JA+OCpdKzzGG1WvLVHSbcz7QIu6dXzyrQgwSVaOULOn3wCp/C1f9yeqQFFATD8C1O2svMbQwnZ9jakGTHsMIBv6NB+wXgw6Zemm4z2uIT8hQIDAQABoxAwDjAMBgNVHRMBAf8EAjAAMA0GCSqGSIb3DQEBCwUAA4IBAQB4G8NUwsfEFjFoGExtdmJKviAh99FCR8rXlLU44+imwpef9xvSNnZkXdKKMbydANHPLDNmmX6/VmyfaEzHAqg5omwhBxhgL/dsIICM9+2FHRm1u3tMOSTM1bN3fw5Hf63fEAG4EuS1tiOaJBUXdWFS39eWJpLyoRVsw6m7NnqkqnS1XJL+1euT/WxkbMTLvWcvqMT4GoHpYurWUt8CAff8fPdJ+/NNIuoERY/rU1fUjYC6nxys/80yw00wVmJWsT10USljOu9IHeiDPmAe3fTl8G/UuIuEOov1yfNQmeaDX2tDJzHeU+TQOgjiB9AhOcTUS5lcXlBvP8yBI+ddlciE</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><fed:TargetScopes><wsa:EndpointReference xmlns:wsa="http://www.w3.org/2005/08/addressing"><wsa:Address>https://shop.example/entente</wsa:Address></wsa:EndpointReference></fed:TargetScopes><fed:ApplicationServiceEndpoint><wsa:EndpointReference xmlns:wsa="http://www.w3.org/2005/08/addressing"><wsa:Address>http://shop.localhost/affwebservices/public/wsfedsecuritytokenconsumer</wsa:Address></wsa:EndpointReference></fed:ApplicationServiceEndpoint><fed:PassiveRequestorEndpoint><wsa:EndpointReference xmlns:wsa="http://www.w3.org/2005/08/addressing"><wsa:Address>http://shop.localhost/affwebservices/public/wsfedsecuritytokenconsumer</wsa:Address></wsa:EndpointReference></fed:PassiveRequestorEndpoint></md:RoleDescriptor></md:EntityDescriptor>', NULL, NULL, NULL);
INSERT INTO public.partnerships (site, name, role, protocol, partner_entity_id, active, spec, partner, metadata, source_id, sealed_secret, valid_until) VALUES ('shop', 'wsfed', 'relying', 'wsfed', 'https://employer.example/entente', true, '{"kind":"Partnership","site":"shop","name":"wsfed","protocol":"wsfed","role":"relying","partner":{},"identify":{"mode":"local","search":"mail=%s","allow":{"groups":["guests"]}},"provisioning":{"mode":"local","name":"\"guest.\" + asserted.nameId","attributes":{"groups":"[\"guests\"]"}}}', '{"entityId":"https://employer.example/entente","signingCertificates":["-----BEGIN CERTIFICATE-----\nMIICwTCCAamgAwIBAgIRAM6EkrA0PAiez6dB9AC//swwDQYJKoZIhvcNAQELBQAw\nEzERMA8GA1UEAxMIZW1wbG95ZXIwHhcNMjYxMjIwMDYxOTUyWhcNMzYxMjIxMDYx\nOTUyWjATMREwDwYDVQQDEwhlbXBsb3llcjCCASIwDQYJKoZIhvcNAQEBBQADggEP\nADCCAQoCggEBANOUlDkPQTAAYva9ToCzVMgg811JQKfnKFfdyFOUEs6iFTnqqPeZ\nMlhP6+X5dUVPXPnuJjR1819jjRy/A8764c16IBOfh8rI7wdv8EuJM720IG3oqw1O\nhQV2j2o29scVzTMZ4Q7cX7tvWdkaHsIHNXhU/LS/+4Hp4XN1AKoY+g7Mck/5MMvz\nH7+43F+rZ/X+utoh2n43XKTIg9IKaVv/mSdY6Uzg7CcOXNkdWsh6Q2wyhHp/pEwc\nGdaeCx8E0YwbblREudAtUIMnSswoEg24Z48hBfPoK2v06Oka9PGS4XeidBlwU9Rv\nkvblbgm6wYFSaJZQjjSQexzT9GGPWGC1p2ECAwEAAaMQMA4wDAYDVR0TAQH/BAIw\nADANBgkqhkiG9w0BAQsFAAOCAQEACqDXpJ28IPdZ4jvjYtQqXZZ0k61rcBTwAU7Z\nkJclqC0k68GpVKwH9qudUOqySh04SuRR93ZxRk20aKa29gkvlICO1p3h55XJ4UN4\npRy6iHeVFWHTktRfRs6d3LOa6i2sCingG2riGXhcA64CpIEuSfedmLiwFENIxK46\nfyL6n8hA331eF0Zwv84ISN9PP2R9hr28tOcK3gm2mWhga2+XSHJ082Kc2otk+yCp\n2VVU+wygNfLoc+POGAHTZ7i82nbquIntusjqbiCOnBf1JLZ1KifzJ77pEbJuAQmL\na/6Of5JjJl/RMzowYGll4fhtDz3laEhwSMFX/c7iLYy4bA7+rQ==\n-----END CERTIFICATE-----\n"],"assertionConsumers":[{"binding":"post","url":"http://employer.localhost/affwebservices/public/wsfedsso","index":0}],"signOnServices":[{"binding":"redirect","url":"http://employer.localhost/affwebservices/public/wsfedsso"}],"logoutServices":[],"artifactResolutionServices":[],"decrypts":{},"signedRequests":false}', '<md:EntityDescriptor xmlns:md="urn:oasis:names:tc:SAML:2.0:metadata" entityID="https://employer.example/entente"><md:RoleDescriptor xmlns:fed="http://docs.oasis-open.org/wsfed/federation/200706" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" protocolSupportEnumeration="http://docs.oasis-open.org/wsfed/federation/200706" xsi:type="fed:SecurityTokenServiceType"><md:KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIICwTCCAamgAwIBAgIRAM6EkrA0PAiez6dB9AC//swwDQYJKoZIhvcNAQELBQAwEzERMA8GA1UEAxMIZW1wbG95ZXIwHhcNMjYxMjIwMDYxOTUyWhcNMzYxMjIxMDYxOTUyWjATMREwDwYDVQQDEwhlbXBsb3llcjCCASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBANOUlDkPQTAAYva9ToCzVMgg811JQKfnKFfdyFOUEs6iFTnqqPeZMlhP6+X5dUVPXPnuJjR1819jjRy/A8764c16IBOfh8rI7wdv8EuJM720IG3oqw1OhQV2j2o29scVzTMZ4Q7cX7tvWdkaHsIHNXhU/LS/+4Hp4XN1AKoY+g7Mck/5MMvzH7+43F+rZ/X+utoh2n43XKTIg9IKaVv/mSdY6Uzg7CcOXNkdWsh6Q2wyhHp/pEwcGdaeCx8E0YwbblREudAtUIMnSswoEg24Z48hBfPoK2v06Oka9PGS4XeidBlwU9Rvkvblbgm6wYFSaJZQjjSQexzT9GGPWGC1p2ECAwEAAaMQMA4wDAYDVR0TAQH/BAIwADANBgkqhkiG9w0BAQsFAAOCAQEACqDXpJ28IPdZ4jvjYtQqXZZ0k61rcBTwAU7ZkJclqC0k68GpVKwH9qudUOqySh04SuRR93ZxRk20aKa29gkvlICO1p3h55XJ4UN4pRy6iHeVFWHTktRfRs6d3LOa6i2sCingG2riGXhcA64CpIEuSfedmLiwFENIxK46fyL6n8hA331eF0Zwv84ISN9PP2R9hr28tOcK3gm2mWhga2+XSHJ082Kc2otk+yCp2VVU+wygNfLoc+POGAHTZ7i82nbquIntusjqbiCOnBf1JLZ1KifzJ77pEbJuAQmLa/6Of5JjJl/RMzowYGll4fhtDz3laEhwSMFX/c7iLYy4bA7+rQ==</ds:X509Certificate></ds:X509Data></ds:KeyInfo></md:KeyDescriptor><fed:SecurityTokenServiceEndpoint><wsa:EndpointReference xmlns:wsa="http://www.w3.org/2005/08/addressing"><wsa:Address>http://employer.localhost/affwebservices/public/wsfedsso</wsa:Address></wsa:EndpointReference></fed:SecurityTokenServiceEndpoint><fed:PassiveRequestorEndpoint><wsa:EndpointReference xmlns:wsa="http://www.w3.org/2005/08/addressing"><wsa:Address>http://employer.localhost/affwebservices/public/wsfedsso</wsa:Address></wsa:EndpointReference></fed:PassiveRequestorEndpoint></md:RoleDescriptor><md:RoleDescriptor xmlns:fed="http://docs.oasis-open.org/wsfed/federation/200706" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" protocolSupportEnumeration="http://docs.oasis-open.org/wsfed/federation/200706" xsi:type="fed:ApplicationServiceType"><md:KeyDescriptor use="encryption"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data><ds:X509Certificate>MIIC1jCCAb6gAwIBAgIQG6dQucbiCZf7lr510Cn+qzANBgkqhkiG9w0BAQsFADAeMRwwGgYDVQQDExNlbXBsb3llciBlbmNyeXB0aW9uMB4XDTI2MTIyMDA2MTk1MloXDTM2MTIyMTA2MTk1MlowHjEcMBoGA1UEAxMTZW1wbG95ZXIgZW5jcnlwdGlvbjCCASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBAOTciM0xy+IGnvpvMGlotfR4ul38MrNp7a1AxA8oxBxetwufV/ETCUhOTHzGDvOhYe7MMb7YRY8uoAVTJ2smWHWidIiXV6DwHnNkM9ckHKimIC9WReX6WhosqBobYn1f8xM/KctejX2GNBSdt2sa7pebuhjwdsMumBsRM64pyY7tJxZktN5/LrhwFz2SOe3hB9obHASNpeRR3NDci8fB/dG69EFDZQL5yO4AXwqGsdHATSlRgJkpLk4nevnBJ0FhxYuAL5ZtjZDcFrnhapPbWvalxYXxaOUnGOweatdutgVt9gmaWkTa311pSMgWrX05eaPwW3hh0L/vThMpeoqpNv8CAwEAAaMQMA4wDAYDVR0TAQH/BAIwADANBgkqhkiG9w0BAQsFAAOCAQEAEprqKyoU2QGWRWEA1mHOP8hw3ngC0t5/MOBFaAVE4DO+7OeEr1TF/o412Cgu1Y+xDAzXbIeCaiUOt9InpAD0RbRA99ql20IXkA0yf8ftkx1zhPs5U1BbfDEZSjJR5GtBfrlD1hTegeJufv/pC0NqHkF6cPxVA/k/nXYaYV5vVYL6iPiWpWSWCHqeJ5WCBbABKHKx0IuR9TjzUM2GhFBY+E1Mte9nqrxAaEDE/kJTIC3VHIczCCtwYg6c0aJhSCq0rDyrGB34J8FqNm6Bd+Yxnyz/csgK6F98Z5KTDRk1aatO4O4atJj4NNH4QXLK71hObMX/vXb2P+nUM12w6G7ORg==</ds:X509Certificate></ds:X509Data></ds:KeyInfo><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes192-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes128-gcm"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes192-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes128-cbc"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"></md:EncryptionMethod><md:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"></md:EncryptionMethod></md:KeyDescriptor><fed:TargetScopes><wsa:EndpointReference xmlns:wsa="http://www.w3.org/2005/08/addressing"><wsa:Address>https://employer.example/entente</wsa:Address></wsa:EndpointReference></fed:TargetScopes><fed:ApplicationServiceEndpoint><wsa:EndpointReference xmlns:wsa="http://www.w3.org/2005/08/addressing"><wsa:Address>http://employer.localhost/affwebservices/public/wsfedsecuritytokenconsumer</wsa:Address></wsa:EndpointReference></fed:ApplicationServiceEndpoint><fed:PassiveRequestorEndpoint><wsa:EndpointReference xmlns:wsa="http://www.w3.org/2005/08/addressing"><wsa:Address>http://employer.localhost/affwebservices/public/wsfedsecuritytokenconsumer</wsa:Address></wsa:EndpointReference></fed:PassiveRequestorEndpoint></md:RoleDescriptor></md:EntityDescriptor>', NULL, NULL, NULL);
INSERT INTO public.partnerships (site, name, role, protocol, partner_entity_id, active, spec, partner, metadata, source_id, sealed_secret, valid_until) VALUES ('employer', 'wiki', 'asserting', 'saml2', 'https://wiki.example/sp', true, '{"kind":"Partnership","site":"employer","name":"wiki","protocol":"saml2","role":"asserting","partner":{"entityId":"https://wiki.example/sp","assertionConsumers":[{"binding":"post","url":"https://wiki.example/acs"}]},"attributes":{"cn":"user.cn","no":"user.no"}}', '{"entityId":"https://wiki.example/sp","signingCertificates":[],"assertionConsumers":[{"binding":"post","index":0,"url":"https://wiki.example/acs"}],"signOnServices":[],"logoutServices":[],"artifactResolutionServices":[],"decrypts":{},"signedRequests":false}', NULL, NULL, NULL, NULL);
INSERT INTO public.partnerships (site, name, role, protocol, partner_entity_id, active, spec, partner, metadata, source_id, sealed_secret, valid_until) VALUES ('employer', 'curves', 'asserting', 'saml2', 'https://curves.example/sp', true, '{"kind":"Partnership","site":"employer","name":"curves","protocol":"saml2","role":"asserting","partner":{"entityId":"https://curves.example/sp","assertionConsumers":[{"binding":"post","url":"https://curves.example/acs"}]},"signatureKey":"ecdsa"}', '{"entityId":"https://curves.example/sp","signingCertificates":[],"assertionConsumers":[{"binding":"post","index":0,"url":"https://curves.example/acs"}],"signOnServices":[],"logoutServices":[],"artifactResolutionServices":[],"decrypts":{},"signedRequests":false}', NULL, NULL, NULL, NULL);
INSERT INTO public.partnerships (site, name, role, protocol, partner_entity_id, active, spec, partner, metadata, source_id, sealed_secret, valid_until) VALUES ('employer', 'dormant', 'asserting', 'saml2', 'https://dormant.example/sp', false, '{"kind":"Partnership","site":"employer","name":"dormant","protocol":"saml2","role":"asserting","partner":{"entityId":"https://dormant.example/sp","assertionConsumers":[{"binding":"post","url":"https://dormant.example/acs"}]},"active":false}', '{"entityId":"https://dormant.example/sp","signingCertificates":[],"assertionConsumers":[{"binding":"post","index":0,"url":"https://dormant.example/acs"}],"signOnServices":[],"logoutServices":[],"artifactResolutionServices":[],"decrypts":{},"signedRequests":false}', NULL, NULL, NULL, NULL);
INSERT INTO public.partnerships (site, name, role, protocol, partner_entity_id, active, spec, partner, metadata, source_id, sealed_secret, valid_until) VALUES ('shop', 'bank', 'relying', 'saml2', 'https://bank.example/idp', true, '{"kind":"Partnership","site":"shop","name":"bank","protocol":"saml2","role":"relying","backChannel":{"outgoing":{"auth":"certificate","certificate":"-----BEGIN CERTIFICATE-----\nMIIBRzCB7qADAgECAhAu/UhiTVxnfDZR2oIjmbMHMAoGCCqGSM49BAMCMB0xGzAZ\nBgNVBAMTEnNob3Agc2lnbmluZy1lY2RzYTAeFw0yNjEyMjAwNjE5NTNaFw0zNjEy\nMjEwNjE5NTNaMB0xGzAZBgNVBAMTEnNob3Agc2lnbmluZy1lY2RzYTBZMBMGByqG\nSM49AgEGCCqGSM49AwEHA0IABL56N/sCfKxX6+Stg0tPRa+A+Xi8cmGp0SwJBA94\nXHbMHJS7LXyZlXBDdC9jSscfLsXtNOOPqpKuvUs9+Kbeo5KjEDAOMAwGA1UdEwEB\n/wQCMAAwCgYIKoZIzj0EAwIDSAAwRQIhAJQ5e0AB/u+9ZKVeFGG3riBmZFsoSKrb\nk0EQYmvMMREUAiBdP1uY14pVN57ipGjY90Q38RSX9tzrVHvP5N4s4/Fi5g==\n-----END CERTIFICATE-----\n","privateKey":"(sealed)"}},"partner":{"entityId":"https://bank.example/idp","signingCertificates":["-----BEGIN CERTIFICATE-----\nMIICvTCCAaWgAwIBAgIRAPZUtaddMWVJN7DngrPn7nEwDQYJKoZIhvcNAQELBQAw\nGDEWMBQGA1UEAxMNVGVzdCBpZGVudGl0eTAeFw0yNjEyMjAwNjE5NTRaFw00NTEy\nMTYwNjE5NDhaMBgxFjAUBgNVBAMTDVRlc3QgaWRlbnRpdHkwggEiMA0GCSqGSIb3\nDQEBAQUAA4IBDwAwggEKAoIBAQDNNdIkT2tMiaQUDv0QAPd1pSnXf8hU2Hdzk99W\n6f7DzSHEsj7CDOa8CO2qEgFEikXg5e7/RLY7XF5OUJYHIUayymSaf1zRyL1TSckY\nGPy5EbteKeFvCVi9DalMpFwC+1BC3wKl1BAGDH/+9pXfY1eOjPrL2JlmLYWIu2Yq\nqA1R7sHwBEW4AoEg1sU3GvcdvjEA/oupFGJqxiuxQtvw2T8xt8qzWDqxEwjVnKB5\nvZpz67OhNWBHsGOxsfqKRTpsH/SsZK0Pl7jLtPyXPhcsW3MVaWtFISJGTTjSdR66\nNIUPTZ8JwzKYE6xZys7Cmgp3W9HOIqI2GsyvJCrC4MkkWMCVAgMBAAGjAjAAMA0G\nCSqGSIb3DQEBCwUAA4IBAQCFz6Tga8EBvip7kLvVrG8/t+s4h5exaWOtNtclugkl\nz3+GtkI1Y26Nm9eAQw7A+CesDaV7sHj2lCjD4H/zP6AOcZvqQfZfIhtCUHoOBBBz\nWPeymuE7ii9O6rtdBZR5g7bgB4RjLEk4cHFl90wyx6nOgooha0EVzB/BilWUGv+7\nCSqjLox33z7gXdYdMR/kWYvgzGXOSbogJItObg9INUs0zA1bTtx/jrkX0hPnmu4z\nQLCAupxgWyRRnoAJKZUBsuVL8PiE65aeg8vn7btV5XYwe84LB/sa/nEoSbGYF2en\nWs5IX04JSKr8Rezer1JUv7DGrHFFvUIEjA4gXOuGJQlu\n-----END CERTIFICATE-----\n"],"signOnServices":[{"binding":"redirect","url":"https://bank.example/sso"}],"artifactResolutionServices":[{"url":"https://bank.example/artifacts"}]}}', '{"entityId":"https://bank.example/idp","signingCertificates":["-----BEGIN CERTIFICATE-----\nMIICvTCCAaWgAwIBAgIRAPZUtaddMWVJN7DngrPn7nEwDQYJKoZIhvcNAQELBQAw\nGDEWMBQGA1UEAxMNVGVzdCBpZGVudGl0eTAeFw0yNjEyMjAwNjE5NTRaFw00NTEy\nMTYwNjE5NDhaMBgxFjAUBgNVBAMTDVRlc3QgaWRlbnRpdHkwggEiMA0GCSqGSIb3\nDQEBAQUAA4IBDwAwggEKAoIBAQDNNdIkT2tMiaQUDv0QAPd1pSnXf8hU2Hdzk99W\n6f7DzSHEsj7CDOa8CO2qEgFEikXg5e7/RLY7XF5OUJYHIUayymSaf1zRyL1TSckY\nGPy5EbteKeFvCVi9DalMpFwC+1BC3wKl1BAGDH/+9pXfY1eOjPrL2JlmLYWIu2Yq\nqA1R7sHwBEW4AoEg1sU3GvcdvjEA/oupFGJqxiuxQtvw2T8xt8qzWDqxEwjVnKB5\nvZpz67OhNWBHsGOxsfqKRTpsH/SsZK0Pl7jLtPyXPhcsW3MVaWtFISJGTTjSdR66\nNIUPTZ8JwzKYE6xZys7Cmgp3W9HOIqI2GsyvJCrC4MkkWMCVAgMBAAGjAjAAMA0G\nCSqGSIb3DQEBCwUAA4IBAQCFz6Tga8EBvip7kLvVrG8/t+s4h5exaWOtNtclugkl\nz3+GtkI1Y26Nm9eAQw7A+CesDaV7sHj2lCjD4H/zP6AOcZvqQfZfIhtCUHoOBBBz\nWPeymuE7ii9O6rtdBZR5g7bgB4RjLEk4cHFl90wyx6nOgooha0EVzB/BilWUGv+7\nCSqjLox33z7gXdYdMR/kWYvgzGXOSbogJItObg9INUs0zA1bTtx/jrkX0hPnmu4z\nQLCAupxgWyRRnoAJKZUBsuVL8PiE65aeg8vn7btV5XYwe84LB/sa/nEoSbGYF2en\nWs5IX04JSKr8Rezer1JUv7DGrHFFvUIEjA4gXOuGJQlu\n-----END CERTIFICATE-----\n"],"assertionConsumers":[],"signOnServices":[{"binding":"redirect","url":"https://bank.example/sso"}],"logoutServices":[],"artifactResolutionServices":[{"url":"https://bank.example/artifacts"}],"decrypts":{},"signedRequests":false}', NULL, 'a2f1b0256debe240278ea2ce34fdbc4d6f857348', 'v1.14a00e7b279a.dMHPY0h-oOZdn52e.QR7Idq8o8st9MlTctMY{{ec-1 as pem}}Aw.Iz7g5-kZ0JfPSgu3woDFvg', NULL);
INSERT INTO public.partnerships (site, name, role, protocol, partner_entity_id, active, spec, partner, metadata, source_id, sealed_secret, valid_until) VALUES ('shop', 'parent', 'relying', 'saml2', 'https://parent.example/idp', true, '{"kind":"Partnership","site":"shop","name":"parent","protocol":"saml2","role":"relying","partner":{"metadata":{"url":"http://127.0.0.1:40647/0.xml","signingCertificates":["-----BEGIN CERTIFICATE-----\nMIICvTCCAaWgAwIBAgIRAPZUtaddMWVJN7DngrPn7nEwDQYJKoZIhvcNAQELBQAw\nGDEWMBQGA1UEAxMNVGVzdCBpZGVudGl0eTAeFw0yNjEyMjAwNjE5NTRaFw00NTEy\nMTYwNjE5NDhaMBgxFjAUBgNVBAMTDVRlc3QgaWRlbnRpdHkwggEiMA0GCSqGSIb3\nDQEBAQUAA4IBDwAwggEKAoIBAQDNNdIkT2tMiaQUDv0QAPd1pSnXf8hU2Hdzk99W\n6f7DzSHEsj7CDOa8CO2qEgFEikXg5e7/RLY7XF5OUJYHIUayymSaf1zRyL1TSckY\nGPy5EbteKeFvCVi9DalMpFwC+1BC3wKl1BAGDH/+9pXfY1eOjPrL2JlmLYWIu2Yq\nqA1R7sHwBEW4AoEg1sU3GvcdvjEA/oupFGJqxiuxQtvw2T8xt8qzWDqxEwjVnKB5\nvZpz67OhNWBHsGOxsfqKRTpsH/SsZK0Pl7jLtPyXPhcsW3MVaWtFISJGTTjSdR66\nNIUPTZ8JwzKYE6xZys7Cmgp3W9HOIqI2GsyvJCrC4MkkWMCVAgMBAAGjAjAAMA0G\nCSqGSIb3DQEBCwUAA4IBAQCFz6Tga8EBvip7kLvVrG8/t+s4h5exaWOtNtclugkl\nz3+GtkI1Y26Nm9eAQw7A+CesDaV7sHj2lCjD4H/zP6AOcZvqQfZfIhtCUHoOBBBz\nWPeymuE7ii9O6rtdBZR5g7bgB4RjLEk4cHFl90wyx6nOgooha0EVzB/BilWUGv+7\nCSqjLox33z7gXdYdMR/kWYvgzGXOSbogJItObg9INUs0zA1bTtx/jrkX0hPnmu4z\nQLCAupxgWyRRnoAJKZUBsuVL8PiE65aeg8vn7btV5XYwe84LB/sa/nEoSbGYF2en\nWs5IX04JSKr8Rezer1JUv7DGrHFFvUIEjA4gXOuGJQlu\n-----END CERTIFICATE-----\n"]}}}', '{"entityId":"https://parent.example/idp","signingCertificates":["-----BEGIN CERTIFICATE-----\nMIICvTCCAaWgAwIBAgIRAPZUtaddMWVJN7DngrPn7nEwDQYJKoZIhvcNAQELBQAw\nGDEWMBQGA1UEAxMNVGVzdCBpZGVudGl0eTAeFw0yNjEyMjAwNjE5NTRaFw00NTEy\nMTYwNjE5NDhaMBgxFjAUBgNVBAMTDVRlc3QgaWRlbnRpdHkwggEiMA0GCSqGSIb3\nDQEBAQUAA4IBDwAwggEKAoIBAQDNNdIkT2tMiaQUDv0QAPd1pSnXf8hU2Hdzk99W\n6f7DzSHEsj7CDOa8CO2qEgFEikXg5e7/RLY7XF5OUJYHIUayymSaf1zRyL1TSckY\nGPy5EbteKeFvCVi9DalMpFwC+1BC3wKl1BAGDH/+9pXfY1eOjPrL2JlmLYWIu2Yq\nqA1R7sHwBEW4AoEg1sU3GvcdvjEA/oupFGJqxiuxQtvw2T8xt8qzWDqxEwjVnKB5\nvZpz67OhNWBHsGOxsfqKRTpsH/SsZK0Pl7jLtPyXPhcsW3MVaWtFISJGTTjSdR66\nNIUPTZ8JwzKYE6xZys7Cmgp3W9HOIqI2GsyvJCrC4MkkWMCVAgMBAAGjAjAAMA0G\nCSqGSIb3DQEBCwUAA4IBAQCFz6Tga8EBvip7kLvVrG8/t+s4h5exaWOtNtclugkl\nz3+GtkI1Y26Nm9eAQw7A+CesDaV7sHj2lCjD4H/zP6AOcZvqQfZfIhtCUHoOBBBz\nWPeymuE7ii9O6rtdBZR5g7bgB4RjLEk4cHFl90wyx6nOgooha0EVzB/BilWUGv+7\nCSqjLox33z7gXdYdMR/kWYvgzGXOSbogJItObg9INUs0zA1bTtx/jrkX0hPnmu4z\nQLCAupxgWyRRnoAJKZUBsuVL8PiE65aeg8vn7btV5XYwe84LB/sa/nEoSbGYF2en\nWs5IX04JSKr8Rezer1JUv7DGrHFFvUIEjA4gXOuGJQlu\n-----END CERTIFICATE-----\n"],"assertionConsumers":[],"signOnServices":[{"binding":"redirect","url":"https://parent.example/idp/sso"}],"logoutServices":[],"artifactResolutionServices":[],"decrypts":{},"signedRequests":false}', '<EntityDescriptor xmlns="urn:oasis:names:tc:SAML:2.0:metadata" entityID="https://parent.example/idp"><Extensions></Extensions>
    <IDPSSODescriptor protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol">
      <Extensions><mdui:UIInfo xmlns:mdui="urn:oasis:names:tc:SAML:metadata:ui"><mdui:DisplayName xml:lang="en">parent</mdui:DisplayName></mdui:UIInfo></Extensions>
      <KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data>
      <ds:X509Certificate>
MIICvTCCAaWgAwIBAgIRAPZUtaddMWVJN7DngrPn7nEwDQYJKoZIhvcNAQELBQAw
GDEWMBQGA1UEAxMNVGVzdCBpZGVudGl0eTAeFw0yNjEyMjAwNjE5NTRaFw00NTEy
MTYwNjE5NDhaMBgxFjAUBgNVBAMTDVRlc3QgaWRlbnRpdHkwggEiMA0GCSqGSIb3
DQEBAQUAA4IBDwAwggEKAoIBAQDNNdIkT2tMiaQUDv0QAPd1pSnXf8hU2Hdzk99W
6f7DzSHEsj7CDOa8CO2qEgFEikXg5e7/RLY7XF5OUJYHIUayymSaf1zRyL1TSckY
GPy5EbteKeFvCVi9DalMpFwC+1BC3wKl1BAGDH/+9pXfY1eOjPrL2JlmLYWIu2Yq
qA1R7sHwBEW4AoEg1sU3GvcdvjEA/oupFGJqxiuxQtvw2T8xt8qzWDqxEwjVnKB5
vZpz67OhNWBHsGOxsfqKRTpsH/SsZK0Pl7jLtPyXPhcsW3MVaWtFISJGTTjSdR66
NIUPTZ8JwzKYE6xZys7Cmgp3W9HOIqI2GsyvJCrC4MkkWMCVAgMBAAGjAjAAMA0G
CSqGSIb3DQEBCwUAA4IBAQCFz6Tga8EBvip7kLvVrG8/t+s4h5exaWOtNtclugkl
z3+GtkI1Y26Nm9eAQw7A+CesDaV7sHj2lCjD4H/zP6AOcZvqQfZfIhtCUHoOBBBz
WPeymuE7ii9O6rtdBZR5g7bgB4RjLEk4cHFl90wyx6nOgooha0EVzB/BilWUGv+7
CSqjLox33z7gXdYdMR/kWYvgzGXOSbogJItObg9INUs0zA1bTtx/jrkX0hPnmu4z
QLCAupxgWyRRnoAJKZUBsuVL8PiE65aeg8vn7btV5XYwe84LB/sa/nEoSbGYF2en
Ws5IX04JSKr8Rezer1JUv7DGrHFFvUIEjA4gXOuGJQlu

</ds:X509Certificate></ds:X509Data></ds:KeyInfo></KeyDescriptor>
      <SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="https://parent.example/idp/sso"></SingleSignOnService>
    </IDPSSODescriptor></EntityDescriptor>', NULL, NULL, NULL);
INSERT INTO public.partnerships (site, name, role, protocol, partner_entity_id, active, spec, partner, metadata, source_id, sealed_secret, valid_until) VALUES ('shop', 'campus-college-example-idp-1t5a6w26xgzzv', 'relying', 'saml2', 'https://college.example/idp', true, '{"kind":"Partnership","site":"shop","name":"campus-college-example-idp-1t5a6w26xgzzv","displayName":"college","feed":"campus","protocol":"saml2","role":"relying","partner":{"entityId":"https://college.example/idp"}}', '{"entityId":"https://college.example/idp","signingCertificates":["-----BEGIN CERTIFICATE-----\nMIICvTCCAaWgAwIBAgIRAPZUtaddMWVJN7DngrPn7nEwDQYJKoZIhvcNAQELBQAw\nGDEWMBQGA1UEAxMNVGVzdCBpZGVudGl0eTAeFw0yNjEyMjAwNjE5NTRaFw00NTEy\nMTYwNjE5NDhaMBgxFjAUBgNVBAMTDVRlc3QgaWRlbnRpdHkwggEiMA0GCSqGSIb3\nDQEBAQUAA4IBDwAwggEKAoIBAQDNNdIkT2tMiaQUDv0QAPd1pSnXf8hU2Hdzk99W\n6f7DzSHEsj7CDOa8CO2qEgFEikXg5e7/RLY7XF5OUJYHIUayymSaf1zRyL1TSckY\nGPy5EbteKeFvCVi9DalMpFwC+1BC3wKl1BAGDH/+9pXfY1eOjPrL2JlmLYWIu2Yq\nqA1R7sHwBEW4AoEg1sU3GvcdvjEA/oupFGJqxiuxQtvw2T8xt8qzWDqxEwjVnKB5\nvZpz67OhNWBHsGOxsfqKRTpsH/SsZK0Pl7jLtPyXPhcsW3MVaWtFISJGTTjSdR66\nNIUPTZ8JwzKYE6xZys7Cmgp3W9HOIqI2GsyvJCrC4MkkWMCVAgMBAAGjAjAAMA0G\nCSqGSIb3DQEBCwUAA4IBAQCFz6Tga8EBvip7kLvVrG8/t+s4h5exaWOtNtclugkl\nz3+GtkI1Y26Nm9eAQw7A+CesDaV7sHj2lCjD4H/zP6AOcZvqQfZfIhtCUHoOBBBz\nWPeymuE7ii9O6rtdBZR5g7bgB4RjLEk4cHFl90wyx6nOgooha0EVzB/BilWUGv+7\nCSqjLox33z7gXdYdMR/kWYvgzGXOSbogJItObg9INUs0zA1bTtx/jrkX0hPnmu4z\nQLCAupxgWyRRnoAJKZUBsuVL8PiE65aeg8vn7btV5XYwe84LB/sa/nEoSbGYF2en\nWs5IX04JSKr8Rezer1JUv7DGrHFFvUIEjA4gXOuGJQlu\n-----END CERTIFICATE-----\n"],"assertionConsumers":[],"signOnServices":[{"binding":"redirect","url":"https://college.example/idp/sso"}],"logoutServices":[],"artifactResolutionServices":[],"decrypts":{},"signedRequests":false}', '<EntityDescriptor xmlns="urn:oasis:names:tc:SAML:2.0:metadata" entityID="https://college.example/idp"><Extensions></Extensions>
    <IDPSSODescriptor protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol">
      <Extensions><mdui:UIInfo xmlns:mdui="urn:oasis:names:tc:SAML:metadata:ui"><mdui:DisplayName xml:lang="en">college</mdui:DisplayName></mdui:UIInfo></Extensions>
      <KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data>
      <ds:X509Certificate>
MIICvTCCAaWgAwIBAgIRAPZUtaddMWVJN7DngrPn7nEwDQYJKoZIhvcNAQELBQAw
GDEWMBQGA1UEAxMNVGVzdCBpZGVudGl0eTAeFw0yNjEyMjAwNjE5NTRaFw00NTEy
MTYwNjE5NDhaMBgxFjAUBgNVBAMTDVRlc3QgaWRlbnRpdHkwggEiMA0GCSqGSIb3
DQEBAQUAA4IBDwAwggEKAoIBAQDNNdIkT2tMiaQUDv0QAPd1pSnXf8hU2Hdzk99W
6f7DzSHEsj7CDOa8CO2qEgFEikXg5e7/RLY7XF5OUJYHIUayymSaf1zRyL1TSckY
GPy5EbteKeFvCVi9DalMpFwC+1BC3wKl1BAGDH/+9pXfY1eOjPrL2JlmLYWIu2Yq
qA1R7sHwBEW4AoEg1sU3GvcdvjEA/oupFGJqxiuxQtvw2T8xt8qzWDqxEwjVnKB5
vZpz67OhNWBHsGOxsfqKRTpsH/SsZK0Pl7jLtPyXPhcsW3MVaWtFISJGTTjSdR66
NIUPTZ8JwzKYE6xZys7Cmgp3W9HOIqI2GsyvJCrC4MkkWMCVAgMBAAGjAjAAMA0G
CSqGSIb3DQEBCwUAA4IBAQCFz6Tga8EBvip7kLvVrG8/t+s4h5exaWOtNtclugkl
z3+GtkI1Y26Nm9eAQw7A+CesDaV7sHj2lCjD4H/zP6AOcZvqQfZfIhtCUHoOBBBz
WPeymuE7ii9O6rtdBZR5g7bgB4RjLEk4cHFl90wyx6nOgooha0EVzB/BilWUGv+7
CSqjLox33z7gXdYdMR/kWYvgzGXOSbogJItObg9INUs0zA1bTtx/jrkX0hPnmu4z
QLCAupxgWyRRnoAJKZUBsuVL8PiE65aeg8vn7btV5XYwe84LB/sa/nEoSbGYF2en
Ws5IX04JSKr8Rezer1JUv7DGrHFFvUIEjA4gXOuGJQlu

</ds:X509Certificate></ds:X509Data></ds:KeyInfo></KeyDescriptor>
      <SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="https://college.example/idp/sso"></SingleSignOnService>
    </IDPSSODescriptor></EntityDescriptor>', NULL, NULL, NULL);
INSERT INTO public.partnerships (site, name, role, protocol, partner_entity_id, active, spec, partner, metadata, source_id, sealed_secret, valid_until) VALUES ('shop', 'campus-university-example-idp-2ldftwqy9rvl0', 'relying', 'saml2', 'https://university.example/idp', true, '{"kind":"Partnership","site":"shop","name":"campus-university-example-idp-2ldftwqy9rvl0","displayName":"university","feed":"campus","protocol":"saml2","role":"relying","partner":{"entityId":"https://university.example/idp"}}', '{"entityId":"https://university.example/idp","signingCertificates":["-----BEGIN CERTIFICATE-----\nMIICvTCCAaWgAwIBAgIRAPZUtaddMWVJN7DngrPn7nEwDQYJKoZIhvcNAQELBQAw\nGDEWMBQGA1UEAxMNVGVzdCBpZGVudGl0eTAeFw0yNjEyMjAwNjE5NTRaFw00NTEy\nMTYwNjE5NDhaMBgxFjAUBgNVBAMTDVRlc3QgaWRlbnRpdHkwggEiMA0GCSqGSIb3\nDQEBAQUAA4IBDwAwggEKAoIBAQDNNdIkT2tMiaQUDv0QAPd1pSnXf8hU2Hdzk99W\n6f7DzSHEsj7CDOa8CO2qEgFEikXg5e7/RLY7XF5OUJYHIUayymSaf1zRyL1TSckY\nGPy5EbteKeFvCVi9DalMpFwC+1BC3wKl1BAGDH/+9pXfY1eOjPrL2JlmLYWIu2Yq\nqA1R7sHwBEW4AoEg1sU3GvcdvjEA/oupFGJqxiuxQtvw2T8xt8qzWDqxEwjVnKB5\nvZpz67OhNWBHsGOxsfqKRTpsH/SsZK0Pl7jLtPyXPhcsW3MVaWtFISJGTTjSdR66\nNIUPTZ8JwzKYE6xZys7Cmgp3W9HOIqI2GsyvJCrC4MkkWMCVAgMBAAGjAjAAMA0G\nCSqGSIb3DQEBCwUAA4IBAQCFz6Tga8EBvip7kLvVrG8/t+s4h5exaWOtNtclugkl\nz3+GtkI1Y26Nm9eAQw7A+CesDaV7sHj2lCjD4H/zP6AOcZvqQfZfIhtCUHoOBBBz\nWPeymuE7ii9O6rtdBZR5g7bgB4RjLEk4cHFl90wyx6nOgooha0EVzB/BilWUGv+7\nCSqjLox33z7gXdYdMR/kWYvgzGXOSbogJItObg9INUs0zA1bTtx/jrkX0hPnmu4z\nQLCAupxgWyRRnoAJKZUBsuVL8PiE65aeg8vn7btV5XYwe84LB/sa/nEoSbGYF2en\nWs5IX04JSKr8Rezer1JUv7DGrHFFvUIEjA4gXOuGJQlu\n-----END CERTIFICATE-----\n"],"assertionConsumers":[],"signOnServices":[{"binding":"redirect","url":"https://university.example/idp/sso"}],"logoutServices":[],"artifactResolutionServices":[],"decrypts":{},"signedRequests":false}', '<EntityDescriptor xmlns="urn:oasis:names:tc:SAML:2.0:metadata" entityID="https://university.example/idp"><Extensions></Extensions>
    <IDPSSODescriptor protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol">
      <Extensions><mdui:UIInfo xmlns:mdui="urn:oasis:names:tc:SAML:metadata:ui"><mdui:DisplayName xml:lang="en">university</mdui:DisplayName></mdui:UIInfo></Extensions>
      <KeyDescriptor use="signing"><ds:KeyInfo xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:X509Data>
      <ds:X509Certificate>
MIICvTCCAaWgAwIBAgIRAPZUtaddMWVJN7DngrPn7nEwDQYJKoZIhvcNAQELBQAw
GDEWMBQGA1UEAxMNVGVzdCBpZGVudGl0eTAeFw0yNjEyMjAwNjE5NTRaFw00NTEy
MTYwNjE5NDhaMBgxFjAUBgNVBAMTDVRlc3QgaWRlbnRpdHkwggEiMA0GCSqGSIb3
DQEBAQUAA4IBDwAwggEKAoIBAQDNNdIkT2tMiaQUDv0QAPd1pSnXf8hU2Hdzk99W
6f7DzSHEsj7CDOa8CO2qEgFEikXg5e7/RLY7XF5OUJYHIUayymSaf1zRyL1TSckY
GPy5EbteKeFvCVi9DalMpFwC+1BC3wKl1BAGDH/+9pXfY1eOjPrL2JlmLYWIu2Yq
qA1R7sHwBEW4AoEg1sU3GvcdvjEA/oupFGJqxiuxQtvw2T8xt8qzWDqxEwjVnKB5
vZpz67OhNWBHsGOxsfqKRTpsH/SsZK0Pl7jLtPyXPhcsW3MVaWtFISJGTTjSdR66
NIUPTZ8JwzKYE6xZys7Cmgp3W9HOIqI2GsyvJCrC4MkkWMCVAgMBAAGjAjAAMA0G
CSqGSIb3DQEBCwUAA4IBAQCFz6Tga8EBvip7kLvVrG8/t+s4h5exaWOtNtclugkl
z3+GtkI1Y26Nm9eAQw7A+CesDaV7sHj2lCjD4H/zP6AOcZvqQfZfIhtCUHoOBBBz
WPeymuE7ii9O6rtdBZR5g7bgB4RjLEk4cHFl90wyx6nOgooha0EVzB/BilWUGv+7
CSqjLox33z7gXdYdMR/kWYvgzGXOSbogJItObg9INUs0zA1bTtx/jrkX0hPnmu4z
QLCAupxgWyRRnoAJKZUBsuVL8PiE65aeg8vn7btV5XYwe84LB/sa/nEoSbGYF2en
Ws5IX04JSKr8Rezer1JUv7DGrHFFvUIEjA4gXOuGJQlu

</ds:X509Certificate></ds:X509Data></ds:KeyInfo></KeyDescriptor>
      <SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="https://university.example/idp/sso"></SingleSignOnService>
    </IDPSSODescriptor></EntityDescriptor>', NULL, NULL, NULL);
INSERT INTO public.partnerships (site, name, role, protocol, partner_entity_id, active, spec, partner, metadata, source_id, sealed_secret, valid_until) VALUES ('employer', 'from-console', 'asserting', 'saml2', 'https://from-console.example/sp', true, '{"kind":"Partnership","site":"employer","name":"from-console","protocol":"saml2","role":"asserting","partner":{"entityId":"https://from-console.example/sp","assertionConsumers":[{"binding":"post","url":"https://from-console.example/acs"}]}}', '{"entityId":"https://from-console.example/sp","signingCertificates":[],"assertionConsumers":[{"binding":"post","index":0,"url":"https://from-console.example/acs"}],"signOnServices":[],"logoutServices":[],"artifactResolutionServices":[],"decrypts":{},"signedRequests":false}', NULL, NULL, NULL, NULL);


INSERT INTO public.persistent_ids (site, partner_entity_id, user_id, value) VALUES ('employer', 'https://wiki.example/sp', '33d12315-614a-4a35-a44b-7094def04069', 'Known/Since+2009=');
INSERT INTO public.persistent_ids (site, partner_entity_id, user_id, value) VALUES ('employer', 'https://wiki.example/sp', '88df9c03-1186-4f43-bfe0-cd884a50118e', 'fd73b67c1bce50f92b58687f71bd83d003993a7e');
INSERT INTO public.persistent_ids (site, partner_entity_id, user_id, value) VALUES ('employer', 'https://wiki.example/sp', '6d30b12f-7497-8bfa-8fb6-398075585adb', 'fcd00fb22e797882e69714235c0c53d1162e2677');
INSERT INTO public.persistent_ids (site, partner_entity_id, user_id, value) VALUES ('employer', 'https://wiki.example/sp', '2bfc2925-e1db-4b4f-b359-21db0362a545', 'c6e28b71912bde31f9104cbf252a8c6cb6b3a089');
INSERT INTO public.persistent_ids (site, partner_entity_id, user_id, value) VALUES ('employer', 'https://shop.example/entente', '88df9c03-1186-4f43-bfe0-cd884a50118e', 'aa702e65f15f8ddcee490a6cac7dc1769b123088');


INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('employer', 'Site', 'employer', 'file', '2026-12-21 06:19:52.0999+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('shop', 'Site', 'shop', 'file', '2026-12-21 06:19:52.0999+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('employer', 'Directory', 'people', 'file', '2026-12-21 06:19:52.0999+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('employer', 'Directory', 'unlisted', 'file', '2026-12-21 06:19:52.0999+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('employer', 'User', 'ada', 'file', '2026-12-21 06:19:52.0999+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('employer', 'User', 'imported', 'file', '2026-12-21 06:19:52.0999+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('employer', 'User', 'changer', 'file', '2026-12-21 06:19:52.0999+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('employer', 'User', 'invited', 'file', '2026-12-21 06:19:52.0999+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('employer', 'User', 'disabled', 'file', '2026-12-21 06:19:52.0999+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('shop', 'User', 'lovelace', 'file', '2026-12-21 06:19:52.0999+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('employer', 'Realm', 'intranet', 'file', '2026-12-21 06:19:52.0999+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('employer', 'Policy', 'staff', 'file', '2026-12-21 06:19:52.0999+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('employer', 'Partnership', 'saml2', 'file', '2026-12-21 06:20:00.955942+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('shop', 'Partnership', 'saml2', 'file', '2026-12-21 06:20:00.955942+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('employer', 'Partnership', 'saml11', 'file', '2026-12-21 06:20:00.955942+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('shop', 'Partnership', 'saml11', 'file', '2026-12-21 06:20:00.955942+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('employer', 'Partnership', 'wsfed', 'file', '2026-12-21 06:20:00.955942+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('shop', 'Partnership', 'wsfed', 'file', '2026-12-21 06:20:00.955942+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('employer', 'Partnership', 'wiki', 'file', '2026-12-21 06:20:00.955942+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('employer', 'Partnership', 'curves', 'file', '2026-12-21 06:20:00.955942+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('employer', 'Partnership', 'dormant', 'file', '2026-12-21 06:20:00.955942+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('employer', 'AffiliateDomain', 'affiliates', 'file', '2026-12-21 06:20:00.955942+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('shop', 'AuthenticationScheme', 'supplier', 'file', '2026-12-21 06:20:00.955942+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('shop', 'Partnership', 'bank', 'file', '2026-12-21 06:20:00.955942+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('shop', 'Partnership', 'parent', 'file', '2026-12-21 06:20:00.955942+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('shop', 'MetadataFeed', 'campus', 'file', '2026-12-21 06:20:00.955942+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('shop', 'Partnership', 'campus-college-example-idp-1t5a6w26xgzzv', 'feed', '2026-12-21 06:20:02.555168+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('shop', 'Partnership', 'campus-university-example-idp-2ldftwqy9rvl0', 'feed', '2026-12-21 06:20:02.555168+00', 'the admin token');
INSERT INTO public.resource_sources (site, kind, key, source, changed_at, changed_by) VALUES ('employer', 'Partnership', 'from-console', 'api', '2026-12-21 06:20:07.165248+00', 'the admin token');


INSERT INTO public.schema_migrations (id, "timestamp", name) VALUES (1, 1797724800000, 'Initial1797724800000');
INSERT INTO public.schema_migrations (id, "timestamp", name) VALUES (2, 1797730000000, 'DeclaredResources1797730000000');
INSERT INTO public.schema_migrations (id, "timestamp", name) VALUES (3, 1797730000100, 'Directories1797730000100');
INSERT INTO public.schema_migrations (id, "timestamp", name) VALUES (4, 1797730000200, 'SecondFactors1797730000200');
INSERT INTO public.schema_migrations (id, "timestamp", name) VALUES (5, 1797730000400, 'TokenKeys1797730000400');
INSERT INTO public.schema_migrations (id, "timestamp", name) VALUES (6, 1797740000000, 'History1797740000000');
INSERT INTO public.schema_migrations (id, "timestamp", name) VALUES (7, 1797740000100, 'Administrators1797740000100');
INSERT INTO public.schema_migrations (id, "timestamp", name) VALUES (8, 1797740000200, 'Traces1797740000200');
INSERT INTO public.schema_migrations (id, "timestamp", name) VALUES (9, 1797740000300, 'KeyChoices1797740000300');
INSERT INTO public.schema_migrations (id, "timestamp", name) VALUES (10, 1797740000400, 'MetadataSources1797740000400');
INSERT INTO public.schema_migrations (id, "timestamp", name) VALUES (11, 1797750000100, 'LegacyPartnerships1797750000100');


INSERT INTO public.site_keys (id, site, purpose, certificate, sealed, created_at, partnership, chain, published_at, retired) VALUES ('d6bec337-2035-49ce-9ac1-3481fcb4f0a7', 'employer', 'signing-rsa', '-----BEGIN CERTIFICATE-----
MIICwTCCAamgAwIBAgIRAM6EkrA0PAiez6dB9AC//swwDQYJKoZIhvcNAQELBQAw
EzERMA8GA1UEAxMIZW1wbG95ZXIwHhcNMjYxMjIwMDYxOTUyWhcNMzYxMjIxMDYx
OTUyWjATMREwDwYDVQQDEwhlbXBsb3llcjCCASIwDQYJKoZIhvcNAQEBBQADggEP
ADCCAQoCggEBANOUlDkPQTAAYva9ToCzVMgg811JQKfnKFfdyFOUEs6iFTnqqPeZ
MlhP6+X5dUVPXPnuJjR1819jjRy/A8764c16IBOfh8rI7wdv8EuJM720IG3oqw1O
hQV2j2o29scVzTMZ4Q7cX7tvWdkaHsIHNXhU/LS/+4Hp4XN1AKoY+g7Mck/5MMvz
H7+43F+rZ/X+utoh2n43XKTIg9IKaVv/mSdY6Uzg7CcOXNkdWsh6Q2wyhHp/pEwc
GdaeCx8E0YwbblREudAtUIMnSswoEg24Z48hBfPoK2v06Oka9PGS4XeidBlwU9Rv
kvblbgm6wYFSaJZQjjSQexzT9GGPWGC1p2ECAwEAAaMQMA4wDAYDVR0TAQH/BAIw
ADANBgkqhkiG9w0BAQsFAAOCAQEACqDXpJ28IPdZ4jvjYtQqXZZ0k61rcBTwAU7Z
kJclqC0k68GpVKwH9qudUOqySh04SuRR93ZxRk20aKa29gkvlICO1p3h55XJ4UN4
pRy6iHeVFWHTktRfRs6d3LOa6i2sCingG2riGXhcA64CpIEuSfedmLiwFENIxK46
fyL6n8hA331eF0Zwv84ISN9PP2R9hr28tOcK3gm2mWhga2+XSHJ082Kc2otk+yCp
2VVU+wygNfLoc+POGAHTZ7i82nbquIntusjqbiCOnBf1JLZ1KifzJ77pEbJuAQmL
a/6Of5JjJl/RMzowYGll4fhtDz3laEhwSMFX/c7iLYy4bA7+rQ==
-----END CERTIFICATE-----
', 'v1.216f62f1e71a.xrJgTbR2OtBVVfRa.{{rsa-0 as der}}.khcLNVcnFMW7jTesllus-Q', '2026-12-21 06:19:53.006+00', '', '{}', '2026-12-21 06:19:52.0999+00', false);
INSERT INTO public.site_keys (id, site, purpose, certificate, sealed, created_at, partnership, chain, published_at, retired) VALUES ('70bf233d-ca08-42c3-9bf2-747cfbd78ce3', 'employer', 'signing-ecdsa', '-----BEGIN CERTIFICATE-----
MIIBUTCB96ADAgECAhEA42cwfLd3muMTAnDIjb2JdDAKBggqhkjOPQQDAjAhMR8w
HQYDVQQDExZlbXBsb3llciBzaWduaW5nLWVjZHNhMB4XDTI2MTIyMDA2MTk1MloX
DTM2MTIyMTA2MTk1MlowITEfMB0GA1UEAxMWZW1wbG95ZXIgc2lnbmluZy1lY2Rz
YTBZMBMGByqGSM49AgEGCCqGSM49AwEHA0IABIkbBxZaNLN6BtzT8HEZTHawSrbu
XYvKLhzbGRwEuXf7/cfztMAZ25a3Ac4DGzXxi5zqVtAqNvPIixzx2o5WG8yjEDAO
MAwGA1UdEwEB/wQCMAAwCgYIKoZIzj0EAwIDSQAwRgIhAMqezgedtF43Ds4xHV2d
evFaZRB82Lw/8/21AYTL1VL+AiEA2cTE6O2LJ6DUOpH8iLuCbGqpu/L9G201hb7b
btegVOY=
-----END CERTIFICATE-----
', 'v1.216f62f1e71a.EV09REHG8PcyyIDG.{{ec-0 as der}}.GWCZLMUVgy9G1oGhRzThBA', '2026-12-21 06:19:53.006+00', '', '{}', '2026-12-21 06:19:52.0999+00', false);
INSERT INTO public.site_keys (id, site, purpose, certificate, sealed, created_at, partnership, chain, published_at, retired) VALUES ('28c15d2d-fa90-454f-b944-a0462da78a17', 'employer', 'encryption', '-----BEGIN CERTIFICATE-----
MIIC1jCCAb6gAwIBAgIQG6dQucbiCZf7lr510Cn+qzANBgkqhkiG9w0BAQsFADAe
MRwwGgYDVQQDExNlbXBsb3llciBlbmNyeXB0aW9uMB4XDTI2MTIyMDA2MTk1MloX
DTM2MTIyMTA2MTk1MlowHjEcMBoGA1UEAxMTZW1wbG95ZXIgZW5jcnlwdGlvbjCC
ASIwDQYJKoZIhvcNAQEBBQADggEPADCCAQoCggEBAOTciM0xy+IGnvpvMGlotfR4
ul38MrNp7a1AxA8oxBxetwufV/ETCUhOTHzGDvOhYe7MMb7YRY8uoAVTJ2smWHWi
dIiXV6DwHnNkM9ckHKimIC9WReX6WhosqBobYn1f8xM/KctejX2GNBSdt2sa7peb
uhjwdsMumBsRM64pyY7tJxZktN5/LrhwFz2SOe3hB9obHASNpeRR3NDci8fB/dG6
9EFDZQL5yO4AXwqGsdHATSlRgJkpLk4nevnBJ0FhxYuAL5ZtjZDcFrnhapPbWval
xYXxaOUnGOweatdutgVt9gmaWkTa311pSMgWrX05eaPwW3hh0L/vThMpeoqpNv8C
AwEAAaMQMA4wDAYDVR0TAQH/BAIwADANBgkqhkiG9w0BAQsFAAOCAQEAEprqKyoU
2QGWRWEA1mHOP8hw3ngC0t5/MOBFaAVE4DO+7OeEr1TF/o412Cgu1Y+xDAzXbIeC
aiUOt9InpAD0RbRA99ql20IXkA0yf8ftkx1zhPs5U1BbfDEZSjJR5GtBfrlD1hTe
geJufv/pC0NqHkF6cPxVA/k/nXYaYV5vVYL6iPiWpWSWCHqeJ5WCBbABKHKx0IuR
9TjzUM2GhFBY+E1Mte9nqrxAaEDE/kJTIC3VHIczCCtwYg6c0aJhSCq0rDyrGB34
J8FqNm6Bd+Yxnyz/csgK6F98Z5KTDRk1aatO4O4atJj4NNH4QXLK71hObMX/vXb2
P+nUM12w6G7ORg==
-----END CERTIFICATE-----
', 'v1.216f62f1e71a.Yz8LKLcmo6ilCbaW.{{rsa-1 as der}}.SBcLrFk3YKa14OLYtTqQ2g', '2026-12-21 06:19:53.006+00', '', '{}', '2026-12-21 06:19:52.0999+00', false);
INSERT INTO public.site_keys (id, site, purpose, certificate, sealed, created_at, partnership, chain, published_at, retired) VALUES ('4bcc032e-32a3-422f-8eb8-59dde1461d15', 'shop', 'signing-rsa', '-----BEGIN CERTIFICATE-----
MIICuTCCAaGgAwIBAgIRANRH/bUsU1tfhf6ccoUSLo4wDQYJKoZIhvcNAQELBQAw
DzENMAsGA1UEAxMEc2hvcDAeFw0yNjEyMjAwNjE5NTNaFw0zNjEyMjEwNjE5NTNa
MA8xDTALBgNVBAMTBHNob3AwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIB
AQDhGCddM41MmVA/MlzZ48huVhcsuDWAtwrONvY4KPJ51RRw5OqPy6ywkUEjiOtO
armwWArllmsEqaYoXaO3E5mzxEgvdlVCDBqvBVhFb6YVI04ju+u4LUeni508Yk6h
K2fCVgFPWexNkqiVE5m3GTzlW4lpYLf7PAGB0kY0tf4uh+OxAIIJH59n+4CzpD4h
HWEnFApw4XMPbKQtaEjOP324xjN1SprKY+awWHxT7NQuCLbdYRWYO/BChTzexPMz
cF4hgfp8LmisNJ5IvnGXfOpCNKtAQFOHE+jQjD60HhUC0EYs0qPkQ/87kXfHvJCz
OmmHU/xqJBq/WOMNxJgu8teHAgMBAAGjEDAOMAwGA1UdEwEB/wQCMAAwDQYJKoZI
hvcNAQELBQADggEBAAfitikD9k5qVtT3Qj/8JTb7wDpwwVMXjmYrfyJq2MAdDKK5
XQDiWbEkfG/ULMOh+klMgknHdvfl6ohMJgI09/hlcbN+xMH0wPFTJkWzB5TMn6bC
GAjdvV6sNNBUhv7EcTMCmQE0Pc+VFyxe5TviWD51uqGZ59VlpAmc8QOIrLC4L03m
As/AtMmZL2TRN7ZoBj5Cgi5j5W0WKCbv6tHgs1sg6IYXaF/Mk/+PTXY20IxqXtbX
HgEj8b3go6uy4InMlvsRpF0uHmrar3wKBQMttbytQRe8mUUeTOrJsHHdXK8zQgTy
5TrAqfSkV3asNRi0hq0j0DCYUbzj6N2ifaNdPTY=
-----END CERTIFICATE-----
', 'v1.216f62f1e71a.obdFdX5Ihd72lzt9.{{rsa-2 as der}}.H340zc-c-qFj7Pj4D9lCWA', '2026-12-21 06:19:53.696+00', '', '{}', '2026-12-21 06:19:52.0999+00', false);
INSERT INTO public.site_keys (id, site, purpose, certificate, sealed, created_at, partnership, chain, published_at, retired) VALUES ('c2e9cb2d-dd8b-4525-bc08-399fb5cdcf23', 'shop', 'signing-ecdsa', '-----BEGIN CERTIFICATE-----
MIIBRzCB7qADAgECAhAu/UhiTVxnfDZR2oIjmbMHMAoGCCqGSM49BAMCMB0xGzAZ
BgNVBAMTEnNob3Agc2lnbmluZy1lY2RzYTAeFw0yNjEyMjAwNjE5NTNaFw0zNjEy
MjEwNjE5NTNaMB0xGzAZBgNVBAMTEnNob3Agc2lnbmluZy1lY2RzYTBZMBMGByqG
SM49AgEGCCqGSM49AwEHA0IABL56N/sCfKxX6+Stg0tPRa+A+Xi8cmGp0SwJBA94
XHbMHJS7LXyZlXBDdC9jSscfLsXtNOOPqpKuvUs9+Kbeo5KjEDAOMAwGA1UdEwEB
/wQCMAAwCgYIKoZIzj0EAwIDSAAwRQIhAJQ5e0AB/u+9ZKVeFGG3riBmZFsoSKrb
k0EQYmvMMREUAiBdP1uY14pVN57ipGjY90Q38RSX9tzrVHvP5N4s4/Fi5g==
-----END CERTIFICATE-----
', 'v1.216f62f1e71a.aNzypir1A4_pNXax.{{ec-1 as der}}.KrW6Fvwctmy42k9Ji2aZLQ', '2026-12-21 06:19:53.696+00', '', '{}', '2026-12-21 06:19:52.0999+00', false);
INSERT INTO public.site_keys (id, site, purpose, certificate, sealed, created_at, partnership, chain, published_at, retired) VALUES ('87b6583d-f47b-4345-81aa-a5552059901c', 'shop', 'encryption', '-----BEGIN CERTIFICATE-----
MIICzzCCAbegAwIBAgIRANpB7sRKl9U7O077B1JG+jEwDQYJKoZIhvcNAQELBQAw
GjEYMBYGA1UEAxMPc2hvcCBlbmNyeXB0aW9uMB4XDTI2MTIyMDA2MTk1M1oXDTM2
MTIyMTA2MTk1M1owGjEYMBYGA1UEAxMPc2hvcCBlbmNyeXB0aW9uMIIBIjANBgkq
hkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAscujROTq2DfR+Q2RJ+3DOZuz0qqDL+rB
jErgJf8uprCGuAPpYfn5IE8f0IPOA7bxMRpsW2MstrpRfCjWh/enPd4O9/Eyw7iW
mf8wax5y8/057YTI6+P0TjTcUeHozvJjIOf4AIZip2f0NxnFuXsf0Jp7AbsqACIs
tSOwlhKsbt3Khg4j9tWXs8xc2K878Fthe2Yj+x1/RWBie/uJ+LYNFJaJLezldxVC
Oa2T/Aw5F3JA+OCpdKzzGG1WvLVHSbcz7QIu6dXzyrQgwSVaOULOn3wCp/C1f9ye
qQFFATD8C1O2svMbQwnZ9jakGTHsMIBv6NB+wXgw6Zemm4z2uIT8hQIDAQABoxAw
DjAMBgNVHRMBAf8EAjAAMA0GCSqGSIb3DQEBCwUAA4IBAQB4G8NUwsfEFjFoGExt
dmJKviAh99FCR8rXlLU44+imwpef9xvSNnZkXdKKMbydANHPLDNmmX6/VmyfaEzH
Aqg5omwhBxhgL/dsIICM9+2FHRm1u3tMOSTM1bN3fw5Hf63fEAG4EuS1tiOaJBUX
dWFS39eWJpLyoRVsw6m7NnqkqnS1XJL+1euT/WxkbMTLvWcvqMT4GoHpYurWUt8C
Aff8fPdJ+/NNIuoERY/rU1fUjYC6nxys/80yw00wVmJWsT10USljOu9IHeiDPmAe
3fTl8G/UuIuEOov1yfNQmeaDX2tDJzHeU+TQOgjiB9AhOcTUS5lcXlBvP8yBI+dd
lciE
-----END CERTIFICATE-----
', 'v1.216f62f1e71a.ZvYxBQpxVWopOhVn.{{rsa-3 as der}}.Fmlif-QBzFufshmMByZ_Qg', '2026-12-21 06:19:53.696+00', '', '{}', '2026-12-21 06:19:52.0999+00', false);
INSERT INTO public.site_keys (id, site, purpose, certificate, sealed, created_at, partnership, chain, published_at, retired) VALUES ('ba31b502-af52-48cb-9a2e-33d968a53995', 'employer', 'signing-rsa', '-----BEGIN CERTIFICATE-----
MIIC+DCCAeCgAwIBAgIQeQTWmlVAZ99ymEs5bCOuwjANBgkqhkiG9w0BAQsFADAv
MS0wKwYDVQQDEyRlbXBsb3llciBzaWduaW5nIDIwMjYtMTItMjFUMDY6MjA6MDIw
HhcNMjYxMjIwMDYyMDAyWhcNNDYxMjIxMDYyMDAyWjAvMS0wKwYDVQQDEyRlbXBs
b3llciBzaWduaW5nIDIwMjYtMTItMjFUMDY6MjA6MDIwggEiMA0GCSqGSIb3DQEB
AQUAA4IBDwAwggEKAoIBAQCu3nCkdeOJsOTt5Ac0PtI21iEyyNn+1ccLIojr+vZC
nDnMXSF8iml+VK2lvPuzaVaEzl8GWOmoT8xJRe6u8bdDEzVjsPyWQ0F0QC3gfyjK
dJ7ZoFogTgeFUa3bSkoFiSjt12mSkRRVqIlVxcovcjAvXy2b140j34kUQCONMs1t
jU39kIC08Vgn5iLPLajIXad+zMQeL93UIhnEC/vL2Q7AzZg4zmJdNUCLMlMQWxKY
18g1KA0kVuBsWtBlA3wyP4WPWtfuu/yEwqK3T/KoKgrJqbrhP0ThAiYhEUC8B5IT
0HWvInE7bjOt4Mpx2aXVD+ajZQJw5iIwR5cQVsIA4J3dAgMBAAGjEDAOMAwGA1Ud
EwEB/wQCMAAwDQYJKoZIhvcNAQELBQADggEBAEDVSSJYRF8NUR7Jec+N7PsDd226
w1UN9R8BD5Y498acM4Yp5YyT21wIlRaSPZv3ysUCq0WSIwjN/uUra/4O+h5ChiTX
QchkJaCR+NgTw4YbaYGTgsF84QCw7j76irs8R70fyVMGQl5jYf4I7/Ria7FSOVDZ
UjkITNNDoBtKTzIDzyJN5knhcTCFoHxvDtd6awHY3WyNeCNb13JsQayapBYlzuEW
LA7XNT857Cv9XW1trBsI4jOCQfWkHNHrHN1L/vSjlfkJN1hzmY8uShgvAbV8gnkc
P1aw9i3P0j9PrWEVQBP08Ly4RNGqyieMapiE6HQj0XPORH6Jn1WYNjnPj2k=
-----END CERTIFICATE-----
', 'v1.216f62f1e71a.v3JTIFv_4xmz2O2r.{{rsa-4 as der}}.n_XL_OQYXH1uPkPs3h1QhA', '2026-12-21 06:20:02.835+00', 'wiki', '{}', '2026-12-21 06:20:02.835+00', false);
INSERT INTO public.site_keys (id, site, purpose, certificate, sealed, created_at, partnership, chain, published_at, retired) VALUES ('a4160923-a8ec-4470-8cd5-33d554224dd0', 'employer', 'signing-rsa', '-----BEGIN CERTIFICATE-----
MIIC+TCCAeGgAwIBAgIRAKzznZBOXXa9ckGuMTU1Is0wDQYJKoZIhvcNAQELBQAw
LzEtMCsGA1UEAxMkZW1wbG95ZXIgc2lnbmluZyAyMDI2LTEyLTIxVDA2OjIwOjAz
MB4XDTI2MTIyMDA2MjAwM1oXDTQ2MTIyMTA2MjAwM1owLzEtMCsGA1UEAxMkZW1w
bG95ZXIgc2lnbmluZyAyMDI2LTEyLTIxVDA2OjIwOjAzMIIBIjANBgkqhkiG9w0B
AQEFAAOCAQ8AMIIBCgKCAQEAvSbKmL+oTk08ohYwgs2nz6wOZ9m8MRQi941IYdrB
2DXjzPTAqqa0svPiEg0mZwymushD+dbv7MoOnSEcAc/LiUn7DMfxJ3xkjA7oXhYY
UWe4wQN0BBdQnjEk+x6oCaJEWzhR0ONvtNjNN3n3xKM8Cd7opSjaMS9NGAOojM9v
VoJSMNOBD3xR5+n8TvytQ+54ihHBxcWqAcwFppuB6GSi7n/Y2+d0o9wd0V/GpiIa
l29PXzY+kah/2uf6B7R09XrMehBIZBranHyEER7EISIgEJ699hEDD5pwwmgh5sXZ
02xYNvAznHaI8Kl0nnlTKrta6gib+pD23Hlvtp/BC6JHAwIDAQABoxAwDjAMBgNV
HRMBAf8EAjAAMA0GCSqGSIb3DQEBCwUAA4IBAQA0k3H/ZSTYJYtT1cVmQ2BmiDvK
9VUHvsiXKRPEDHGwgrwxx7dyr05tnwfpA0rHc539ZMfbjKE4NbtxFQjPrDJjx8oc
KO/KYdOHN2yAxp5nuTpcvR6C1TG7Blf/16kYOxU4L1okIrSi7deNAG1faHFLwO8F
N4GaZOqI6Bokv6c2jaIgrXZBBe44QMwkzWM1ePnG8kG1dfT509UpEHsUKdW32lnu
ia8YbJXHY9rm+Ku1QgVfRDOYwrttXV67PC/xWYENKFPYsMo1EbXtBmDznv0h/bNT
qP02X0wkq+q670O4Vr5ORcdEZK8uzVTzEIeiHxgY4ezx8UVeDuzj6eGXOFMn
-----END CERTIFICATE-----
', 'v1.216f62f1e71a.NjfGR33hI4O9aPBS.{{rsa-5 as der}}.mezjV7viPu_k9QEKUoJDmQ', '2026-12-21 06:20:03.079+00', '', '{}', '2026-12-21 06:20:03.079+00', false);


INSERT INTO public.sites (name, host, spec, created_at) VALUES ('employer', 'employer.localhost', '{"kind":"Site","name":"employer","url":"http://employer.localhost","entityId":"https://employer.example/entente","displayName":"Müller & Söhne","color":"#5a45c9","directories":["built-in","people"],"logo":"data:image/svg+xml;base64,PHN2ZyB4bWxucz0iaHR0cDovL3d3dy53My5vcmcvMjAwMC9zdmciIHdpZHRoPSI4IiBoZWlnaHQ9IjgiPjxyZWN0IHdpZHRoPSI4IiBoZWlnaHQ9IjgiLz48L3N2Zz4=","session":{"idleSeconds":1800}}', '2026-12-21 06:19:53.006+00');
INSERT INTO public.sites (name, host, spec, created_at) VALUES ('shop', 'shop.localhost', '{"kind":"Site","name":"shop","url":"http://shop.localhost","entityId":"https://shop.example/entente","zones":[{"name":"SM"},{"name":"APP","persistent":false,"trusts":["SM"]}]}', '2026-12-21 06:19:53.696+00');


INSERT INTO public.token_keys (site, public_key, sealed) VALUES ('employer', '{"kty":"EC","x":"F2FMm8YMjXD1LFBXtkweJMdHBS7eLH8wWHxD_O6pLLk","y":"Es-_V2Cbu6EY1JE6X0S6l5J7xMVVauLzYUZ2xCceyI8","crv":"P-256","kid":"0OaKfralJdq4cjgWsQ0BFu67jzK8zjZY1d3hX2VCmLw","alg":"ES256","use":"sig"}', 'v1.14a00e7b279a.f1Ia3fUZazKzYc7o.lxmlPanD1r-8P7A9huxkwbkFxVdCiELe_DYVcfQY7lEa6LV1uBxszjmNCiSB0W_ROGNhWrfU1pl3r0dP3kBnA-M5bv3PRqjBmEbki7a8kIa4vmC4-LtoF7zmJNwXVTtZdJVx80m0rroJIwe7wnxkw7IsfjUXzYV_Xwy9Vz5vfuTPnAo{{ec-2 as jwk}}1q0.65Hrc7xXvCS4LIwGe4yBzQ');


INSERT INTO public.totp_factors (site, user_id, id, sealed_key, last_step, recovery_digests) VALUES ('employer', '88df9c03-1186-4f43-bfe0-cd884a50118e', '56142165-2e30-4768-a434-32dd3eeb2eb5', 'v1.14a00e7b279a.N0ZEwQ6Msp03aZDA.sDtdbqNLhf2abwC03GImtsSpysgHKsnwWG76QpKodDIjIA.udogyASyuOZM_quVqKJcvA', 0, '{hl5yBR3il4qOsfUiuqDlYahzqgXtWRPlFU6ZiTwmhng,RA_Nqd7VwIcoeLzeCBR0ubJ4QAMDAlDbbUrAkaskWHM,81tp53Iv9IevdxFAGRfH8TmijV7hvcVTFBTHN4KxhnY,JDS87rys6yTvEXYjBFqfQK1gpF3gOOPVUeAS69RfUr0,2_sPahxoWSZFS9jl64wfprHKDiHdxQYT8MnKDGoAT8Y,aNPsTKxIYhFBOFrJh_GkdOyVlKZX5oqqPjejWtUGxHc,GTqJKYM6m1KeLUo2Bl1FvPLuiCuZv5lpvQCs2Vu4K5c,NNweMJvvg-ZRttlTy-yxvOG7wvWlQxaySy9cd2vsaCo,iKxpDZ_g_MrrBNBIKDcwK_R5a5C7-YmJxqA-Pyazevo,KWcJwZCCoLg-QkFp25Suot2-pPU-iVe3Qn4M4uMc7RI}');


INSERT INTO public.totp_invitations (site, user_id, digest, expires_at) VALUES ('employer', '622d69cd-db5f-4816-a42e-d86626c10548', 'QTGKNee27tHI0TRQPbJOU4jAmxd3sjMn1TladlX-AM0', '2999-01-01 00:00:00+00');


INSERT INTO public.user_links (site, user_id, partnership, directory, attribute, value, linked_at) VALUES ('shop', '17600a15-097e-4bb5-9184-14607c6dd935', 'saml2', 'built-in', 'buyerId', 'aa702e65f15f8ddcee490a6cac7dc1769b123088', '2026-12-21 06:20:05.867+00');


INSERT INTO public.users (id, site, name, login, password_hash, disabled, attributes, search, declared) VALUES ('88df9c03-1186-4f43-bfe0-cd884a50118e', 'employer', 'ada', 'ada', '$argon2id$v=19$m=19456,t=2,p=1$zYESh9qif/zDCY8XD4Rtmw$23WkHDHLlmyy8eN0RmJWPaSi2pYckZNSElVSKjKTj34', false, '{"mail":["ada@employer.example"],"cn":["Ada \"Q\" \\ Quiñones 🙂"],"no":["00123"],"groups":["staff","r&d"]}', '{"cn": ["ada \"q\" \\ quiñones 🙂"], "no": ["00123"], "mail": ["ada@employer.example"], "groups": ["staff", "r&d"]}', '{"attributes":{"mail":["ada@employer.example"],"cn":["Ada \"Q\" \\ Quiñones 🙂"],"no":["00123"],"groups":["staff","r&d"]},"password":"$argon2id$v=19$m=19456,t=2,p=1$zYESh9qif/zDCY8XD4Rtmw$23WkHDHLlmyy8eN0RmJWPaSi2pYckZNSElVSKjKTj34"}');
INSERT INTO public.users (id, site, name, login, password_hash, disabled, attributes, search, declared) VALUES ('33d12315-614a-4a35-a44b-7094def04069', 'employer', 'imported', 'imported', '{SSHA}58H6ckYOl/whUawyICMDkfGEwahzYWx0', false, '{}', '{}', '{"attributes":{},"password":"UPIUETENROAzKxQSFQD8rR4PilBGtdAIQNadazePv14"}');
INSERT INTO public.users (id, site, name, login, password_hash, disabled, attributes, search, declared) VALUES ('622d69cd-db5f-4816-a42e-d86626c10548', 'employer', 'invited', 'invited', '$argon2id$v=19$m=19456,t=2,p=1$hbGnNLMsAAkUKUVvJE2yiA$h71yXTuJexA8I6eeu9QVge0bx3i7Gz993ZuA5OSd+wQ', false, '{}', '{}', '{"attributes":{},"password":"$argon2id$v=19$m=19456,t=2,p=1$hbGnNLMsAAkUKUVvJE2yiA$h71yXTuJexA8I6eeu9QVge0bx3i7Gz993ZuA5OSd+wQ"}');
INSERT INTO public.users (id, site, name, login, password_hash, disabled, attributes, search, declared) VALUES ('f83ff8b3-976c-4610-b89a-dcdf2a77ddaa', 'employer', 'disabled', 'disabled', '$argon2id$v=19$m=19456,t=2,p=1$Qt+ku2UFFV55nlQbrVTYEQ$Oo/JKjw6ZK8mt3UpQdO/+VP4YVQpNRtVXobfygPXkLQ', true, '{}', '{}', '{"attributes":{},"password":"$argon2id$v=19$m=19456,t=2,p=1$Qt+ku2UFFV55nlQbrVTYEQ$Oo/JKjw6ZK8mt3UpQdO/+VP4YVQpNRtVXobfygPXkLQ"}');
INSERT INTO public.users (id, site, name, login, password_hash, disabled, attributes, search, declared) VALUES ('9d540984-6a85-41a1-8f74-601291fa3aa4', 'shop', 'guest.ada@employer.example', 'guest.ada@employer.example', NULL, false, '{"groups":["guests"],"mail":["ada@employer.example"]}', '{"mail": ["ada@employer.example"], "groups": ["guests"]}', '{"attributes":{},"password":null}');
INSERT INTO public.users (id, site, name, login, password_hash, disabled, attributes, search, declared) VALUES ('17600a15-097e-4bb5-9184-14607c6dd935', 'shop', 'lovelace', 'lovelace', '$argon2id$v=19$m=19456,t=2,p=1$1lWhE6mRIKXEVgOH0ePUvw$D4Xr37/tAz52Hz+fHa7ktlcuc//B/TnwfnptbYNQdfk', false, '{"groups":["customers"],"buyerId":["aa702e65f15f8ddcee490a6cac7dc1769b123088"]}', '{"groups": ["customers"], "buyerId": ["aa702e65f15f8ddcee490a6cac7dc1769b123088"]}', '{"attributes":{"groups":["customers"]},"password":"$argon2id$v=19$m=19456,t=2,p=1$1lWhE6mRIKXEVgOH0ePUvw$D4Xr37/tAz52Hz+fHa7ktlcuc//B/TnwfnptbYNQdfk"}');
INSERT INTO public.users (id, site, name, login, password_hash, disabled, attributes, search, declared) VALUES ('ba4d00bf-eb31-40da-8061-c097932e28e0', 'employer', 'changer', 'changer', '$argon2id$v=19$m=19456,t=2,p=1$JUOpbSJCAua04PZ1O2lvoQ$4zY8tla7h65j8KXjsD3Hv6miCa6tc21O76OXCpIp9k0', false, '{}', '{}', '{"attributes":{},"password":"$argon2id$v=19$m=19456,t=2,p=1$ODtg3nOGclm0m51LreX7dg$rbsLlYXHkGpf5kbqu9E1C0+9lTQlmMIKh92bqcylEPE"}');


INSERT INTO public.version_salt (salt) VALUES ('c6cb84bc-e3d6-4ce8-966c-55947b706f89');


SELECT pg_catalog.setval('public.change_sets_id_seq', 14, true);


SELECT pg_catalog.setval('public.schema_migrations_id_seq', 11, true);


ALTER TABLE ONLY public.schema_migrations
    ADD CONSTRAINT "PK_62441bec32630ced9e4cccae336" PRIMARY KEY (id);


ALTER TABLE ONLY public.admin_login_attempts
    ADD CONSTRAINT admin_login_attempts_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.admin_sessions
    ADD CONSTRAINT admin_sessions_pkey PRIMARY KEY (digest);


ALTER TABLE ONLY public.admin_tokens
    ADD CONSTRAINT admin_tokens_digest_key UNIQUE (digest);


ALTER TABLE ONLY public.admin_tokens
    ADD CONSTRAINT admin_tokens_pkey PRIMARY KEY (name);


ALTER TABLE ONLY public.administrators
    ADD CONSTRAINT administrators_pkey PRIMARY KEY (name);


ALTER TABLE ONLY public.change_sets
    ADD CONSTRAINT change_sets_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.changes
    ADD CONSTRAINT changes_pkey PRIMARY KEY (change_set, "position");


ALTER TABLE ONLY public.config_revision
    ADD CONSTRAINT config_revision_pkey PRIMARY KEY (only_row);


ALTER TABLE ONLY public.config_watchers
    ADD CONSTRAINT config_watchers_pkey PRIMARY KEY (replica);


ALTER TABLE ONLY public.declared_resources
    ADD CONSTRAINT declared_resources_pkey PRIMARY KEY (site, kind, name);


ALTER TABLE ONLY public.directory_users
    ADD CONSTRAINT directory_users_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.key_choices
    ADD CONSTRAINT key_choices_pkey PRIMARY KEY (site, partnership, purpose);


ALTER TABLE ONLY public.legacy_partnerships
    ADD CONSTRAINT legacy_partnerships_pkey PRIMARY KEY (site, name);


ALTER TABLE ONLY public.metadata_sources
    ADD CONSTRAINT metadata_sources_pkey PRIMARY KEY (site, kind, name);


ALTER TABLE ONLY public.partnerships
    ADD CONSTRAINT partnerships_one_active EXCLUDE USING btree (site WITH =, role WITH =, protocol WITH =, partner_entity_id WITH =) WHERE (active) DEFERRABLE INITIALLY DEFERRED;


ALTER TABLE ONLY public.partnerships
    ADD CONSTRAINT partnerships_pkey PRIMARY KEY (site, name);


ALTER TABLE ONLY public.persistent_ids
    ADD CONSTRAINT persistent_ids_pkey PRIMARY KEY (site, partner_entity_id, user_id);


ALTER TABLE ONLY public.persistent_ids
    ADD CONSTRAINT persistent_ids_site_partner_entity_id_value_key UNIQUE (site, partner_entity_id, value);


ALTER TABLE ONLY public.resource_sources
    ADD CONSTRAINT resource_sources_pkey PRIMARY KEY (site, kind, key);


ALTER TABLE ONLY public.site_keys
    ADD CONSTRAINT site_keys_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.sites
    ADD CONSTRAINT sites_host_key UNIQUE (host) DEFERRABLE INITIALLY DEFERRED;


ALTER TABLE ONLY public.sites
    ADD CONSTRAINT sites_pkey PRIMARY KEY (name);


ALTER TABLE ONLY public.token_keys
    ADD CONSTRAINT token_keys_pkey PRIMARY KEY (site);


ALTER TABLE ONLY public.totp_factors
    ADD CONSTRAINT totp_factors_pkey PRIMARY KEY (site, user_id);


ALTER TABLE ONLY public.totp_invitations
    ADD CONSTRAINT totp_invitations_pkey PRIMARY KEY (site, user_id);


ALTER TABLE ONLY public.trace_batches
    ADD CONSTRAINT trace_batches_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.trace_captures
    ADD CONSTRAINT trace_captures_pkey PRIMARY KEY (site, partnership);


ALTER TABLE ONLY public.trace_legs
    ADD CONSTRAINT trace_legs_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.trace_messages
    ADD CONSTRAINT trace_messages_pkey PRIMARY KEY (leg, "position");


ALTER TABLE ONLY public.trace_tallies
    ADD CONSTRAINT trace_tallies_pkey PRIMARY KEY (grain, at, site, partnership, kind, code);


ALTER TABLE ONLY public.traces
    ADD CONSTRAINT traces_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.user_links
    ADD CONSTRAINT user_links_pkey PRIMARY KEY (site, user_id, partnership, attribute);


ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_site_login_key UNIQUE (site, login);


ALTER TABLE ONLY public.version_salt
    ADD CONSTRAINT version_salt_pkey PRIMARY KEY (salt);


CREATE INDEX admin_login_attempts_by_account ON public.admin_login_attempts USING btree (account);


CREATE INDEX admin_login_attempts_by_network ON public.admin_login_attempts USING btree (network);


CREATE INDEX admin_login_attempts_by_time ON public.admin_login_attempts USING btree (at);


CREATE INDEX changes_by_resource ON public.changes USING btree (site, kind, name);


CREATE INDEX directory_users_by_login ON public.directory_users USING btree (site, login);


CREATE INDEX legacy_partnerships_by_holder ON public.legacy_partnerships USING btree (site, holder_kind, holder);


CREATE UNIQUE INDEX legacy_partnerships_by_name ON public.legacy_partnerships USING btree (site, lower(name));


CREATE INDEX legacy_partnerships_by_partner ON public.legacy_partnerships USING btree (site, role, protocol, partner_entity_id);


CREATE INDEX legacy_partnerships_by_source ON public.legacy_partnerships USING btree (site, source_id) WHERE (source_id IS NOT NULL);


CREATE INDEX metadata_sources_by_partnership ON public.metadata_sources USING btree (site, partnership);


CREATE INDEX metadata_sources_due ON public.metadata_sources USING btree (next_at);


CREATE UNIQUE INDEX partnerships_by_name ON public.partnerships USING btree (site, lower(name));


CREATE INDEX partnerships_by_partner ON public.partnerships USING btree (site, role, protocol, partner_entity_id);


CREATE INDEX partnerships_by_source ON public.partnerships USING btree (site, source_id) WHERE (source_id IS NOT NULL);


CREATE INDEX site_keys_by_partnership ON public.site_keys USING btree (site, lower(partnership));


CREATE INDEX site_keys_by_site ON public.site_keys USING btree (site, purpose);


CREATE INDEX trace_legs_by_trace ON public.trace_legs USING btree (trace);


CREATE INDEX traces_by_partnership ON public.traces USING gin (partnerships);


CREATE INDEX traces_by_share ON public.traces USING btree (site, partnership, kind, outcome, code, started_at);


CREATE INDEX traces_by_time ON public.traces USING btree (started_at, id);


CREATE INDEX traces_by_user ON public.traces USING gin (users);


CREATE INDEX users_by_attribute ON public.users USING gin (search jsonb_path_ops);


ALTER TABLE ONLY public.admin_sessions
    ADD CONSTRAINT admin_sessions_administrator_fkey FOREIGN KEY (administrator) REFERENCES public.administrators(name) ON DELETE CASCADE;


ALTER TABLE ONLY public.changes
    ADD CONSTRAINT changes_change_set_fkey FOREIGN KEY (change_set) REFERENCES public.change_sets(id) ON DELETE CASCADE;


ALTER TABLE ONLY public.declared_resources
    ADD CONSTRAINT declared_resources_site_fkey FOREIGN KEY (site) REFERENCES public.sites(name) ON DELETE CASCADE;


ALTER TABLE ONLY public.directory_users
    ADD CONSTRAINT directory_users_site_fkey FOREIGN KEY (site) REFERENCES public.sites(name) ON DELETE CASCADE;


ALTER TABLE ONLY public.key_choices
    ADD CONSTRAINT key_choices_key_id_fkey FOREIGN KEY (key_id) REFERENCES public.site_keys(id) DEFERRABLE INITIALLY DEFERRED;


ALTER TABLE ONLY public.key_choices
    ADD CONSTRAINT key_choices_next_key_id_fkey FOREIGN KEY (next_key_id) REFERENCES public.site_keys(id) DEFERRABLE INITIALLY DEFERRED;


ALTER TABLE ONLY public.key_choices
    ADD CONSTRAINT key_choices_site_fkey FOREIGN KEY (site) REFERENCES public.sites(name) ON DELETE CASCADE;


ALTER TABLE ONLY public.legacy_partnerships
    ADD CONSTRAINT legacy_partnerships_site_holder_kind_holder_fkey FOREIGN KEY (site, holder_kind, holder) REFERENCES public.declared_resources(site, kind, name) ON DELETE CASCADE DEFERRABLE INITIALLY DEFERRED;


ALTER TABLE ONLY public.metadata_sources
    ADD CONSTRAINT metadata_sources_site_kind_feed_fkey FOREIGN KEY (site, kind, feed) REFERENCES public.declared_resources(site, kind, name) ON DELETE CASCADE;


ALTER TABLE ONLY public.metadata_sources
    ADD CONSTRAINT metadata_sources_site_partnership_fkey FOREIGN KEY (site, partnership) REFERENCES public.partnerships(site, name) ON DELETE CASCADE;


ALTER TABLE ONLY public.partnerships
    ADD CONSTRAINT partnerships_site_fkey FOREIGN KEY (site) REFERENCES public.sites(name) ON DELETE CASCADE;


ALTER TABLE ONLY public.persistent_ids
    ADD CONSTRAINT persistent_ids_site_fkey FOREIGN KEY (site) REFERENCES public.sites(name) ON DELETE CASCADE;


ALTER TABLE ONLY public.resource_sources
    ADD CONSTRAINT resource_sources_site_fkey FOREIGN KEY (site) REFERENCES public.sites(name) ON DELETE CASCADE;


ALTER TABLE ONLY public.site_keys
    ADD CONSTRAINT site_keys_site_fkey FOREIGN KEY (site) REFERENCES public.sites(name) ON DELETE CASCADE;


ALTER TABLE ONLY public.token_keys
    ADD CONSTRAINT token_keys_site_fkey FOREIGN KEY (site) REFERENCES public.sites(name) ON DELETE CASCADE;


ALTER TABLE ONLY public.totp_factors
    ADD CONSTRAINT totp_factors_site_fkey FOREIGN KEY (site) REFERENCES public.sites(name) ON DELETE CASCADE;


ALTER TABLE ONLY public.totp_invitations
    ADD CONSTRAINT totp_invitations_site_fkey FOREIGN KEY (site) REFERENCES public.sites(name) ON DELETE CASCADE;


ALTER TABLE ONLY public.trace_legs
    ADD CONSTRAINT trace_legs_trace_fkey FOREIGN KEY (trace) REFERENCES public.traces(id) ON DELETE CASCADE;


ALTER TABLE ONLY public.trace_messages
    ADD CONSTRAINT trace_messages_leg_fkey FOREIGN KEY (leg) REFERENCES public.trace_legs(id) ON DELETE CASCADE;


ALTER TABLE ONLY public.user_links
    ADD CONSTRAINT user_links_site_fkey FOREIGN KEY (site) REFERENCES public.sites(name) ON DELETE CASCADE;


ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_site_fkey FOREIGN KEY (site) REFERENCES public.sites(name) ON DELETE CASCADE;



package history

// Action names an event in the activity log. This file lists them all. Their values are stored, and never change.
type Action string

// The changes to a key.
const (
	Created     Action = "create"
	Overwritten Action = "overwrite"
	Deleted     Action = "delete"
	// Moved is the delete of a file's old name by a move or a rename.
	Moved Action = "move"
	// Marked is a delete that found nothing to hide.
	Marked    Action = "mark"
	Undeleted Action = "undelete"
	// Unmarked is the removal of a marker that ended no hidden interval.
	Unmarked Action = "unmark"
	Purged   Action = "purge"
	// Expired is a purge by an expiry rule.
	Expired Action = "expire"
	// Reinstated is a soft-deleted version that was put back into its key's history.
	Reinstated Action = "reinstate"
)

// The other events of a key.
const (
	TagsSet          Action = "set-tags"
	ACLSet           Action = "set-acl"
	Shared           Action = "share"
	ShareRevoked     Action = "revoke-share"
	UploadAborted    Action = "abort-upload"
	UploadExpired    Action = "expire-upload"
	RemovalOverruled Action = "overrule-removal"
)

// The events of a bucket.
const (
	BucketCreated  Action = "create-bucket"
	BucketDeleted  Action = "delete-bucket"
	BucketRestored Action = "restore-bucket"
	SoftDeleteSet  Action = "set-soft-delete"
	// Erased is an erasure that someone asked for.
	Erased Action = "erase"
	// ErasedEarly is an erasure for lack of room, on the disk or in the bucket's quota.
	ErasedEarly          Action = "erase-early"
	BucketACLSet         Action = "set-bucket-acl"
	BucketTagsSet        Action = "set-bucket-tags"
	VersioningSet        Action = "set-versioning"
	MFADeleteSet         Action = "set-mfa-delete"
	CORSSet              Action = "set-cors"
	ExpirySet            Action = "set-expiry"
	ReapingSet           Action = "set-reaping"
	QuotaSet             Action = "set-quota"
	OwnershipSet         Action = "set-ownership"
	PublicAccessBlockSet Action = "set-public-access-block"
	Reaped               Action = "reap"
	BurstDismissed       Action = "dismiss-burst"
	JobStarted           Action = "start-job"
	JobPaused            Action = "pause-job"
	JobCancelled         Action = "cancel-job"
)

// The events of replication.
const (
	LinkAdded              Action = "add-link"
	LinkRemoved            Action = "remove-link"
	Replicated             Action = "replicate"
	BecameSecondary        Action = "attach-secondary"
	Promoted               Action = "promote"
	SteppedDown            Action = "step-down"
	FormerPrimaryForgotten Action = "forget-former-primary"
	Detached               Action = "detach"
)

// The events of the whole site. They are logged with the changes to accounts.
const (
	WebhookSet     Action = "set-webhook"
	WebhookRemoved Action = "remove-webhook"
	WorkerRun      Action = "run-worker"
	WorkerPaused   Action = "pause-worker"
	WorkerResumed  Action = "resume-worker"
	// ErasureProtectionSet switches the protection from early erasure on or off.
	ErasureProtectionSet Action = "set-erasure-protection"
)

// The changes to accounts.
const (
	UserAdded            Action = "add-user"
	UserChanged          Action = "change-user"
	UserRemoved          Action = "remove-user"
	GroupAdded           Action = "add-group"
	GroupChanged         Action = "change-group"
	GroupRemoved         Action = "remove-group"
	AccessKeyAdded       Action = "add-access-key"
	AccessKeyChanged     Action = "change-access-key"
	AccessKeyRevoked     Action = "revoke-access-key"
	PasswordChanged      Action = "change-password"
	PasswordLinkCreated  Action = "create-password-link"
	PasswordLinkRevoked  Action = "revoke-password-link"
	SecondFactorEnrolled Action = "enrol-second-factor"
	SecondFactorRemoved  Action = "remove-second-factor"
	RecoveryCodeUsed     Action = "use-recovery-code"
	SessionStarted       Action = "sign-in"
	SessionEnded         Action = "sign-out"
)

package access

// Action is something that needs permission. Where S3's policies have a name for it, that is its value.
type Action string

// The actions on a bucket that S3 has names for.
const (
	// ListBucket shows keys, and so reveals which of them exist.
	ListBucket                 Action = "s3:ListBucket"
	ListBucketVersions         Action = "s3:ListBucketVersions"
	ListBucketMultipartUploads Action = "s3:ListBucketMultipartUploads"
	GetBucketLocation          Action = "s3:GetBucketLocation"
	GetBucketACL               Action = "s3:GetBucketAcl"
	PutBucketACL               Action = "s3:PutBucketAcl"
	GetBucketVersioning        Action = "s3:GetBucketVersioning"
	// PutBucketVersioning also switches MFA Delete.
	PutBucketVersioning        Action = "s3:PutBucketVersioning"
	GetBucketCORS              Action = "s3:GetBucketCORS"
	PutBucketCORS              Action = "s3:PutBucketCORS"
	GetBucketTagging           Action = "s3:GetBucketTagging"
	PutBucketTagging           Action = "s3:PutBucketTagging"
	GetBucketOwnershipControls Action = "s3:GetBucketOwnershipControls"
	PutBucketOwnershipControls Action = "s3:PutBucketOwnershipControls"
	GetBucketPublicAccessBlock Action = "s3:GetBucketPublicAccessBlock"
	PutBucketPublicAccessBlock Action = "s3:PutBucketPublicAccessBlock"
	GetLifecycleConfiguration  Action = "s3:GetLifecycleConfiguration"
	PutLifecycleConfiguration  Action = "s3:PutLifecycleConfiguration"
	DeleteBucket               Action = "s3:DeleteBucket"
)

// The actions on a key that S3 has names for.
const (
	PutObject Action = "s3:PutObject"
	// DeleteObject deletes a key without naming a version.
	DeleteObject             Action = "s3:DeleteObject"
	AbortMultipartUpload     Action = "s3:AbortMultipartUpload"
	ListMultipartUploadParts Action = "s3:ListMultipartUploadParts"
	// DeleteObjectVersion is a purge: it removes a version by its id.
	DeleteObjectVersion Action = "s3:DeleteObjectVersion"
)

// The actions on a version, which its own grants can allow. ByID gives the one for a request that names the version.
const (
	GetObject                  Action = "s3:GetObject"
	GetObjectVersion           Action = "s3:GetObjectVersion"
	GetObjectTagging           Action = "s3:GetObjectTagging"
	GetObjectVersionTagging    Action = "s3:GetObjectVersionTagging"
	PutObjectTagging           Action = "s3:PutObjectTagging"
	PutObjectVersionTagging    Action = "s3:PutObjectVersionTagging"
	DeleteObjectTagging        Action = "s3:DeleteObjectTagging"
	DeleteObjectVersionTagging Action = "s3:DeleteObjectVersionTagging"
	GetObjectACL               Action = "s3:GetObjectAcl"
	GetObjectVersionACL        Action = "s3:GetObjectVersionAcl"
	PutObjectACL               Action = "s3:PutObjectAcl"
	PutObjectVersionACL        Action = "s3:PutObjectVersionAcl"
)

// Cairn's own actions in a bucket.
const (
	// WriteShared is a PutObject that gives the new version grants.
	WriteShared Action = "cairn:WriteShared"
	// ShareFile shares whichever version of a file is the latest, and is asked about the one that is so now.
	ShareFile Action = "cairn:ShareFile"
	// ShareFolder makes a link to all the files under a prefix, now and later.
	ShareFolder Action = "cairn:ShareFolder"
	// ReplaceContent and ReplaceMarker are needed besides by a put or a delete that removes the key's null entry.
	ReplaceContent Action = "cairn:ReplaceContent"
	ReplaceMarker  Action = "cairn:ReplaceMarker"
	// Undelete removes markers.
	Undelete Action = "cairn:Undelete"
	// Manage sees the activity log, other people's uploads and jobs, and the settings that S3 has no action for.
	Manage Action = "cairn:Manage"
	// Configure changes those settings, and other people's uploads.
	Configure Action = "cairn:Configure"
	// ListSoftDeleted shows soft-deleted versions, and RecoverSoftDeleted brings them back.
	ListSoftDeleted    Action = "cairn:ListSoftDeleted"
	RecoverSoftDeleted Action = "cairn:RecoverSoftDeleted"
	// RestoreBucket brings back a deleted bucket.
	RestoreBucket Action = "cairn:RestoreBucket"
	// SetSoftDelete sets a bucket's soft-delete period. Shortening it also needs Erase.
	SetSoftDelete Action = "cairn:SetSoftDelete"
	// Erase destroys soft-deleted versions.
	Erase Action = "cairn:Erase"
)

// The actions that no grant's permission decides. Each has a rule of its own.
const (
	// CreateBucket is asked with the new bucket's name and ACL.
	CreateBucket Action = "s3:CreateBucket"
	// ListAllMyBuckets is asked about each bucket, to decide whether it is in the actor's list.
	ListAllMyBuckets Action = "s3:ListAllMyBuckets"
	// UndoOwn takes back a delete or an overwrite that the actor made, without Undelete or RecoverSoftDeleted.
	// It is asked with a Version whose Owner is the author of that change, or with none to offer a button.
	UndoOwn Action = "cairn:UndoOwn"
	// ListOwnShares shows the share links that the actor made in a bucket.
	ListOwnShares Action = "cairn:ListOwnShares"
	// ReadOwnActivity shows the changes that the actor made to accounts. It has no bucket.
	ReadOwnActivity Action = "cairn:ReadOwnActivity"
	// Administer is the site's own pages and settings. It has no bucket.
	Administer Action = "cairn:Administer"
)

// ByID returns the action for a request that names a version by its id.
func (a Action) ByID() Action {
	switch a {
	case GetObject:
		return GetObjectVersion
	case GetObjectTagging:
		return GetObjectVersionTagging
	case PutObjectTagging:
		return PutObjectVersionTagging
	case DeleteObjectTagging:
		return DeleteObjectVersionTagging
	case GetObjectACL:
		return GetObjectVersionACL
	case PutObjectACL:
		return PutObjectVersionACL
	default:
		return a
	}
}

// traits says what an action needs, and what it can do.
type traits struct {
	// permission is what a grant must give. If it is empty, only the bucket's owner may.
	permission Permission
	readsOnly  bool
	// risky actions can lose or expose something, at once or through a rule.
	risky bool
	// guarded actions need a code, and full control, under MFA Delete.
	guarded bool
	// onVersion actions can be allowed by a version's own grants.
	onVersion bool
	// needsWriter actions on a version also need the right to write in the bucket.
	needsWriter bool
	// laterVersions actions expose what others have yet to write, so they also need the right to open every file.
	laterVersions bool
	// inPerson actions are refused to every access key, and freshSignIn ones need Actor.Reauthenticated.
	inPerson, freshSignIn bool
	// atThisSite actions change nothing that travels, so they work at a secondary too.
	atThisSite bool
	// rule, unless it is nil, decides in place of the key's limits and the grants.
	rule func(Request) bool
}

// The traits that several actions share.
var (
	listing       = traits{permission: CanRead, readsOnly: true}
	writing       = traits{permission: CanWrite}
	managing      = traits{permission: FullControl, readsOnly: true}
	configuring   = traits{permission: FullControl, risky: true}
	opening       = traits{permission: CanRead, readsOnly: true, onVersion: true}
	tagging       = traits{permission: CanRead, risky: true, onVersion: true, needsWriter: true}
	readingGrants = traits{permission: CanReadACL, readsOnly: true, onVersion: true}
	writingGrants = traits{permission: CanWriteACL, risky: true, onVersion: true}
	sharingLater  = traits{permission: CanWriteACL, risky: true, onVersion: true, needsWriter: true, laterVersions: true}
)

// actions lists every action. Decide refuses one that is missing.
var actions = map[Action]traits{
	ListBucket:                 listing,
	ListBucketVersions:         listing,
	ListBucketMultipartUploads: listing,
	GetBucketLocation:          listing,
	GetBucketACL:               {permission: CanReadACL, readsOnly: true},
	PutBucketACL:               {permission: CanWriteACL, risky: true},
	GetBucketVersioning:        managing,
	PutBucketVersioning:        {permission: FullControl, risky: true, guarded: true},
	GetBucketCORS:              managing,
	PutBucketCORS:              configuring,
	GetBucketTagging:           managing,
	PutBucketTagging:           configuring,
	GetBucketOwnershipControls: managing,
	PutBucketOwnershipControls: configuring,
	GetBucketPublicAccessBlock: managing,
	PutBucketPublicAccessBlock: configuring,
	GetLifecycleConfiguration:  managing,
	PutLifecycleConfiguration:  configuring,
	DeleteBucket:               {risky: true},

	PutObject:                writing,
	DeleteObject:             writing,
	AbortMultipartUpload:     writing,
	ListMultipartUploadParts: writing,
	DeleteObjectVersion:      {permission: FullControl, risky: true, guarded: true},

	GetObject:                  opening,
	GetObjectVersion:           opening,
	GetObjectTagging:           opening,
	GetObjectVersionTagging:    opening,
	PutObjectTagging:           tagging,
	PutObjectVersionTagging:    tagging,
	DeleteObjectTagging:        tagging,
	DeleteObjectVersionTagging: tagging,
	GetObjectACL:               readingGrants,
	GetObjectVersionACL:        readingGrants,
	PutObjectACL:               writingGrants,
	PutObjectVersionACL:        writingGrants,

	WriteShared:    {permission: CanWrite, risky: true},
	ReplaceContent: {permission: CanWrite, risky: true, guarded: true},
	ReplaceMarker:  {permission: CanWrite, guarded: true},
	Undelete:       {permission: FullControl, guarded: true},
	Manage:         managing,
	Configure:      configuring,

	ShareFile:   sharingLater,
	ShareFolder: sharingLater,

	ListSoftDeleted:    managing,
	RecoverSoftDeleted: {permission: FullControl, guarded: true},
	RestoreBucket:      {risky: true, guarded: true},
	SetSoftDelete:      {risky: true, inPerson: true, atThisSite: true},
	Erase:              {risky: true, inPerson: true, freshSignIn: true, atThisSite: true},

	CreateBucket:     {rule: mayCreate},
	ListAllMyBuckets: {rule: isListed, readsOnly: true},
	UndoOwn:          {rule: mayUndoOwn},
	ListOwnShares:    {rule: mayListShares, readsOnly: true},
	ReadOwnActivity:  {rule: mayReadOwnActivity, readsOnly: true},
	Administer:       {rule: administers},
}

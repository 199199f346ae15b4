// Package access decides whether an actor may do something. It does no I/O.
package access

// Bucket is what a decision needs to know of a bucket.
type Bucket struct {
	Name, Owner string
	ACL         ACL
	MFADelete   bool
	// Secondary is true where the bucket takes changes only from another site.
	Secondary bool
}

// Version is what a decision needs to know of a version.
type Version struct {
	Owner string
	ACL   ACL
	// FileACL is the grants on its file. They count only while the version is the Latest.
	FileACL ACL
	Latest  bool
	// Unpublished closes it to a grant to everyone in FileACL, and to links to its file.
	Unpublished bool
	// Withdrawn is true while its key is deleted.
	Withdrawn bool
	// SoftDeleted is true once it has left its key's history. It is then closed to all but those who manage the
	// bucket, and opens for them only if it would in the history.
	SoftDeleted bool
}

// Reason says why, as a clause about the actor.
type Reason string

// The reasons for allowing.
const (
	IsOperator       Reason = "they run this server"
	OwnsBucket       Reason = "they own the bucket"
	WroteVersion     Reason = "they wrote this version, and can still write in the bucket"
	GrantedOnBucket  Reason = "the bucket is shared with them"
	MeetsRule        Reason = "their account and access key allow it"
	GrantedOnVersion Reason = "this version is shared with them"
	GrantedOnFile    Reason = "the file’s latest version is always shared with them"
)

// The reasons for refusing.
const (
	NotGranted       Reason = "it is not shared with them"
	ListsOnly        Reason = "the grant on the bucket lists its files but does not open them"
	KeyIsDeleted     Reason = "the file is deleted, which withdraws access to all of its versions"
	NotLatest        Reason = "only the file’s latest version is shared with them"
	NotPublished     Reason = "the file is public, but this version has not been published"
	NoLongerWriter   Reason = "writing this version gave access only for as long as its writer could write in the bucket"
	KeyOtherBuckets  Reason = "the access key is limited to other buckets"
	KeyReadsOnly     Reason = "the access key can only read"
	KeyCannotDestroy Reason = "the access key cannot destroy anything, or change settings, tags or access"
	IsSecondary      Reason = "this site only holds a copy of the bucket"
	NeedsCode        Reason = "the bucket has MFA Delete on, so this needs a fresh code from a second factor"
	NoKeyMay         Reason = "no access key can do this; the bucket's owner can, in the console"
	NeedsSignIn      Reason = "this needs a sign-in of the last five minutes, with a code if you have a second factor"
)

// Verdict is a decision with its grounds.
type Verdict struct {
	Allowed bool
	Reason  Reason
	// Grant is the one that allows it, if one does.
	Grant *Grant
}

// Request is one question of access. The actor carries the request's context.
type Request struct {
	Actor  Actor
	Action Action
	Bucket Bucket
	// Key is the key that the action is on, or a listing's prefix. For an action on a key, an empty Key asks
	// whether there are keys that the actor may take it on. That serves to offer a button or to refuse
	// early. The write path always asks again with the key.
	Key string
	// Version is the version that the action is on. For an action on a version,
	// nil asks about the versions that someone else wrote and that have no grants of their own.
	Version *Version
}

// Decide answers every question of access, for the console, the S3 endpoint and the commands.
// Being an admin gives no right in a bucket.
func Decide(request Request) Verdict {
	needs, known := actions[request.Action]
	if !known {
		return Verdict{Reason: NotGranted}
	}
	if needs.rule != nil {
		return byRule(needs.rule(request))
	}
	verdict := byRights(request, needs)
	if request.Bucket.Secondary && !needs.readsOnly && !needs.atThisSite && (verdict.Allowed || verdict.Reason == NeedsCode) {
		return Verdict{Reason: IsSecondary}
	}
	return verdict
}

func byRights(request Request, needs traits) Verdict {
	actor, bucket := request.Actor, request.Bucket
	softDeleted := request.Version != nil && request.Version.SoftDeleted
	switch {
	case softDeleted && !needs.readsOnly:
		return Verdict{Reason: NotGranted}
	case actor.Operator:
		return Verdict{Allowed: true, Reason: IsOperator}
	case needs.inPerson && actor.KeyID != "":
		return Verdict{Reason: NoKeyMay}
	case !actor.Limits.Covers(bucket.Name):
		return Verdict{Reason: KeyOtherBuckets}
	case actor.Limits.ReadOnly && !needs.readsOnly:
		return Verdict{Reason: KeyReadsOnly}
	case actor.Limits.CannotDestroy && needs.risky:
		return Verdict{Reason: KeyCannotDestroy}
	}
	guarded := needs.guarded && bucket.MFADelete
	var verdict Verdict
	switch {
	case actor.UserID != "" && actor.UserID == bucket.Owner:
		verdict = Verdict{Allowed: true, Reason: OwnsBucket}
	case softDeleted && bucket.ACL.granting(actor, FullControl) == nil:
		verdict = Verdict{Reason: NotGranted}
	case needs.onVersion && request.Version != nil:
		verdict = onVersion(actor, needs, bucket, *request.Version)
	case needs.onVersion:
		verdict = onVersion(actor, needs, bucket, Version{})
	case guarded && needs.permission != "":
		verdict = byGrant(bucket.ACL.granting(actor, FullControl), GrantedOnBucket)
	case needs.permission != "":
		verdict = byGrant(bucket.ACL.granting(actor, needs.permission), GrantedOnBucket)
	default:
		verdict = Verdict{Reason: NotGranted}
	}
	if verdict.Allowed && guarded && !actor.SecondFactor {
		return Verdict{Reason: NeedsCode}
	}
	if verdict.Allowed && needs.freshSignIn && !actor.Reauthenticated {
		return Verdict{Reason: NeedsSignIn}
	}
	return verdict
}

func byRule(allowed bool) Verdict {
	if !allowed {
		return Verdict{Reason: NotGranted}
	}
	return Verdict{Allowed: true, Reason: MeetsRule}
}

func byGrant(grant *Grant, reason Reason) Verdict {
	if grant == nil {
		return Verdict{Reason: NotGranted}
	}
	return Verdict{Allowed: true, Reason: reason, Grant: grant}
}

// onVersion decides for anyone but the bucket's owner.
func onVersion(actor Actor, needs traits, bucket Bucket, version Version) Verdict {
	writer := bucket.ACL.granting(actor, CanWrite) != nil
	author := actor.UserID != "" && actor.UserID == version.Owner
	if needs.laterVersions && bucket.ACL.find(actor, func(g Grant) bool { return g.OpensFiles }) == nil {
		return Verdict{Reason: NotGranted}
	}
	if author && writer {
		return Verdict{Allowed: true, Reason: WroteVersion}
	}
	if needs.needsWriter && !writer {
		return Verdict{Reason: NotGranted}
	}
	permission := needs.permission
	verdict := byGrant(bucket.ACL.find(actor, func(g Grant) bool { return g.OpensFiles && g.gives(permission) }), GrantedOnBucket)
	// Editors still see a deleted file, so that they can take back a mistake by restoring it.
	if verdict.Allowed && writer && actor.UserID != "" {
		return verdict
	}
	if !verdict.Allowed {
		// A version's grants to its own author would outlast their right to write.
		verdict = byGrant(version.ACL.Beyond(version.Owner).granting(actor, permission), GrantedOnVersion)
	}
	if !verdict.Allowed {
		verdict = byFileShare(actor, permission, version)
	}
	switch {
	case verdict.Allowed && version.Withdrawn:
		return Verdict{Reason: KeyIsDeleted}
	case verdict.Reason == NotGranted && author:
		return Verdict{Reason: NoLongerWriter}
	case verdict.Reason == NotGranted && permission == CanRead && needs.readsOnly && bucket.ACL.granting(actor, CanRead) != nil:
		return Verdict{Reason: ListsOnly}
	}
	return verdict
}

// byFileShare decides by the grants on a version's file.
func byFileShare(actor Actor, permission Permission, version Version) Verdict {
	grant := version.FileACL.granting(actor, permission)
	switch {
	case grant == nil:
		return Verdict{Reason: NotGranted}
	case version.Withdrawn:
		return Verdict{Reason: KeyIsDeleted}
	case !version.Latest:
		return Verdict{Reason: NotLatest}
	case version.Unpublished:
		grant = version.FileACL.Private().granting(actor, permission)
		if grant == nil {
			return Verdict{Reason: NotPublished}
		}
	}
	return byGrant(grant, GrantedOnFile)
}

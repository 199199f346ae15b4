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
	// Withdrawn is true while its key is deleted.
	Withdrawn bool
}

// Reason says why, as a clause about the actor.
type Reason string

// The reasons for allowing.
const (
	IsOperator       Reason = "they run this server"
	OwnsBucket       Reason = "they own the bucket"
	WroteVersion     Reason = "they wrote this version, and can still write in the bucket"
	GrantedOnBucket  Reason = "a grant on the bucket includes them"
	GrantedOnVersion Reason = "a grant on this version includes them"
)

// The reasons for refusing.
const (
	NotGranted       Reason = "no grant includes them"
	ListsOnly        Reason = "the grant on the bucket lists its files but does not open them"
	KeyIsDeleted     Reason = "the file is deleted, which withdraws access to all of its versions"
	NoLongerWriter   Reason = "writing this version gave access only for as long as its writer could write in the bucket"
	KeyOtherBuckets  Reason = "the access key is limited to other buckets"
	KeyReadsOnly     Reason = "the access key can only read"
	KeyCannotDestroy Reason = "the access key cannot destroy anything, or change settings, tags or access"
	IsSecondary      Reason = "this site only holds a copy of the bucket"
	NeedsCode        Reason = "the bucket has MFA Delete on, so this needs a fresh code from a second factor"
)

// Verdict is a decision with its grounds.
type Verdict struct {
	Allowed bool
	Reason  Reason
	// Grant is the one that allows it, if one does.
	Grant *Grant
}

// Decide is the one decision that every door uses. Version is nil for an action
// on the bucket. Being an admin counts for nothing here.
func Decide(actor Actor, action Action, bucket Bucket, version *Version) Verdict {
	verdict := byRights(actor, action, bucket, version)
	if bucket.Secondary && !actions[action].readsOnly && (verdict.Allowed || verdict.Reason == NeedsCode) {
		return Verdict{Reason: IsSecondary}
	}
	return verdict
}

func byRights(actor Actor, action Action, bucket Bucket, version *Version) Verdict {
	if actor.Operator {
		return Verdict{Allowed: true, Reason: IsOperator}
	}
	needs := actions[action]
	switch {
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
	case version != nil:
		verdict = onVersion(actor, action, bucket, *version)
	case guarded:
		verdict = byGrant(bucket.ACL.granting(actor, FullControl), GrantedOnBucket)
	case needs.permission != "":
		verdict = byGrant(bucket.ACL.granting(actor, needs.permission), GrantedOnBucket)
	default:
		verdict = Verdict{Reason: NotGranted}
	}
	if verdict.Allowed && guarded && !actor.SecondFactor {
		return Verdict{Reason: NeedsCode}
	}
	return verdict
}

func byGrant(grant *Grant, reason Reason) Verdict {
	if grant == nil {
		return Verdict{Reason: NotGranted}
	}
	return Verdict{Allowed: true, Reason: reason, Grant: grant}
}

// onVersion decides for anyone but the bucket's owner.
func onVersion(actor Actor, action Action, bucket Bucket, version Version) Verdict {
	writer := bucket.ACL.granting(actor, CanWrite) != nil
	author := actor.UserID != "" && actor.UserID == version.Owner
	if author && writer {
		return Verdict{Allowed: true, Reason: WroteVersion}
	}
	if action == Tag && !writer {
		return Verdict{Reason: NotGranted}
	}
	permission := actions[action].permission
	if permission == "" {
		permission = CanRead
	}
	verdict := byGrant(bucket.ACL.find(actor, func(g Grant) bool { return g.OpensFiles && g.gives(permission) }), GrantedOnBucket)
	// Editors still see a deleted file, so that they can take back a mistake by restoring it.
	if verdict.Allowed && writer && actor.UserID != "" {
		return verdict
	}
	if !verdict.Allowed {
		// A version's grants to its own author would outlast their right to write.
		verdict = byGrant(version.ACL.Beyond(version.Owner).granting(actor, permission), GrantedOnVersion)
	}
	switch {
	case verdict.Allowed && version.Withdrawn:
		return Verdict{Reason: KeyIsDeleted}
	case !verdict.Allowed && author:
		return Verdict{Reason: NoLongerWriter}
	case !verdict.Allowed && action == Read && bucket.ACL.granting(actor, CanRead) != nil:
		return Verdict{Reason: ListsOnly}
	}
	return verdict
}

// MayCreate decides on creating a bucket, which any user may.
func MayCreate(actor Actor, name string, acl ACL) bool {
	shares := len(acl.Beyond(actor.UserID)) > 0
	return actor.UserID != "" && actor.Limits.Covers(name) && !actor.Limits.ReadOnly && (!shares || !actor.Limits.CannotDestroy)
}

// Administers decides on the server's own pages and settings. A limited key never does.
func Administers(actor Actor) bool {
	limits := actor.Limits
	return actor.Operator || actor.Admin && len(limits.Buckets) == 0 && !limits.ReadOnly && !limits.CannotDestroy
}

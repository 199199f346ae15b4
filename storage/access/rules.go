package access

// Administers reports whether the actor may use the site's own pages and settings.
func Administers(actor Actor) bool { return Decide(Request{Actor: actor, Action: Administer}).Allowed }

// administers refuses a key with any limit at all.
func administers(r Request) bool {
	return r.Actor.Operator || r.Actor.Admin && r.Actor.Limits.IsNone()
}

// mayCreate lets any user create a bucket. Sharing it from the start is risky, like any other change of access.
func mayCreate(r Request) bool {
	limits := r.Actor.Limits
	if r.Actor.UserID == "" || !limits.Covers(r.Bucket.Name) || limits.ReadOnly {
		return false
	}
	isShared := len(r.Bucket.ACL.Beyond(r.Actor.UserID)) > 0
	return !isShared || !limits.CannotDestroy
}

// isListed is true of the actor's own buckets, and of those whose files were shared with them.
// A public bucket is in nobody's list for that reason alone.
func isListed(r Request) bool {
	if r.Actor.UserID == "" || !r.Actor.Limits.Covers(r.Bucket.Name) {
		return false
	}
	sharesFiles := func(g Grant) bool { return g.OpensFiles && g.Grantee != Everyone }
	return r.Actor.UserID == r.Bucket.Owner || r.Bucket.ACL.find(r.Actor, sharesFiles) != nil
}

// mayUndoOwn lets whoever can write take back a change of their own. It is refused to access keys, so that a stolen
// one gains nothing by it. Under MFA Delete, only a manager with a code can remove a marker or recover content.
func mayUndoOwn(r Request) bool {
	if r.Actor.UserID == "" || r.Bucket.MFADelete || r.Bucket.Secondary {
		return false
	}
	if r.Version != nil && r.Version.Owner != r.Actor.UserID {
		return false
	}
	return byRights(r, traits{permission: CanWrite, inPerson: true}).Allowed
}

// mayListShares needs no grant, so that someone who has lost their rights can still see the links that they made.
func mayListShares(r Request) bool {
	return r.Actor.UserID != "" && r.Actor.Limits.Covers(r.Bucket.Name)
}

// mayReadOwnActivity accepts only the limits that leave all reading alone.
func mayReadOwnActivity(r Request) bool {
	others := r.Actor.Limits
	others.ReadOnly = false
	others.CannotDestroy = false
	return r.Actor.UserID != "" && others.IsNone()
}

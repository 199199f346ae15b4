package s3

import (
	"cmp"
	"net/http"
	"slices"
	"strings"

	"cairn/handlers/s3/s3err"
	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/errs"
)

// requestedACL is an ACL as a request words it: canned, or grant by grant.
type requestedACL struct {
	canned string
	grants []requestedGrant
	// owner is the owner's id as the request gives it, or "" if it gives none.
	owner string
}

type requestedGrant struct {
	name       granteeName
	permission access.Permission
	// resolve sets refusal if the name is unknown. It may still set grantee then, so that a grant which exists can be
	// put back.
	grantee access.Grantee
	refusal error
}

// bucketsOwner is a placeholder in a canned ACL for the user who owns the bucket.
const bucketsOwner access.Grantee = ""

// cannedGrants are what each canned ACL gives, besides full control for the owner.
var cannedGrants = map[string]access.ACL{
	"private":                   nil,
	"public-read":               {{Grantee: access.Everyone, Permission: access.CanRead}},
	"public-read-write":         {{Grantee: access.Everyone, Permission: access.CanRead}, {Grantee: access.Everyone, Permission: access.CanWrite}},
	"authenticated-read":        {{Grantee: access.SignedIn, Permission: access.CanRead}},
	"bucket-owner-read":         {{Grantee: bucketsOwner, Permission: access.CanRead}},
	"bucket-owner-full-control": {{Grantee: bucketsOwner, Permission: access.FullControl}},
}

// aclIn reads headers or form fields. It returns nil if they give no ACL.
func aclIn(header http.Header) (*requestedACL, error) {
	grants, err := grantsIn(header)
	canned := strings.Join(header.Values("X-Amz-Acl"), ",")
	_, known := cannedGrants[canned]
	switch {
	case err != nil, canned == "" && grants == nil:
		return nil, err
	case canned != "" && grants != nil:
		return nil, s3err.InvalidRequest.New("A request cannot have both a canned ACL and x-amz-grant- headers.")
	case canned == "aws-exec-read", canned == "log-delivery-write":
		return nil, s3err.NotImplemented.New("The canned ACL %s is for a service of Amazon's, which Cairn lacks.", canned)
	case canned != "" && !known:
		return nil, s3err.InvalidArgument.New("%q is not a canned ACL.", canned)
	}
	return &requestedACL{canned: canned, grants: grants}, nil
}

func grantsIn(header http.Header) (grants []requestedGrant, err error) {
	for _, permission := range access.Permissions {
		list := strings.Join(header.Values("X-Amz-Grant-"+strings.ReplaceAll(string(permission), "_", "-")), ",")
		if list == "" {
			continue
		}
		for item := range strings.SplitSeq(list, ",") {
			name, err := parseGranteeName(item)
			if err != nil {
				return nil, err
			}
			grants = append(grants, requestedGrant{name: name, permission: permission})
		}
	}
	return grants, nil
}

// replacing returns the ACL to store in place of current. It runs once permission
// is established, so that strangers do not learn from it who has an account.
func (r *requestedACL) replacing(current access.ACL, owner, bucketOwner string) (access.ACL, error) {
	if r.canned != "" {
		return cannedACL(r.canned, owner, bucketOwner), nil
	}
	if r.owner != "" && r.owner != owner {
		return nil, s3err.AccessDenied.New("An ACL cannot change who the owner is.")
	}
	acl := make(access.ACL, len(r.grants))
	for i, grant := range r.grants {
		// A grant to someone who has since been removed may be put back.
		present := slices.ContainsFunc(current.Spelled(owner), func(g access.Grant) bool { return g.Grantee == grant.grantee })
		if grant.refusal != nil && !present {
			return nil, grant.refusal
		}
		acl[i] = access.Grant{Grantee: grant.grantee, Permission: grant.permission}
	}
	return acl, nil
}

// cannedACL returns nil, which is the default, if only the owner would be named.
func cannedACL(name, owner, bucketOwner string) (acl access.ACL) {
	for _, grant := range cannedGrants[name] {
		if grant.Grantee = cmp.Or(grant.Grantee, access.User(bucketOwner)); grant.Grantee != access.User(owner) {
			acl = append(acl, grant)
		}
	}
	if acl == nil {
		return nil
	}
	return append(acl, access.Grant{Grantee: access.User(owner), Permission: access.FullControl})
}

// newACL returns the ACL that headers or form fields ask for on something new.
// bucketOwner is called only if the answer depends on it, and refuses those who may not write.
func (c *call) newACL(header http.Header, bucketOwner func() (string, error)) (access.ACL, error) {
	requested, err := aclIn(header)
	if requested == nil || requested.canned == "private" {
		return nil, err
	}
	owner, err := bucketOwner()
	if err != nil {
		return nil, err
	}
	if err := c.resolve(requested); err != nil {
		return nil, err
	}
	return requested.replacing(nil, cmp.Or(c.actor.UserID, owner), owner)
}

func (c *call) newVersionACL(header http.Header) (access.ACL, error) {
	return c.newACL(header, func() (string, error) {
		bucket, err := c.store.BucketForKey(c.ctx(), c.actor, access.PutObject, c.bucket, c.key)
		if err != nil {
			return "", err
		}
		return bucket.Owner, nil
	})
}

func (c *call) newBucketACL() (access.ACL, error) {
	return c.newACL(c.r.Header, func() (string, error) {
		if !storage.May(c.actor, access.CreateBucket, &storage.Bucket{Name: c.bucket}, nil) {
			return "", errs.AccessDenied
		}
		return c.actor.UserID, nil
	})
}

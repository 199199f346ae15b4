package s3

import (
	"slices"
	"strings"

	"cairn/handlers/s3/s3err"
	"cairn/storage"
	"cairn/storage/access"
)

func (c *call) getBucketACL() error {
	bucket, err := c.bucketFor(access.GetBucketACL)
	if err != nil {
		return err
	}
	return c.replyWithACL(bucket.Owner, bucket.ACL)
}

func (c *call) getObjectACL() error {
	ref, err := c.ref()
	if err != nil {
		return err
	}
	object, err := c.store.VersionACL(c.ctx(), c.actor, ref)
	if err != nil {
		return err
	}
	c.setVersion("x-amz-version-id", object.Entry, object.Bucket.Versioning)
	return c.replyWithACL(object.Owner, storage.WholeACL(&object.Version))
}

func (c *call) replyWithACL(owner string, acl access.ACL) error {
	x := newDocument("AccessControlPolicy")
	people := c.people()
	people.write(x, "Owner", owner)
	x.element("AccessControlList", func() {
		for _, grant := range groupsFirst(acl.Spelled(owner)) {
			x.element("Grant", func() {
				people.writeGrantee(x, grant.Grantee)
				x.text("Permission", string(grant.Permission))
			})
		}
	})
	return c.reply(x)
}

// groupsFirst lists grants to groups before grants to users. Order means nothing in an ACL.
func groupsFirst(acl access.ACL) access.ACL {
	var groups, users access.ACL
	for _, grant := range acl {
		if kind, _ := grant.Grantee.Split(); kind == access.UserKind {
			users = append(users, grant)
		} else {
			groups = append(groups, grant)
		}
	}
	return append(groups, users...)
}

func (c *call) putBucketACL() error {
	edit, err := c.aclEdit()
	if err != nil {
		return err
	}
	return c.store.SetBucketACL(c.ctx(), c.actor, c.bucket, edit)
}

func (c *call) putObjectACL() error {
	ref, err := c.ref()
	if err != nil {
		return err
	}
	edit, err := c.aclEdit()
	if err != nil {
		return err
	}
	amended, err := c.store.ReplaceVersionACL(c.ctx(), c.actor, ref, edit)
	if err != nil {
		return err
	}
	c.setVersion("x-amz-version-id", amended.Entry, amended.Versioning)
	return nil
}

// aclEdit reads the ACL that is to replace the present one.
func (c *call) aclEdit() (storage.ACLEdit, error) {
	requested, err := c.readACL()
	if err != nil {
		return nil, err
	}
	if err := c.resolve(requested); err != nil {
		return nil, err
	}
	return func(current access.ACL, owner, bucketOwner string) (access.ACL, error) {
		acl, err := requested.replacing(current, owner, bucketOwner)
		// S3 cannot express OpensFiles, so a client that puts back what it got must not switch it off.
		for i, grant := range acl {
			grant.OpensFiles = true
			acl[i].OpensFiles = slices.Contains(current, grant)
		}
		return acl, err
	}, nil
}

// readACL takes the ACL from the headers or from the body.
func (c *call) readACL() (*requestedACL, error) {
	requested, err := aclIn(c.r.Header)
	if err != nil {
		return nil, err
	}
	body, err := c.readDocument(maxSettingsXML)
	switch {
	case err != nil:
		return nil, err
	case requested != nil && len(body) > 0:
		return nil, s3err.UnexpectedContent.New("Give an ACL in the headers or in the body, not in both.")
	case requested != nil:
		return requested, nil
	case len(body) == 0:
		return nil, s3err.MissingSecurityHeader.New("The request needs x-amz-acl, x-amz-grant- headers, or an AccessControlPolicy.")
	}
	return parseACLDocument(body)
}

type aclDocument struct {
	Owner string `xml:"Owner>ID"`
	List  *struct {
		Grants []struct {
			Grantee    granteeName
			Permission access.Permission
		} `xml:"Grant"`
		Unknown unknownElements `xml:",any"`
	} `xml:"AccessControlList"`
}

func parseACLDocument(body []byte) (*requestedACL, error) {
	var document aclDocument
	if decodeXML(body, &document) != nil || document.List == nil || len(document.List.Unknown) > 0 {
		return nil, s3err.MalformedACLError.New("The body must be an AccessControlPolicy that holds an AccessControlList of Grant elements.")
	}
	requested := &requestedACL{owner: strings.TrimSpace(document.Owner)}
	for _, grant := range document.List.Grants {
		if !grant.Grantee.single() || !slices.Contains(access.Permissions, grant.Permission) {
			return nil, s3err.MalformedACLError.New("A grant needs one ID, EmailAddress or URI, and one of the permissions %v.", access.Permissions)
		}
		requested.grants = append(requested.grants, requestedGrant{name: grant.Grantee, permission: grant.Permission})
	}
	return requested, nil
}

package s3

import (
	"errors"
	"strings"

	"cairn/handlers/s3/s3err"
	"cairn/storage/access"
	"cairn/storage/accounts"
)

var groupURIs = map[access.Grantee]string{
	access.Everyone: "http://acs.amazonaws.com/groups/global/AllUsers",
	access.SignedIn: "http://acs.amazonaws.com/groups/global/AuthenticatedUsers",
}

const (
	logDeliveryURI = "http://acs.amazonaws.com/groups/s3/LogDelivery"
	// ownURIPrefix, followed by group:ID or domain:NAME, names what S3 has no word for.
	ownURIPrefix = "urn:cairn:"
)

// granteeName is a grantee as a request names it, in one of three ways.
type granteeName struct{ ID, EmailAddress, URI string }

func (n granteeName) single() bool {
	return n != granteeName{} && (n == granteeName{ID: n.ID} || n == granteeName{EmailAddress: n.EmailAddress} || n == granteeName{URI: n.URI})
}

// parseGranteeName reads one item of an x-amz-grant- header.
func parseGranteeName(item string) (name granteeName, err error) {
	kind, value, _ := strings.Cut(item, "=")
	value = strings.Trim(value, ` "`)
	switch strings.ToLower(strings.TrimSpace(kind)) {
	case "id":
		name.ID = value
	case "emailaddress":
		name.EmailAddress = value
	case "uri":
		name.URI = value
	}
	if !name.single() {
		return name, s3err.InvalidArgument.New("A grant header lists id=, emailAddress= or uri= values, separated by commas.")
	}
	return name, nil
}

// resolve looks the grantees up. An unknown one is only noted in its grant. It fails if there are too many, or if
// the database does.
func (c *call) resolve(requested *requestedACL) error {
	if len(requested.grants) > access.MaxGrants {
		return s3err.MalformedACLError.New("An ACL can hold at most %d grants.", access.MaxGrants)
	}
	for i := range requested.grants {
		grant := &requested.grants[i]
		var err error
		grant.grantee, err = c.findGrantee(grant.name)
		if _, unknown := errors.AsType[accounts.Error](err); unknown {
			grant.refusal = grant.name.refusal()
		} else if err != nil {
			return err
		}
	}
	return nil
}

func (n granteeName) refusal() error {
	switch {
	case n.EmailAddress != "":
		return s3err.UnresolvableGrantByEmailAddress.New("No user has the e-mail address %q.", n.EmailAddress)
	case n.ID != "":
		return s3err.InvalidArgument.New("No user has the id %q.", n.ID)
	case n.URI == logDeliveryURI:
		return s3err.NotImplemented.New("Cairn does not implement log delivery.")
	}
	return s3err.InvalidArgument.New("The URI %q names no group or e-mail domain.", n.URI)
}

func (c *call) findGrantee(name granteeName) (access.Grantee, error) {
	switch {
	case name.EmailAddress != "":
		user, err := c.accounts.UserByEmail(c.ctx(), name.EmailAddress)
		return access.User(user.ID), err
	case name.ID != "":
		_, err := c.accounts.UserByID(c.ctx(), name.ID)
		return access.User(name.ID), err
	}
	for grantee, uri := range groupURIs {
		if uri == name.URI {
			return grantee, nil
		}
	}
	if domain, ok := strings.CutPrefix(name.URI, ownURIPrefix+access.DomainKind+":"); ok {
		return c.accounts.ResolveGrantee(c.ctx(), "@"+domain)
	}
	if group, ok := strings.CutPrefix(name.URI, ownURIPrefix+access.GroupKind+":"); ok {
		return c.findGroup(group)
	}
	return "", accounts.ErrNoSuchGrantee
}

func (c *call) findGroup(idOrName string) (access.Grantee, error) {
	group, err := c.accounts.GroupByID(c.ctx(), idOrName)
	if errors.Is(err, accounts.ErrNoSuchGroup) {
		group, err = c.accounts.FindGroup(c.ctx(), idOrName)
	}
	if err != nil {
		return access.Group(idOrName), err
	}
	return access.Group(group.ID), nil
}

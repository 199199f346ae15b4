package access

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"
)

// MaxGrants is the length of the longest ACL.
const MaxGrants = 100

// Permission is what a grant allows, by its name in S3.
type Permission string

// The permissions.
const (
	CanRead     Permission = "READ"
	CanWrite    Permission = "WRITE"
	CanReadACL  Permission = "READ_ACP"
	CanWriteACL Permission = "WRITE_ACP"
	FullControl Permission = "FULL_CONTROL"
)

// Permissions lists them all.
var Permissions = []Permission{CanRead, CanWrite, CanReadACL, CanWriteACL, FullControl}

// Grantee is whom a grant is for: Everyone, SignedIn, or a kind and a name.
type Grantee string

// The grantees that name nobody in particular.
const (
	Everyone Grantee = "everyone"
	SignedIn Grantee = "signed-in"
)

// The kinds of grantee that have a name.
const (
	UserKind   = "user"
	GroupKind  = "group"
	DomainKind = "domain"
)

// User names a user by id.
func User(id string) Grantee { return Grantee(UserKind + ":" + id) }

// Group names a group by id.
func Group(id string) Grantee { return Grantee(GroupKind + ":" + id) }

// Domain names the users with an e-mail address at exactly this domain, in any letter case.
func Domain(name string) Grantee { return Grantee(DomainKind + ":" + strings.ToLower(name)) }

// Split returns the kind and the name. Everyone and SignedIn are kinds without a name.
func (g Grantee) Split() (kind, name string) {
	kind, name, _ = strings.Cut(string(g), ":")
	return kind, name
}

var granteeShape = regexp.MustCompile(`^(everyone|signed-in|(user|group):[\w-]{1,64}|domain:[\pL\pN][\pL\pM\pN.-]*)$`)

// longestGrantee has room for any domain. In the pattern, it would cost each start 10 MB.
const longestGrantee = len(DomainKind+":") + 253

// Grant gives someone a permission.
type Grant struct {
	Grantee    Grantee    `json:"to"`
	Permission Permission `json:"permission"`
	// OpensFiles, on a bucket's READ or FULL_CONTROL, opens every file in it.
	// Without it such a grant only lists, as in S3.
	OpensFiles bool `json:"opens_files,omitempty"`
}

func (g Grant) String() string {
	if g.OpensFiles {
		return fmt.Sprintf("%s with files to %s", g.Permission, g.Grantee)
	}
	return fmt.Sprintf("%s to %s", g.Permission, g.Grantee)
}

func (g Grant) gives(permission Permission) bool {
	return g.Permission == permission || g.Permission == FullControl
}

// ACL is the grants on a bucket or a version. A nil one has never been set.
// Whatever it holds, its owner has full control.
type ACL []Grant

// Check refuses an ACL that cannot be stored.
func (acl ACL) Check() error {
	if len(acl) > MaxGrants {
		return fmt.Errorf("an ACL can hold at most %d grants", MaxGrants)
	}
	for _, grant := range acl {
		switch {
		case !granteeShape.MatchString(string(grant.Grantee)) || utf8.RuneCountInString(string(grant.Grantee)) > longestGrantee:
			return fmt.Errorf("%q is not someone who can be given access", grant.Grantee)
		case !slices.Contains(Permissions, grant.Permission):
			return fmt.Errorf("%q is not a permission", grant.Permission)
		case grant.OpensFiles && !grant.gives(CanRead):
			return errors.New("only a grant that can view can open files")
		}
	}
	return nil
}

// Public reports a grant to everyone.
func (acl ACL) Public() bool {
	return slices.ContainsFunc(acl, func(g Grant) bool { return g.Grantee == Everyone })
}

// Private returns the ACL without its grants to everyone.
func (acl ACL) Private() ACL { return acl.Without(Everyone) }

// Without returns the ACL without its grants to some grantees.
func (acl ACL) Without(grantees ...Grantee) ACL {
	return slices.DeleteFunc(slices.Clone(acl), func(g Grant) bool { return slices.Contains(grantees, g.Grantee) })
}

// LetsRead reports a grant to exactly this grantee that allows reading.
func (acl ACL) LetsRead(grantee Grantee) bool {
	return slices.ContainsFunc(acl, func(g Grant) bool { return g.Grantee == grantee && g.gives(CanRead) })
}

// Beyond returns the grants to others than these users.
func (acl ACL) Beyond(userIDs ...string) (others ACL) {
	for _, grant := range acl {
		if kind, id := grant.Grantee.Split(); kind != UserKind || !slices.Contains(userIDs, id) {
			others = append(others, grant)
		}
	}
	return others
}

// Changes describes, for the activity log, how an ACL differs from an earlier one.
func (acl ACL) Changes(earlier ACL) string {
	var changes []string
	list := func(verb string, these, notIn ACL) {
		for _, grant := range these {
			if !slices.Contains(notIn, grant) {
				changes = append(changes, verb+" "+grant.String())
			}
		}
	}
	list("granted", acl, earlier)
	list("revoked", earlier, acl)
	return strings.Join(changes, "; ")
}

// Spelled returns the ACL as S3 shows it: one that was never set lists its owner.
func (acl ACL) Spelled(owner string) ACL {
	if acl == nil {
		return ACL{{Grantee: User(owner), Permission: FullControl}}
	}
	return acl
}

// find returns the first grant to the actor that passes the test.
func (acl ACL) find(actor Actor, test func(Grant) bool) *Grant {
	if len(acl) == 0 {
		return nil
	}
	grantees := actor.Grantees()
	for i, grant := range acl {
		if test(grant) && slices.Contains(grantees, grant.Grantee) {
			return &acl[i]
		}
	}
	return nil
}

func (acl ACL) granting(actor Actor, permission Permission) *Grant {
	return acl.find(actor, func(g Grant) bool { return g.gives(permission) })
}

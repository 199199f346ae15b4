package web

import (
	"slices"
	"strings"

	"github.com/dustin/go-humanize/english"

	"cairn/storage"
	"cairn/storage/access"
)

// Role is a plain name for some permissions.
type Role struct {
	ID, Label   string
	permissions []access.Permission
}

var (
	viewer  = Role{"view", "Can view", []access.Permission{access.CanRead}}
	editor  = Role{"edit", "Can edit", []access.Permission{access.CanRead, access.CanWrite}}
	manager = Role{"manage", "Can manage", []access.Permission{access.FullControl}}
)

// The roles on offer. A version never changes, so nobody can edit one.
var (
	BucketRoles  = []Role{viewer, editor, manager}
	VersionRoles = []Role{viewer, manager}
	// FileRoles are for a file's latest version, whichever that is.
	FileRoles = []Role{viewer}
)

// Grants returns the grants that give one grantee the role.
func (r Role) Grants(to access.Grantee, opensFiles bool) (grants access.ACL) {
	for _, permission := range r.permissions {
		grants = append(grants, access.Grant{Grantee: to, Permission: permission, OpensFiles: opensFiles && permission != access.CanWrite})
	}
	return grants
}

// Holder is a grantee with all of their grants in one ACL.
type Holder struct {
	Grantee access.Grantee
	Name    string
	Grants  access.ACL
}

// InSentence returns the holder's name as it is written after "shared with".
func (h Holder) InSentence() string {
	if kind, _ := h.Grantee.Split(); kind == access.UserKind || kind == access.GroupKind {
		return h.Name
	}
	return strings.ToLower(h.Name[:1]) + h.Name[1:]
}

// FileHolder is someone who has one version of a file, or its latest whichever that is.
type FileHolder struct {
	Holder
	// Version is the file's newest if AlwaysLatest is true.
	Version      *storage.Version
	AlwaysLatest bool
}

func (h Holder) opensFiles() bool {
	return slices.ContainsFunc(h.Grants, func(g access.Grant) bool { return g.OpensFiles })
}

// role returns the role that gives exactly the holder's grants. Grants that were set over S3 may fit none.
func (h Holder) role(roles []Role) (Role, bool) {
	within := func(some, all access.ACL) bool {
		return !slices.ContainsFunc(some, func(g access.Grant) bool { return !slices.Contains(all, g) })
	}
	for _, role := range roles {
		if spelled := role.Grants(h.Grantee, h.opensFiles()); within(spelled, h.Grants) && within(h.Grants, spelled) {
			return role, true
		}
	}
	return Role{}, false
}

// Abilities lists what the grants allow, in words that complete "they can".
func (h Holder) Abilities(onVersion bool) string {
	has := func(p access.Permission) bool {
		return slices.ContainsFunc(h.Grants, func(g access.Grant) bool { return g.Permission == p || g.Permission == access.FullControl })
	}
	var abilities []string
	for _, ability := range []struct {
		given bool
		text  string
	}{
		{onVersion && has(access.CanRead), "open this version"},
		{!onVersion && has(access.CanRead), "see every name"},
		{h.opensFiles(), "open every version of every file"},
		{!onVersion && has(access.CanWrite), "upload and delete files"},
		{!onVersion && has(access.FullControl), "purge versions and bring them back"},
		{has(access.CanReadACL), "see who has access"},
		{has(access.CanWriteACL), "change who has access"},
	} {
		if ability.given {
			abilities = append(abilities, ability.text)
		}
	}
	if len(abilities) == 0 {
		return "do nothing with it"
	}
	return english.OxfordWordSeries(abilities, "and")
}

// permissions names the grants as S3 does.
func (h Holder) permissions() string {
	var names []string
	for _, grant := range h.Grants {
		names = append(names, string(grant.Permission))
	}
	return english.WordSeries(names, "and")
}

func (h Holder) icon() string {
	switch kind, _ := h.Grantee.Split(); {
	case kind == access.UserKind:
		return "person"
	case h.Grantee == access.Everyone:
		return "globe"
	}
	return "people"
}

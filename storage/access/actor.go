package access

import (
	"reflect"
	"slices"
	"strings"
)

// Actor is whoever makes a request. Its zero value is an anonymous visitor.
type Actor struct {
	UserID string
	Name   string
	Admin  bool
	// Email is set only if an admin gave it or the identity provider verified it.
	Email string
	// Groups holds the ids of the user's groups.
	Groups []string
	// Address is where the request came from.
	Address string
	Context Context
	// KeyID is the access key that signed the request, if one did.
	KeyID  string
	Limits Limits
	// SecondFactor is true if the request carried a fresh, valid code.
	SecondFactor bool
	// Reauthenticated is true if the user signed in within the last five minutes, and gave a code if they have a
	// second factor. Only the console sets it.
	Reauthenticated bool
	// Job names the larger operation that the request is part of, if any.
	Job string
	// Operator is true of Cairn's own workers and commands, which hold the database anyway.
	Operator bool
}

// Context is how an HTTP request arrived. It is zero for a command, a job or a worker.
// No grant depends on it.
type Context struct {
	// Secure is true if the client used HTTPS.
	Secure             bool
	UserAgent, Referer string
}

// Limits narrow what an access key may do. They never add to its user's rights.
type Limits struct {
	// Buckets, unless empty, names the only buckets that it can use.
	Buckets  []string `json:"buckets,omitempty"`
	ReadOnly bool     `json:"read_only,omitempty"`
	// CannotDestroy allows hiding anything, and losing nothing.
	CannotDestroy bool `json:"cannot_destroy,omitempty"`
}

// IsNone reports whether no limit is set. It looks at every field, so a new kind of limit counts without a change here.
func (l Limits) IsNone() bool {
	if len(l.Buckets) == 0 {
		l.Buckets = nil
	}
	return reflect.ValueOf(l).IsZero()
}

// Covers reports whether the limits let a key near a bucket.
func (l Limits) Covers(bucket string) bool {
	return len(l.Buckets) == 0 || slices.Contains(l.Buckets, bucket)
}

// Grantees lists all that a grant can name to include the actor.
func (a Actor) Grantees() []Grantee {
	if a.UserID == "" {
		return []Grantee{Everyone}
	}
	grantees := []Grantee{Everyone, SignedIn, User(a.UserID)}
	for _, group := range a.Groups {
		grantees = append(grantees, Group(group))
	}
	if at := strings.LastIndexByte(a.Email, '@'); at >= 0 {
		grantees = append(grantees, Domain(a.Email[at+1:]))
	}
	return grantees
}

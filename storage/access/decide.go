// Package access decides whether an actor may do something. It does no I/O.
package access

// Actor is whoever makes a request. Its zero value is an anonymous visitor.
type Actor struct {
	UserID string
	Name   string
	Admin  bool
	// Address is where the request came from.
	Address string
	// KeyID is the access key that signed the request, if one did.
	KeyID string
	// Job names the larger operation that the request is part of, if any.
	Job string
}

// Action is something that needs permission.
type Action int

// The actions. Each is asked of a bucket; Read is also asked of a version.
const (
	// List shows keys, versions and markers, and so reveals which keys exist.
	List Action = iota
	Read
	// Write puts, and deletes without naming a version.
	Write
	// Undelete removes markers.
	Undelete
	// Purge destroys a version by id.
	Purge
	Configure
	DeleteBucket
)

// Resource is the ownership and ACL of a bucket or a version.
type Resource struct {
	Owner string
	ACL   ACL
}

// Allowed decides on an action in a bucket. Everything is private to the bucket's owner.
func Allowed(actor Actor, _ Action, bucket Resource) bool {
	return actor.UserID != "" && actor.UserID == bucket.Owner
}

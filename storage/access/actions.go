package access

// Action is something that needs permission.
type Action int

// The actions on a bucket.
const (
	// List shows keys, versions and markers, and so reveals which keys exist.
	List Action = iota
	// Write puts, and deletes without naming a version.
	Write
	// WriteShared is a Write that gives the new version grants.
	WriteShared
	// ReplaceContent and ReplaceMarker are a Write that removes the key's null entry.
	ReplaceContent
	ReplaceMarker
	// Undelete removes markers.
	Undelete
	// Purge destroys a version by id.
	Purge
	// Manage sees the settings, the activity log, and other people's uploads.
	Manage
	// Configure changes settings other than versioning.
	Configure
	SetVersioning
	DeleteBucket
)

// The actions on a version, and for the two on ACLs also on a bucket.
const (
	Read Action = iota + DeleteBucket + 1
	Tag
	ReadACL
	WriteACL
)

type traits struct {
	// permission is what a grant on the bucket must give; "" leaves it to the owner.
	permission Permission
	readsOnly  bool
	// risky actions can lose or expose something, at once or through a rule.
	risky bool
	// guarded actions need a code, and full control, under MFA Delete.
	guarded bool
}

var actions = [...]traits{
	List:           {permission: CanRead, readsOnly: true},
	Write:          {permission: CanWrite},
	WriteShared:    {permission: CanWrite, risky: true},
	ReplaceContent: {permission: CanWrite, risky: true, guarded: true},
	ReplaceMarker:  {permission: CanWrite, guarded: true},
	Undelete:       {permission: FullControl, guarded: true},
	Purge:          {permission: FullControl, risky: true, guarded: true},
	Manage:         {permission: FullControl, readsOnly: true},
	Configure:      {permission: FullControl, risky: true},
	SetVersioning:  {permission: FullControl, risky: true, guarded: true},
	DeleteBucket:   {risky: true},
	Read:           {readsOnly: true},
	Tag:            {risky: true},
	ReadACL:        {permission: CanReadACL, readsOnly: true},
	WriteACL:       {permission: CanWriteACL, risky: true},
}

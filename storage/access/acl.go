package access

// Permission is what a grant allows.
type Permission string

// Grant gives a permission to someone other than the owner.
type Grant struct {
	Grantee    string     `json:"to"`
	Permission Permission `json:"permission"`
}

// ACL is the grants on a bucket or a version. An empty one is private.
type ACL []Grant

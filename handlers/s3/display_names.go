package s3

import (
	"cmp"

	"cairn/storage/access"
)

// people writes users by id and name, looking each up once.
type people struct {
	call  *call
	names map[string]string
}

func (c *call) people() people { return people{call: c, names: map[string]string{}} }

func (p people) name(id string) string {
	name, known := p.names[id]
	if !known {
		user, _ := p.call.accounts.UserByID(p.call.ctx(), id) // The name is optional, and the user may be gone.
		name = user.Name
		p.names[id] = name
	}
	return name
}

func (p people) write(x *document, element, id string) {
	x.element(element, func() { p.describe(x, id) })
}

func (p people) describe(x *document, id string) {
	x.text("ID", id)
	x.optional("DisplayName", p.name(id))
}

func (p people) writeGrantee(x *document, grantee access.Grantee) {
	const typed = `Grantee xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:type=`
	if kind, id := grantee.Split(); kind == access.UserKind {
		x.open(typed + `"CanonicalUser"`)
		p.describe(x, id)
	} else {
		x.open(typed + `"Group"`)
		x.text("URI", cmp.Or(groupURIs[grantee], ownURIPrefix+string(grantee)))
	}
	x.close("Grantee")
}

//go:build record

package recorder

import (
	"net/http"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/storagetest/must"
)

func (r *recorder) grants() {
	b := r.newBucket("granted", "Enabled")
	reads := func(as string, e *entry) probe {
		return probe{S3: "GET " + b.pathOf(e), As: as, SHA256: digest(e.content)}
	}
	refused := func(as string, e *entry) probe {
		return probe{S3: "GET " + b.pathOf(e), As: as, Status: http.StatusForbidden}
	}

	private := b.put("private", "for the owner and the editors")
	must.OK(b.t, r.store.SetBucketACL(r.ctx, r.users["ada"], b.name, func(access.ACL, string, string) (access.ACL, error) {
		return access.ACL{
			{Grantee: access.Group(r.group.ID), Permission: access.CanRead, OpensFiles: true},
			{Grantee: access.Group(r.group.ID), Permission: access.CanWrite},
			{Grantee: access.Domain("example.com"), Permission: access.CanRead},
			{Grantee: access.SignedIn, Permission: access.CanReadACL},
			{Grantee: access.User(r.users["cleo"].UserID), Permission: access.CanWriteACL},
		}, nil
	}))
	editors := "urn:cairn:group:" + r.group.ID
	r.served(reads("ben", private), refused("zoë", private), probe{S3: "GET /granted", As: "zoë"}, probe{S3: "GET /granted?acl", As: "zoë", Fields: fields{
		"AccessControlList/Grant/Permission":  {"READ", "WRITE", "READ", "READ_ACP", "WRITE_ACP"},
		"AccessControlList/Grant/Grantee/URI": {editors, editors, "urn:cairn:domain:example.com", "http://acs.amazonaws.com/groups/global/AuthenticatedUsers"},
		"AccessControlList/Grant/Grantee/ID":  {r.users["cleo"].UserID},
	}})

	public := b.put("public", "for anyone", headers{"X-Amz-Acl": "public-read"})
	clear(public.headers)
	regranted := b.put("regranted", "shared afterwards")
	b.send("ada", "PUT "+b.pathOf(regranted)+"&acl", "", headers{"X-Amz-Grant-Full-Control": "emailAddress=zo@example.com"})
	r.served(reads("", public), refused("", regranted), reads("zoë", regranted))
	b.as = "ben"
	b.put("by-an-editor", "owned by ben")
	b.expectAll()

	null := storage.Ref{Bucket: "content", Key: "in-row"}
	for ref, content := range map[storage.Ref]string{b.ref(private): private.content, null: text("a row", inRow)} {
		_, token, err := r.store.CreateShare(r.ctx, r.users["ada"], ref, storage.MaxShareLifetime)
		must.OK(b.t, err)
		r.served(probe{Page: "GET /shared?token=" + token, SHA256: digest(content)})
	}
}

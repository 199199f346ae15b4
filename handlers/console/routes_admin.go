package console

import "cairn/web"

// adminRoutes are for admins.
var adminRoutes = []Route{
	{Method: get, Path: "/metrics", Public: true, handle: (*console).serveMetrics}, // It asks for a token or a sign-in itself.
	{Method: get, Path: "/admin", handle: adminOnly((*console).showAdmin)},
	{Method: get, Path: "/admin/overview", handle: adminOnly((*console).showOverview)},
	{Method: get, Path: "/admin/overview/passes", handle: adminOnly((*console).showPasses)},
	{Method: post, Path: "/admin/overview/protection", handle: adminOnly((*console).setErasureProtection)},
	{Method: post, Path: "/admin/workers", handle: adminOnly((*console).orderWorker)},
	{Method: get, Path: "/admin/integrity", handle: adminOnly((*console).showIntegrity)},
	{Method: get, Path: "/admin/reaper", handle: adminOnly((*console).showReaper)},
	{Method: get, Path: "/admin/reaper/preview", handle: adminOnly((*console).previewReaping)},

	{Method: get, Path: "/admin/sites", handle: adminOnly((*console).showSites)},
	{Method: get, Path: "/admin/sites/new", handle: adminOnly((*console).showNewLink)},
	{Method: post, Path: "/admin/sites/new", handle: adminOnly((*console).addLink)},
	{Method: get, Path: "/admin/sites/order", handle: adminOnly((*console).askAboutSites)},
	{Method: post, Path: "/admin/sites/order", handle: adminOnly((*console).orderSites)},

	{Method: get, Path: "/admin/users", handle: adminOnly((*console).showUsers)},
	{Method: get, Path: "/admin/users/new", handle: adminOnly((*console).showNewUser)},
	{Method: post, Path: "/admin/users/new", handle: adminOnly((*console).addUser)},
	{Method: get, Path: "/admin/users/:id", handle: adminOnly((*console).showUser)},
	{Method: post, Path: "/admin/users/:id", handle: adminOnly((*console).editUser)},
	{Method: post, Path: "/admin/users/:id/password", handle: adminOnly((*console).resetPassword)},
	{Method: post, Path: "/admin/users/:id/password-link", handle: adminOnly((*console).makePasswordLink)},
	{Method: post, Path: "/admin/users/:id/password-link/revoke", handle: adminOnly((*console).revokePasswordLink)},
	{Method: post, Path: "/admin/users/:id/second-factor", handle: adminOnly((*console).resetSecondFactor)},
	{Method: post, Path: "/admin/users/:id/link", handle: adminOnly((*console).linkIdentity)},
	{Method: post, Path: "/admin/users/:id/unlink", handle: adminOnly((*console).unlinkIdentities)},
	{Method: post, Path: "/admin/users/:id/remove", handle: adminOnly((*console).removeUser)},
	{Method: get, Path: "/admin/groups", handle: adminOnly((*console).showGroups)},
	{Method: post, Path: "/admin/groups", handle: adminOnly((*console).addGroup)},
	{Method: get, Path: "/admin/groups/:id", handle: adminOnly((*console).showGroup)},
	{Method: post, Path: "/admin/groups/:id", handle: adminOnly((*console).renameGroup)},
	{Method: post, Path: "/admin/groups/:id/members", handle: adminOnly((*console).setMember)},
	{Method: post, Path: "/admin/groups/:id/remove", handle: adminOnly((*console).removeGroup)},

	// An admin makes the link that leads here, and its token takes the place of a sign-in.
	{Method: get, Path: web.SetPasswordPath, Public: true, handle: (*console).showSetPassword},
	{Method: post, Path: web.SetPasswordPath, Public: true, handle: (*console).setPasswordByLink},

	{Method: get, Path: "/admin/usage", handle: adminOnly((*console).showAllUsage)},
	{Method: get, Path: "/admin/usage/bucket", handle: adminOnly((*console).showAnyUsage)},
	{Method: post, Path: "/admin/usage/bucket", handle: adminOnly((*console).setAnyQuota)},
	{Method: get, Path: "/admin/webhook", handle: adminOnly((*console).showWebhook)},
	{Method: post, Path: "/admin/webhook", handle: adminOnly((*console).setWebhook)},
	{Method: post, Path: "/admin/webhook/test", handle: adminOnly((*console).tryWebhook)},
	{Method: post, Path: "/admin/webhook/remove", handle: adminOnly((*console).removeWebhook)},
}

// A fake camera and microphone. Without the permissions Firefox gathers no candidates.
user_pref("media.navigator.streams.fake", true);
user_pref("media.navigator.permission.disabled", true);
user_pref("permissions.default.camera", 1);
user_pref("permissions.default.microphone", 1);
user_pref("media.peerconnection.ice.obfuscate_host_addresses", false);

// A busy machine is no reason to give a call up.
user_pref("media.peerconnection.ice.trickle_grace_period", 120000);
user_pref("media.peerconnection.ice.stun_client_maximum_transmits", 14);

// No name is looked up, and nothing but the page is loaded.
user_pref("network.dns.disabled", true);
user_pref("network.proxy.type", 0);
user_pref("network.manage-offline-status", false);
user_pref("network.captive-portal-service.enabled", false);
user_pref("network.connectivity-service.enabled", false);
user_pref("datareporting.policy.dataSubmissionEnabled", false);
user_pref("browser.startup.homepage_override.mstone", "ignore");
user_pref("browser.newtabpage.enabled", false);
user_pref("browser.newtab.preload", false);
user_pref("dom.ipc.processPrelaunch.enabled", false);

"""GStreamer's webrtcbin, with the commands of WebRtcClient.java. It has PCMA and VP8."""

import collections
import random
import re
import threading

import gi

gi.require_version("Gst", "1.0")
gi.require_version("GstSdp", "1.0")
gi.require_version("GstWebRTC", "1.0")
from gi.repository import GLib, Gst, GstSdp, GstWebRTC

import remote_control

Codec = collections.namedtuple("Codec", "name clock number source decoder")
CODECS = {
    "audio": Codec(
        "PCMA",
        8000,
        8,
        "audiotestsrc is-live=true samplesperbuffer=160 ! alawenc ! rtppcmapay",
        "rtppcmadepay ! alawdec",
    ),
    "video": Codec(
        "VP8",
        90000,
        100,
        "videotestsrc is-live=true ! video/x-raw,width=160,height=120,framerate=10/1"
        " ! vp8enc deadline=1 keyframe-max-dist=5 ! rtpvp8pay picture-id-mode=15-bit",
        "rtpvp8depay ! vp8dec",
    ),
}


class Peer:
    pipeline = None

    def reset(self, _):
        if self.pipeline:
            self.pipeline.set_state(Gst.State.NULL)
        self.counts = collections.Counter()
        self.channels = []
        self.gathered = threading.Event()
        self.pipeline = Gst.Pipeline()
        self.webrtc = Gst.parse_launch("webrtcbin bundle-policy=max-bundle")
        self.pipeline.add(self.webrtc)
        self.webrtc.connect("pad-added", self.listen)
        self.webrtc.connect("on-data-channel", lambda _, channel: self.chat(channel))
        self.webrtc.connect("notify::ice-gathering-state", self.gathering)
        self.pipeline.set_state(Gst.State.PLAYING)

    def add(self, kind):
        if kind == "data":
            self.chat(self.webrtc.emit("create-data-channel", "chat", None))
        else:
            self.send(kind, CODECS[kind].number)

    def offer(self, _):
        return self.describe("offer")

    def answer(self, sdp):
        for kind, section in re.findall(r"(?ms)^m=(audio|video) (.*?)(?=^m=|\Z)", sdp):
            self.send(kind, int(re.search(rf"a=rtpmap:(\d+) {CODECS[kind].name}/", section)[1]))
        self.take(GstWebRTC.WebRTCSDPType.OFFER, sdp)
        return self.describe("answer")

    def accept(self, sdp):
        self.take(GstWebRTC.WebRTCSDPType.ANSWER, sdp)

    def received(self, _):
        return "\n".join(f"{flow} {count}" for flow, count in dict(self.counts).items())

    def call(self, signal, argument, field=None):
        promise = Gst.Promise.new()
        self.webrtc.emit(signal, argument, promise)
        promise.wait()
        reply = promise.get_reply()
        if reply and reply.has_field("error"):
            raise RuntimeError(reply.get_value("error").message)
        return reply.get_value(field).copy() if field else None

    def take(self, kind, sdp):
        _, message = GstSdp.SDPMessage.new_from_text(sdp)
        self.call("set-remote-description", GstWebRTC.WebRTCSessionDescription.new(kind, message))

    def describe(self, kind):
        self.call("set-local-description", self.call("create-" + kind, None, kind))
        self.gathered.wait()
        description = self.webrtc.props.local_description
        return description.sdp.as_text()

    def gathering(self, webrtc, _):
        if webrtc.props.ice_gathering_state == GstWebRTC.WebRTCICEGatheringState.COMPLETE:
            self.gathered.set()

    def send(self, kind, number):
        codec = CODECS[kind]
        caps = (
            f"application/x-rtp,media={kind},encoding-name={codec.name},clock-rate={codec.clock}"
            f",payload={number},ssrc=(uint){random.getrandbits(31)}"
        )
        source = Gst.parse_bin_from_description(f'{codec.source} ! capsfilter caps="{caps}"', True)
        self.pipeline.add(source)
        pad = self.webrtc.request_pad_simple("sink_%u")
        pad.props.transceiver.props.codec_preferences = Gst.Caps.from_string(caps)
        source.get_static_pad("src").link(pad)
        source.sync_state_with_parent()

    def listen(self, _, pad):
        """Counts decoded buffers. A decoder links only to a stream of its own codec."""
        if pad.direction != Gst.PadDirection.SRC:
            return
        transceiver = pad.props.transceiver
        codec = CODECS[transceiver.props.kind.value_nick]
        flow = f"{transceiver.props.mid} {codec.name}"
        counts = self.counts
        sink = Gst.parse_bin_from_description(
            codec.decoder + " ! fakesink name=end signal-handoffs=true async=false", True
        )
        sink.get_by_name("end").connect("handoff", lambda *_: counts.update([flow]))
        self.pipeline.add(sink)
        sink.sync_state_with_parent()
        pad.link(sink.get_static_pad("sink"))

    def chat(self, channel):
        counts = self.counts

        def greet(*_):
            if channel.props.ready_state == GstWebRTC.WebRTCDataChannelState.OPEN:
                channel.emit("send-string", "hello")

        def reply(*_):
            counts["- data"] += 1
            GLib.timeout_add(100, greet)

        self.channels.append(channel)
        channel.connect("on-open", greet)
        channel.connect("on-message-string", reply)


Gst.init(None)
threading.Thread(target=GLib.MainLoop().run, daemon=True).start()
peer = Peer()
remote_control.serve(lambda name, argument: getattr(peer, name)(argument))

"""aiortc, with the commands of WebRtcClient.java."""

import asyncio
import collections
import contextlib
import threading

from aiortc import RTCConfiguration, RTCPeerConnection, RTCSessionDescription
from aiortc.mediastreams import AudioStreamTrack, MediaStreamError, VideoStreamTrack

import remote_control


class SmallVideo(VideoStreamTrack):
    async def recv(self):
        await self.next_timestamp()
        await self.next_timestamp()
        return (await super().recv()).reformat(160, 120)


TRACKS = {"audio": AudioStreamTrack, "video": SmallVideo}


class Peer:
    connection = None

    async def reset(self, _):
        if self.connection:
            for listener in self.listeners:
                listener.cancel()
            await self.connection.close()
        # The default is a public STUN server.
        self.connection = RTCPeerConnection(RTCConfiguration(iceServers=[]))
        self.counts = collections.Counter()
        self.listeners = []
        self.connection.on("track", lambda track: self.listeners.append(loop.create_task(self.listen(track))))
        self.connection.on("datachannel", self.chat)

    async def add(self, kind):
        if kind == "data":
            channel = self.connection.createDataChannel("chat")
            channel.on("open", lambda: channel.send("hello"))
            self.chat(channel)
        else:
            self.connection.addTrack(TRACKS[kind]())

    async def offer(self, _):
        await self.connection.setLocalDescription(await self.connection.createOffer())
        return self.connection.localDescription.sdp

    async def answer(self, sdp):
        await self.connection.setRemoteDescription(RTCSessionDescription(sdp, "offer"))
        for transceiver in self.connection.getTransceivers():
            if not transceiver.sender.track:
                await self.add(transceiver.kind)
        await self.connection.setLocalDescription(await self.connection.createAnswer())
        return self.connection.localDescription.sdp

    async def accept(self, sdp):
        await self.connection.setRemoteDescription(RTCSessionDescription(sdp, "answer"))

    async def received(self, _):
        return "\n".join(f"{flow} {count}" for flow, count in self.counts.items())

    def chat(self, channel):
        counts = self.counts

        @channel.on("message")
        async def reply(message):
            counts["- data"] += 1
            await asyncio.sleep(0.1)
            if channel.readyState == "open":
                channel.send(message)

    async def listen(self, track):
        """Counts decoded frames. No public call tells their codec, so the packets are watched."""
        counts = self.counts
        transceiver = next(each for each in self.connection.getTransceivers() if each.receiver.track is track)
        handle = transceiver.receiver._handle_rtp_packet
        codec = None

        async def watch(packet, arrival_time_ms):
            nonlocal codec
            for known in transceiver._codecs:
                if known.payloadType == packet.payload_type and known.name != "rtx":
                    codec = known.name
            await handle(packet, arrival_time_ms)

        transceiver.receiver._handle_rtp_packet = watch
        with contextlib.suppress(MediaStreamError):
            while True:
                await track.recv()
                counts[f"{transceiver.mid} {codec}"] += 1


loop = asyncio.new_event_loop()
threading.Thread(target=loop.run_forever, daemon=True).start()
peer = Peer()
remote_control.serve(
    lambda name, argument: asyncio.run_coroutine_threadsafe(getattr(peer, name)(argument), loop).result()
)

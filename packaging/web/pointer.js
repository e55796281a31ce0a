// Gives the program what it expects of a mouse. A tap is a click, a drag is a drag, a long press is a right click,
// and a pinch turns the wheel.
"use strict";
(() => {
    const longPressMs = 550;
    const tremble = 8;
    const zoomPerNotch = 1.2;
    const nowhere = { clientX: -1000, clientY: -1000 };

    const send = (type, { clientX, clientY }, button = 0) =>
        canvas.dispatchEvent(new MouseEvent(type, { clientX, clientY, button }));
    const turnWheel = (notches) => canvas.dispatchEvent(new WheelEvent("wheel", { deltaY: notches }));
    const distance = (a, b) => Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
    const between = (a, b) => ({ clientX: (a.clientX + b.clientX) / 2, clientY: (a.clientY + b.clientY) / 2 });

    // The button waits until it is plain what the finger means.
    let state = "none";
    let start = nowhere;
    let spread = 0;
    let timer = 0;

    function click(button) {
        send("mousedown", start, button);
        send("mouseup", start, button);
    }

    function begin({ touches }) {
        clearTimeout(timer);
        if (state === "dragging") send("mouseup", touches[0]);
        state = touches.length === 1 ? "waiting" : "pinching";
        start = touches.length === 1 ? between(touches[0], touches[0]) : between(touches[0], touches[1]);
        send("mousemove", start);
        if (state === "pinching") {
            spread = distance(touches[0], touches[1]);
            return;
        }
        timer = setTimeout(() => {
            state = "none";
            click(2);
        }, longPressMs);
    }

    function move({ touches }) {
        if (state === "waiting" && distance(touches[0], start) > tremble) {
            clearTimeout(timer);
            state = "dragging";
            send("mousedown", start);
        }
        if (state === "dragging") send("mousemove", touches[0]);
        if (state !== "pinching" || touches.length < 2) return;
        const next = distance(touches[0], touches[1]);
        if (next > 0 && spread > 0) turnWheel(Math.log(next / spread) / Math.log(zoomPerNotch));
        spread = next;
    }

    function end({ type, touches, changedTouches }) {
        clearTimeout(timer);
        if (state === "waiting" && type === "touchend") click(0);
        if (state === "dragging") send("mouseup", changedTouches[0]);
        state = "none";
        // A finger that has gone hovers over nothing.
        if (touches.length === 0) send("mousemove", nowhere);
    }

    // Emscripten passes a wheel's distance on as it comes: in pixels, and with down as positive.
    function roll(event) {
        const pixels = event.deltaY * [1, 33, 800][event.deltaMode];
        turnWheel(Math.max(-3, Math.min(3, -pixels / 100)));
    }

    const handlers = { touchstart: begin, touchmove: move, touchend: end, touchcancel: end, wheel: roll };
    for (const [type, handle] of Object.entries(handlers)) {
        addEventListener(type, (event) => {
            if (event.target !== canvas || !event.isTrusted) return;
            if (event.cancelable) event.preventDefault();
            event.stopPropagation();
            handle(event);
        }, { capture: true, passive: false });
    }
})();

/*
 * The little that the APK's x86_64 library needs of Android, made from glibc and Mesa, so that
 * WholeGameTest can run it on Linux. Its window is a buffer in memory. Phone.java reads the rest.
 */
#include <EGL/egl.h>
#include <GLES2/gl2.h>
#include <dlfcn.h>
#include <errno.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

enum { SIDE = 800 };

static atomic_int frames, errors, surfaces, detail;
static atomic_bool is_egl_stuck, is_context_lost;
static _Thread_local EGLint egl_error = EGL_SUCCESS;
static clockid_t drawing_clock;
static char trace[1 << 20];
static atomic_int trace_length;

#define MESA(name) ((typeof(name) *)dlsym(dlopen("libEGL.so.1", RTLD_LAZY), #name))

int *__errno(void) { return &errno; }

int __android_log_write(int priority, const char *tag, const char *text) {
    if (strcmp(tag, "HalfstepTrace") == 0 && trace_length + strlen(text) + 2 < sizeof trace) {
        return trace_length += sprintf(trace + trace_length, "%s\n", text);
    }
    errors++;
    return fprintf(stderr, "logcat %d %s: %s\n", priority, tag, text);
}

void *ANativeWindow_fromSurface(void) { return &surfaces; }

void ANativeWindow_release(void) {}

EGLBoolean eglInitialize(EGLDisplay display, EGLint *major, EGLint *minor) {
    while (is_egl_stuck) usleep(1000);
    return MESA(eglInitialize)(display, major, minor);
}

EGLint eglGetError(void) { return egl_error; }

static EGLBoolean fail_as_lost(void) {
    egl_error = EGL_CONTEXT_LOST;
    return EGL_FALSE;
}

EGLBoolean eglMakeCurrent(EGLDisplay display, EGLSurface draw, EGLSurface read,
                          EGLContext context) {
    if (is_context_lost && context) return fail_as_lost();
    return MESA(eglMakeCurrent)(display, draw, read, context);
}

EGLBoolean eglChooseConfig(EGLDisplay display, const EGLint *wanted, EGLConfig *configs,
                           EGLint room, EGLint *count) {
    EGLint changed[64];
    int at = 0;
    for (; wanted[at] != EGL_NONE; at += 2) {
        changed[at] = wanted[at];
        changed[at + 1] = wanted[at] == EGL_SURFACE_TYPE ? EGL_PBUFFER_BIT : wanted[at + 1];
    }
    changed[at] = EGL_NONE;
    return MESA(eglChooseConfig)(display, changed, configs, room, count);
}

EGLSurface eglCreateWindowSurface(EGLDisplay display, EGLConfig config,
                                  __attribute__((unused)) EGLNativeWindowType window,
                                  __attribute__((unused)) const EGLint *attributes) {
    const EGLint size[] = {EGL_WIDTH, SIDE, EGL_HEIGHT, SIDE, EGL_NONE};
    pthread_getcpuclockid(pthread_self(), &drawing_clock);
    surfaces++;
    return eglCreatePbufferSurface(display, config, size);
}

EGLBoolean eglDestroySurface(EGLDisplay display, EGLSurface surface) {
    surfaces--;
    return MESA(eglDestroySurface)(display, surface);
}

EGLBoolean eglSwapBuffers(__attribute__((unused)) EGLDisplay display,
                          __attribute__((unused)) EGLSurface surface) {
    static uint32_t pixels[SIDE * SIDE];
    int changes = 0;
    if (is_context_lost) return fail_as_lost();
    glReadPixels(0, 0, SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    for (int at = 1; at < SIDE * SIDE; at++) changes += pixels[at] != pixels[at - 1];
    detail = changes;
    errors += glGetError() != GL_NO_ERROR;
    frames++;
    return EGL_TRUE;
}

void Java_app_halfstep_Phone_setEglStuck(__attribute__((unused)) void *env,
                                         __attribute__((unused)) void *class, uint8_t is_stuck) {
    is_egl_stuck = is_stuck;
}

void Java_app_halfstep_Phone_loseContext(void) { is_context_lost = 1; }

static void hang(__attribute__((unused)) int signal) {
    for (;;) pause();
}

void Java_app_halfstep_Phone_hangOnAbort(void) { signal(SIGABRT, hang); }

int32_t Java_app_halfstep_Phone_frames(void) { return frames; }

int32_t Java_app_halfstep_Phone_errors(void) { return errors; }

int32_t Java_app_halfstep_Phone_traceByte(__attribute__((unused)) void *env,
                                          __attribute__((unused)) void *class, int32_t at) {
    return at < trace_length ? (uint8_t)trace[at] : 0;
}

int32_t Java_app_halfstep_Phone_surfaces(void) { return surfaces; }

int32_t Java_app_halfstep_Phone_detail(void) { return detail; }

int64_t Java_app_halfstep_Phone_drawingNanos(void) {
    struct timespec time;
    clock_gettime(drawing_clock, &time);
    return time.tv_sec * 1000000000 + time.tv_nsec;
}

/*
 * Times the code that asn1c generated, on one frame: rates decode|encode SECONDS HEX prints frames a second.
 *
 * This asn1c has no open types, so the message and its part II are decoded from octet strings in a second step, as later
 * versions do inside. Encoding goes into buffers that are used again, which spares C the allocation that Java pays for.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "BasicSafetyMessage.h"
#include "BSMpartIIExtension.h"
#include "MapData.h"
#include "MessageFrame.h"
#include "SpecialVehicleExtensions.h"
#include "SupplementalVehicleExtensions.h"
#include "TravelerInformation.h"
#include "VehicleSafetyExtensions.h"

enum { MAX_OCTETS = 16383, MAX_PARTS = 8, BATCH = 200 };

/* The content of an open type, and the octet string that it came from. */
typedef struct {
    asn_TYPE_descriptor_t *type;
    void *value;
    OCTET_STRING_t *octets;
} Content;

/* The message is the first content; the blocks of a BSM's part II follow. */
typedef struct {
    MessageFrame_t *frame;
    Content contents[1 + MAX_PARTS];
    int count;
} Decoded;

static void require(int holds, const char *problem) {
    if (!holds) {
        fprintf(stderr, "%s\n", problem);
        exit(1);
    }
}

static void *decode_as(asn_TYPE_descriptor_t *type, const uint8_t *bytes, size_t size) {
    void *value = NULL;
    require(uper_decode_complete(NULL, type, &value, bytes, size).code == RC_OK, "cannot decode");
    return value;
}

static size_t encode_as(asn_TYPE_descriptor_t *type, void *value, uint8_t *bytes, size_t room) {
    ssize_t bits = uper_encode_to_buffer(type, value, bytes, room).encoded;
    require(bits >= 0, "cannot encode");
    return (bits + 7) / 8;
}

static void *open_content(Decoded *into, asn_TYPE_descriptor_t *type, OCTET_STRING_t *octets) {
    void *value = decode_as(type, octets->buf, octets->size);
    into->contents[into->count++] = (Content){type, value, octets};
    return value;
}

static Decoded decode(const uint8_t *bytes, size_t size) {
    static asn_TYPE_descriptor_t *const parts[] = {
        &asn_DEF_VehicleSafetyExtensions, &asn_DEF_SpecialVehicleExtensions, &asn_DEF_SupplementalVehicleExtensions};
    Decoded decoded = {.frame = decode_as(&asn_DEF_MessageFrame, bytes, size)};
    long id = decoded.frame->messageId;
    if (id == 18 || id == 31) {
        open_content(&decoded, id == 18 ? &asn_DEF_MapData : &asn_DEF_TravelerInformation, &decoded.frame->value);
        return decoded;
    }
    require(id == 20, "only a BSM, a TIM or a MAP can be timed");
    BasicSafetyMessage_t *bsm = open_content(&decoded, &asn_DEF_BasicSafetyMessage, &decoded.frame->value);
    for (int i = 0; bsm->partII && i < bsm->partII->list.count; i++) {
        BSMpartIIExtension_t *part = bsm->partII->list.array[i];
        if (part->partII_Id < 3) {
            open_content(&decoded, parts[part->partII_Id], &part->partII_Value);
        }
    }
    return decoded;
}

static void release(Decoded *decoded) {
    for (int i = 0; i < decoded->count; i++) {
        ASN_STRUCT_FREE(*decoded->contents[i].type, decoded->contents[i].value);
    }
    ASN_STRUCT_FREE(asn_DEF_MessageFrame, decoded->frame);
}

static size_t encode(Decoded *decoded, uint8_t *bytes) {
    for (int i = decoded->count - 1; i >= 0; i--) {
        Content *content = &decoded->contents[i];
        encode_as(content->type, content->value, content->octets->buf, content->octets->size);
    }
    return encode_as(&asn_DEF_MessageFrame, decoded->frame, bytes, MAX_OCTETS);
}

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + time.tv_nsec / 1e9;
}

int main(int count, char **arguments) {
    static uint8_t sent[MAX_OCTETS], written[MAX_OCTETS];
    require(count == 4 && strlen(arguments[3]) / 2 <= MAX_OCTETS, "usage: rates decode|encode SECONDS HEX");
    size_t size = strlen(arguments[3]) / 2;
    for (size_t i = 0; i < size; i++) {
        sscanf(arguments[3] + 2 * i, "%2hhx", &sent[i]);
    }
    Decoded kept = decode(sent, size);
    require(encode(&kept, written) == size && memcmp(sent, written, size) == 0, "asn1c writes other bytes than we do");

    int decoding = strcmp(arguments[1], "decode") == 0;
    double start = now(), seconds = atof(arguments[2]);
    long frames = 0;
    for (; now() - start < seconds; frames += BATCH) {
        for (int i = 0; i < BATCH; i++) {
            if (decoding) {
                Decoded decoded = decode(sent, size);
                release(&decoded);
            } else {
                encode(&kept, written);
            }
        }
    }
    printf("%.0f\n", frames / (now() - start));
    return 0;
}

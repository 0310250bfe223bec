// Runs an exported layout, and prints the first eight words of the buffer that it leaves in `result`.
#include <stdio.h>
#include <unistd.h>
#include <d3d12.h>

static ID3D12Resource* result;
#include "layout.cpp"

#define MUST(call) if (FAILED(call)) { fputs(#call " failed\n", stderr); return 1; }

int main()
{
    ID3D12Device* device;
    ID3D12CommandQueue* queue;
    ID3D12CommandAllocator* allocator;
    ID3D12GraphicsCommandList* list;
    ID3D12Fence* fence;
    D3D12_COMMAND_QUEUE_DESC queueDesc = {};
    MUST(D3D12CreateDevice(nullptr, D3D_FEATURE_LEVEL_11_0, __uuidof(device), reinterpret_cast<void**>(&device)));
    MUST(device->CreateCommandQueue(&queueDesc, IID_PPV_ARGS(&queue)));
    MUST(device->CreateCommandAllocator(queueDesc.Type, IID_PPV_ARGS(&allocator)));
    MUST(device->CreateCommandList(0, queueDesc.Type, allocator, nullptr, IID_PPV_ARGS(&list)));
    MUST(device->CreateFence(0, D3D12_FENCE_FLAG_NONE, IID_PPV_ARGS(&fence)));

    MUST(CreateLayout(device, list));

    ID3D12Resource* copy;
    D3D12_HEAP_PROPERTIES memory = { D3D12_HEAP_TYPE_READBACK };
    D3D12_RESOURCE_DESC desc = result->GetDesc();
    desc.Flags = D3D12_RESOURCE_FLAG_NONE;
    MUST(device->CreateCommittedResource(
        &memory, D3D12_HEAP_FLAG_NONE, &desc, D3D12_RESOURCE_STATE_COPY_DEST, nullptr, IID_PPV_ARGS(&copy)));
    D3D12_RESOURCE_BARRIER barrier = {};
    barrier.Transition = { result, 0, D3D12_RESOURCE_STATE_UNORDERED_ACCESS, D3D12_RESOURCE_STATE_COPY_SOURCE };
    list->ResourceBarrier(1, &barrier);
    list->CopyBufferRegion(copy, 0, result, 0, desc.Width);
    MUST(list->Close());
    ID3D12CommandList* lists[] = { list };
    queue->ExecuteCommandLists(1, lists);
    MUST(queue->Signal(fence, 1));
    alarm(60);
    while (fence->GetCompletedValue() < 1) {
        usleep(1000);
    }

    UINT* words;
    MUST(copy->Map(0, nullptr, reinterpret_cast<void**>(&words)));
    for (int i = 0; i < 8; i++) {
        printf("%u ", words[i]);
    }
    fflush(stdout);
    // The driver's threads are still running, so its destructors must not.
    _exit(0);
}
